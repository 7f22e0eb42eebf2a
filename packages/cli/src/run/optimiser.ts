// The kernel does the work of a run. V8 would spend longer on optimising the JavaScript around it than that saves, so
// only far hotter code is optimised, unless an extension or an assignment has work for JavaScript.
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

/** By the V8 of Node 20 and of Node 24: how long a function runs before it is optimised. */
const THRESHOLDS: Partial<Record<string, { usual: string; held: string }>> = {
  '11.3': { usual: '--interrupt-budget=67584', held: '--interrupt-budget=2000000' },
  '13.6': {
    usual: '--invocation-count-for-maglev=400 --invocation-count-for-turbofan=3000',
    held: '--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=30000',
  },
};

/** V8 complains of a flag that it does not know, so any other version is given none. */
const thresholds = THRESHOLDS[process.versions.v8.split('.', 2).join('.')];

/** Without WebAssembly, or under a limit on address space, JavaScript may have to do the kernel's work. */
function isKernelSure(): boolean {
  const limits = '/proc/self/limits';
  const isLimited = existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
  return 'WebAssembly' in globalThis && !isLimited;
}

export function holdOptimiser(): void {
  if (thresholds && isKernelSure()) setFlagsFromString(thresholds.held);
}

export function releaseOptimiser(): void {
  if (thresholds) setFlagsFromString(thresholds.usual);
}

/** Megabytes. With less, what each run of a study leaves behind would set off a full collection of garbage. */
const WORKER_HEAP = 96;

/** For the threads that start after it. */
export function widenHeaps(): void {
  if (thresholds) setFlagsFromString(`--initial-old-space-size=${WORKER_HEAP}`);
}
