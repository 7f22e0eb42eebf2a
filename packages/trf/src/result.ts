import type { Diagnostic } from './diagnostics/diagnostic.js';
import type { Reporter } from './diagnostics/reporter.js';
import type { TrfFile } from './records/trf-file.js';
import type { Scenario } from './scenario/scenario.js';

export interface ScenarioResult {
  /** Complete, with every default filled in. Absent if there is an error. */
  scenario?: Scenario;
  /** In the order of the file's lines. */
  diagnostics: Diagnostic[];
  /** The records, if the input was a .trf file. */
  file?: TrfFile;
}

export const byLine = (a: Diagnostic, b: Diagnostic): number => (a.line ?? 0) - (b.line ?? 0);

export function resultOf(reporter: Reporter, scenario?: Scenario): ScenarioResult {
  const diagnostics = reporter.diagnostics.toSorted(byLine);
  return scenario && reporter.errorCount === 0 ? { scenario, diagnostics } : { diagnostics };
}
