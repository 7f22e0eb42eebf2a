import { buildInput } from './build/build.js';
import { Builder } from './build/builder.js';
import { splitPeriods } from './build/structure.js';
import { completeScenario } from './defaults/complete.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { Reporter } from './diagnostics/reporter.js';
import { copyOf } from './lists.js';
import { decodeText } from './records/encoding.js';
import { parseText, type TrfFile } from './records/trf-file.js';
import type { ScenarioInput } from './scenario/input.js';
import type { Scenario } from './scenario/scenario.js';

export interface ScenarioResult {
  scenario?: Scenario;
  diagnostics: Diagnostic[];
  file?: TrfFile;
}

export function checkScenario(value: unknown): ScenarioResult {
  const scenario = completeScenario(copyOf(value) as ScenarioInput);
  return { scenario, diagnostics: [] };
}

export function readScenario(input: string | Uint8Array, _options: { fileName?: string } = {}): ScenarioResult {
  const { text, encoding } = decodeText(input);
  if (/^\s*\{/.test(text)) return checkScenario(JSON.parse(text.trim()));
  const file = parseText(text, encoding);
  const reporter = new Reporter();
  reporter.diagnostics.push(...file.diagnostics);
  const scenario = completeScenario(buildInput(new Builder(reporter), file, splitPeriods(file, new Set(), reporter)));
  const { intervalSeconds, warmUp } = scenario.run;
  for (const period of scenario.periods) period.seconds -= period.seconds % intervalSeconds;
  warmUp.maxSeconds = Math.max(3, Math.floor(warmUp.maxSeconds / intervalSeconds)) * intervalSeconds;
  return { ...(!reporter.failed && { scenario }), diagnostics: reporter.diagnostics, file };
}
