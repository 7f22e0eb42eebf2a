import type { Diagnostic, Edit, ScenarioInput } from '@corsim/scenario';
import { checkUnfinished, cloned, Draft, makeEdits, sharing } from '@corsim/scenario/internal/formats';
import type { Working } from '../state.js';

/** Why there is no case to show. */
export interface Faults {
  faults: Diagnostic[];
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** What has not changed since `before` is the same object in both scenarios. */
export function checked(input: ScenarioInput, before?: Working): Working | Faults {
  const { scenario, diagnostics, findings } = checkUnfinished(input, before?.findings);
  if (!scenario) return { faults: diagnostics.filter(isError) };
  return {
    input,
    scenario: sharing(scenario, before?.scenario),
    diagnostics,
    findings,
    canRun: !diagnostics.some(isError),
  };
}

/** The input is left as it is, and shares with the result whatever the edits do not touch. */
export function withEdits(input: ScenarioInput, edits: readonly Edit[]): ScenarioInput | Faults {
  const draft = new Draft(cloned(input));
  const faults = makeEdits(draft, edits);
  return faults.length > 0 ? { faults } : sharing(draft.input, input);
}

/** A tool may try its edits before it makes them. */
let latest: { edits: readonly Edit[]; input: ScenarioInput; result: Working | Faults } | undefined;

/** The result may have errors, but it has the shape of a scenario. It is `before` itself if the edits change nothing. */
export function edited(before: Working, edits: readonly Edit[]): Working | Faults {
  if (latest?.edits === edits && latest.input === before.input) return latest.result;
  const input = withEdits(before.input, edits);
  if ('faults' in input) return input;
  if (input === before.input) return before;
  latest = { edits, input: before.input, result: checked(input, before) };
  return latest.result;
}
