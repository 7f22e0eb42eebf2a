// The kernel does the work of a run. V8 would spend longer on optimising the JavaScript around it than that saves, so
// on Node 20 only far hotter code is optimised, unless JavaScript has work for every vehicle or for many runs.
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
/** Bytes of bytecode that a function runs before it is considered. The first is V8's default. */
const USUAL_BUDGET = 67_584;
const HELD_BUDGET = 2_000_000;
/** Later versions have a cheaper middle tier, and no such flag. */
const HAS_BUDGET = process.versions.v8.startsWith('11.3.');
function setBudget(bytes) {
  if (HAS_BUDGET) setFlagsFromString(`--interrupt-budget=${bytes}`);
}
/** Without WebAssembly, or under a limit on address space, JavaScript may have to do the kernel's work. */
function isKernelSure() {
  const limits = '/proc/self/limits';
  const isLimited = existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
  return 'WebAssembly' in globalThis && !isLimited;
}
export function holdOptimiser() {
  if (HAS_BUDGET && isKernelSure()) setBudget(HELD_BUDGET);
}
export const releaseOptimiser = () => setBudget(USUAL_BUDGET);
