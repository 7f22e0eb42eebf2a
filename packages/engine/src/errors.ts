import { type Diagnostic, formatDiagnostic } from '@corsim/scenario';

/** A run cannot go on, for a reason that lies in its input. */
export class SimulationError extends Error {
  override readonly name: string = 'SimulationError';
}

/** Stands for the file's name in the messages about a scenario that has none. */
export const UNNAMED = 'scenario';

const MOST_ERRORS = 20;

/** A scenario has errors. The message gives them as `corsim check` does, and `diagnostics` has the warnings too. */
export class ScenarioError extends SimulationError {
  override readonly name = 'ScenarioError';

  constructor(
    readonly diagnostics: readonly Diagnostic[],
    fileName = UNNAMED,
  ) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const lines = errors.slice(0, MOST_ERRORS).map((error) => formatDiagnostic(error, fileName));
    if (errors.length > MOST_ERRORS) lines.push(`There are ${errors.length - MOST_ERRORS} more in \`diagnostics\`.`);
    super(['The scenario cannot be run.', ...lines].join('\n'));
  }
}

/** An extension threw, and the run ended there. `cause` is what it threw. */
export class ExtensionError extends SimulationError {
  override readonly name = 'ExtensionError';

  constructor(
    readonly extension: string,
    hook: string,
    { warmingUp, clock, time }: { warmingUp: boolean; clock: number; time: number },
    cause: unknown,
  ) {
    const step = warmingUp ? `step ${clock} of the warm-up` : `step ${time}`;
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`The extension ${extension} failed in ${hook} at ${step}: ${reason}`, { cause });
  }
}
