import type { Diagnostic } from './diagnostics/diagnostic.js';
import type { Reporter } from './diagnostics/reporter.js';
import type { Scenario } from './model/scenario.js';

export interface CheckResult {
  /** Complete, with every default filled in. Absent if there is an error. */
  scenario?: Scenario;
  /** In the order of the file's lines. */
  diagnostics: Diagnostic[];
}

export const byLine = (a: Diagnostic, b: Diagnostic): number => (a.line ?? 0) - (b.line ?? 0);

export function resultOf(reporter: Reporter, scenario?: Scenario): CheckResult {
  const diagnostics = reporter.diagnostics.toSorted(byLine);
  return scenario && reporter.errorCount === 0 ? { scenario, diagnostics } : { diagnostics };
}
