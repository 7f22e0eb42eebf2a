// The kernel does the work of a run. V8 would spend longer on optimising the JavaScript around it than that saves, so
// on Node 20 only far hotter code is optimised, unless an extension or an assignment has work for JavaScript.
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

/** Bytes of bytecode that a function runs before it is considered. The first is V8's default. */
const USUAL_BUDGET = 67_584;
const HELD_BUDGET = 2_000_000;

/** Later versions have a cheaper middle tier, and no such flag. */
const HAS_BUDGET = process.versions.v8.startsWith('11.3.');

/** V8 complains of a flag that it does not know. These are the versions from Node 20 to 24. */
const HAS_HEAP_FLAG = /^1[1-3]\./.test(process.versions.v8);

function setBudget(bytes: number): void {
  if (HAS_BUDGET) setFlagsFromString(`--interrupt-budget=${bytes}`);
}

/** Without WebAssembly, or under a limit on address space, JavaScript may have to do the kernel's work. */
function isKernelSure(): boolean {
  const limits = '/proc/self/limits';
  const isLimited = existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
  return 'WebAssembly' in globalThis && !isLimited;
}

export function holdOptimiser(): void {
  if (HAS_BUDGET && isKernelSure()) setBudget(HELD_BUDGET);
}

export const releaseOptimiser = (): void => setBudget(USUAL_BUDGET);

/** Megabytes. With less, what each run of a study leaves behind would set off a full collection of garbage. */
const WORKER_HEAP = 96;

/** For the threads that start after it. */
export function widenHeaps(): void {
  if (HAS_HEAP_FLAG) setFlagsFromString(`--initial-old-space-size=${WORKER_HEAP}`);
}
