/** A run cannot go on, for a reason that lies in its input. */
export class SimulationError extends Error {
  override readonly name: string = 'SimulationError';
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
