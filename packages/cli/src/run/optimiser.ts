// The kernel does the work of a run. V8 would spend longer on optimising the JavaScript around it than that saves, so
// only far hotter code is optimised, unless an extension or an assignment has work for JavaScript.
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import type { Scenario } from '@corsim/scenario';

/**
 * By the V8 of Node 20 and of Node 24: how long a function runs before it is optimised. Actuated controllers and `tsd` keep
 * JavaScript busy, in many small functions, which are best optimised sooner and with less written into each.
 */
const THRESHOLDS: Partial<Record<string, { usual: string; held: string; busy?: string }>> = {
  '11.3': {
    usual: '--interrupt-budget=67584 --max-inlined-bytecode-size-cumulative=920',
    held: '--interrupt-budget=2000000',
    busy: '--interrupt-budget=500000 --max-inlined-bytecode-size-cumulative=300',
  },
  '13.6': {
    usual: '--invocation-count-for-maglev=400 --invocation-count-for-turbofan=3000',
    held: '--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=30000',
  },
};

/** V8 complains of a flag that it does not know, so any other version is given none. */
const thresholds = THRESHOLDS[process.versions.v8.split('.', 2).join('.')];

let isHeld = false;
let isGarbageLimited = false;

/** Without WebAssembly, or under a limit on address space, JavaScript may have to do the kernel's work. */
function isKernelSure(): boolean {
  const limits = '/proc/self/limits';
  const isLimited = existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
  return 'WebAssembly' in globalThis && !isLimited;
}

export function holdOptimiser(): void {
  if (!thresholds || !isKernelSure()) return;
  // This loads nine of Node's own modules, whose bytecode is good only under the usual flags.
  performance.now();
  setFlagsFromString(thresholds.held);
  isHeld = true;
}

/** For a single run, once its case is known. A study is long enough to gain more from the usual depth. */
export function fitOptimiser({ periods }: Scenario, { tsd }: { tsd?: boolean }): void {
  const isActuated = periods.some(({ controls }) => controls.some(({ kind }) => kind === 'actuated'));
  if (thresholds?.busy && isHeld && (isActuated || tsd)) setFlagsFromString(thresholds.busy);
}

export function releaseOptimiser(): void {
  if (thresholds && isHeld) setFlagsFromString(thresholds.usual);
  isHeld = false;
}

/**
 * V8 lets garbage reach three times what is in use, so a long run would take more memory than a short one. Before a run is
 * under way, this would cost it a collection.
 */
export function limitGarbage(): void {
  if (thresholds && !isGarbageLimited) setFlagsFromString('--heap-growing-percent=100');
  isGarbageLimited = true;
}

/** Megabytes. With less, what each run of a study leaves behind would set off a full collection of garbage. */
const WORKER_HEAP = 96;

/** For the threads that start after it. */
export function widenHeaps(): void {
  if (thresholds) setFlagsFromString(`--initial-old-space-size=${WORKER_HEAP}`);
}
