import { checkRates } from './checks/calibration.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { parseJson } from './json/parse-json.js';
import { pathText } from './json/paths.js';
import { checkValue } from './json/read-json.js';
import { plainText } from './encoding.js';
import type { Environment } from './model/run.js';

export interface RatesResult {
  /** Absent if there is an error. */
  environment?: Environment;
  diagnostics: Diagnostic[];
}

/** Reads and checks a file of fuel and emission rates, which holds a scenario's `environment` as JSON. */
export function readRates(input: string | Uint8Array): RatesResult {
  const parsed = parseJson(plainText(input));
  if ('diagnostics' in parsed) return parsed;
  const { scenario, diagnostics } = checkValue(
    { periods: [{ seconds: 60 }], environment: parsed.value },
    ([, ...path]) => ({ ...parsed.positions.of(path), path: pathText(path) || undefined }),
    checkRates,
  );
  return scenario ? { environment: scenario.environment, diagnostics } : { diagnostics };
}
