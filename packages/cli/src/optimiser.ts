// Reading a case and reporting on it are over before V8 has finished optimising their code, which is a sixth of a run's
// CPU time on Node 20 and delays the engine's own. So outside the simulation only far hotter code is optimised.
import { setFlagsFromString } from 'node:v8';
import type { Sink } from '@corsim/txd';

/** Bytes of bytecode that a function runs before it is considered. The first is V8's default. */
const USUAL_BUDGET = 67_584;
const HELD_BUDGET = 2_000_000;

/** Later versions have a cheaper middle tier, and no such flag. */
const HAS_BUDGET = process.versions.v8.startsWith('11.3.');

function setBudget(bytes: number): void {
  if (HAS_BUDGET) setFlagsFromString(`--interrupt-budget=${bytes}`);
}

export const holdOptimiser = (): void => setBudget(HELD_BUDGET);

export const releaseOptimiser = (): void => setBudget(USUAL_BUDGET);

/** Releases it from the first step to the last. */
export const optimiserSink: Sink = {
  start: releaseOptimiser,
  interval({ time, description }): void {
    if (time >= description.periodSeconds.reduce((sum, seconds) => sum + seconds)) holdOptimiser();
  },
};
