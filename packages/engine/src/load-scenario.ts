import { checkScenario, formatDiagnostic } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import type { CheckOptions, Diagnostic, Scenario, ScenarioInput } from '@corsim/scenario';
import { ScenarioError, UNNAMED } from './errors.js';

// Both Node and browsers have it.
declare const console: { warn(text: string): void };

export interface LoadOptions extends CheckOptions {
  /** Starts each message. */
  fileName?: string;
  /** Takes the place of printing each warning with `console.warn`. */
  onWarning?: (warning: Diagnostic) => void;
}

/**
 * A checked scenario from the content of a .trf or JSON file, or from an object. Warnings are printed.
 *
 * @throws ScenarioError if the input has errors.
 */
export function loadScenario(input: string | Uint8Array | ScenarioInput, options: LoadOptions = {}): Scenario {
  const { fileName = UNNAMED, onWarning = (warning): void => console.warn(formatDiagnostic(warning, fileName)) } =
    options;
  const { driving } = options;
  const isContent = typeof input === 'string' || input instanceof Uint8Array;
  const { scenario, diagnostics } = isContent
    ? readScenario(input, { fileName, driving })
    : checkScenario(input, { driving });
  if (scenario) {
    for (const warning of diagnostics) onWarning(warning);
    return scenario;
  }
  if (typeof input === 'string' && /^[^\n{]{1,260}\.(trf|json)$/i.test(input)) {
    const remedy = `Give the file's content and not its name, as in loadScenario(readFileSync(${JSON.stringify(input)})).`;
    throw new ScenarioError([{ ...diagnostics[0], remedy }], fileName);
  }
  throw new ScenarioError(diagnostics, fileName);
}
