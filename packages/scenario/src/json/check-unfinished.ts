import { checkAll } from '../checks/check-all.js';
import { type Findings, Recall } from '../checks/recall.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { cloned } from '../edits/sharing.js';
import type { ScenarioInput } from '../model/input.js';
import type { Scenario } from '../model/scenario.js';
import { pathText } from './paths.js';
import { checkValue } from './read-json.js';

export interface Unfinished {
  /** With its defaults, even if it has errors. Absent only if the input does not have the shape of a scenario. */
  scenario?: Scenario;
  diagnostics: Diagnostic[];
  /** For the check of the next version. */
  findings?: Findings;
}

/**
 * Checks a scenario that is being built. Nobody has typed its node numbers, so none is suspected of being mistyped. What
 * was found in an `earlier` version only saves time. Neither input may ever change.
 */
export function checkUnfinished(input: ScenarioInput, earlier?: Findings): Unfinished {
  const recall = new Recall(input, earlier);
  let scenario: Scenario | undefined;
  const { diagnostics } = checkValue(
    cloned(input),
    (path) => ({ path: pathText(path) || undefined }),
    (checker) => {
      scenario = checker.scenario;
      checker.recall = recall;
      checkAll(checker);
    },
  );
  const hasErrors = diagnostics.some(({ severity }) => severity === 'error');
  return { scenario, diagnostics, findings: hasErrors ? earlier : recall.findings };
}
