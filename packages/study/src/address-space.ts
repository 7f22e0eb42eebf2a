// V8 aborts the whole process if a thread or a heap cannot have the address space that it asks for. So under `ulimit -v`,
// which batch schedulers set, the threads are fitted to what is left.
import { readFileSync } from 'node:fs';

const MB = 2 ** 20;
const GB = 2 ** 30;

/** For a thread's compiled code, in place of the 512 MB that V8 would reserve. */
export const CODE_MEGABYTES = 64;

/** With that, a thread starts in 140 MB on Node 20 and 430 MB on Node 26. The rest is for its heap and its runs. */
const THREAD_BYTES = 640 * MB;
const LEAST_BYTES = 512 * MB;
/** For the results, and for Node's own threads, which take theirs when they first work. */
const MAIN_BYTES = 384 * MB;

/** What V8 reserves around each WebAssembly memory, by its version. */
const GUARD_BYTES = [8 * GB, 10 * GB];

export interface AddressSpace {
  limit: number;
  used: number;
  /** Whether a WebAssembly memory gets that reserve. */
  hasGuards: boolean;
}

export interface ThreadPlan {
  /** None, if there is no room for one. */
  threads: number;
  /** Whether they have to do without the engine's kernel. */
  withoutKernel: boolean;
}

/** Undefined where there is no limit, as on every system but Linux. */
export function readAddressSpace(): AddressSpace | undefined {
  const read = (file: string, line: RegExp): number =>
    Number(line.exec(readFileSync(`/proc/self/${file}`, 'utf8'))?.[1]);
  try {
    const limit = read('limits', /^Max address space +(\d+)/m);
    const used = 1024 * read('status', /^VmSize:\s+(\d+)/m);
    const flags = [process.env['NODE_OPTIONS'], ...process.execArgv].join(' ');
    return limit && used ? { limit, used, hasGuards: !flags.includes('--disable-wasm-trap-handler') } : undefined;
  } catch {
    return undefined;
  }
}

export function planThreads(wanted: number, { limit, used, hasGuards }: AddressSpace): ThreadPlan {
  const free = limit - used;
  const room = Math.max(free < LEAST_BYTES ? 0 : 1, Math.floor((free - MAIN_BYTES) / THREAD_BYTES));
  const threads = Math.min(wanted, room);
  // Kernels take their reserves until one is refused, which does no harm if the remainder is enough for all else.
  const needed = MAIN_BYTES + threads * THREAD_BYTES;
  return { threads, withoutKernel: hasGuards && GUARD_BYTES.some((guard) => free > guard && free % guard < needed) };
}

/** Refuses this thread's WebAssembly memories as V8 does when it has no room. The engine then runs as JavaScript. */
export function refuseKernels(): void {
  const { WebAssembly } = globalThis as { WebAssembly?: { Memory: unknown } };
  if (!WebAssembly) return;
  WebAssembly.Memory = function (): never {
    throw new RangeError('WebAssembly.Memory(): the limit on address space leaves no room for it.');
  };
}

const gigabytes = (bytes: number): string => `${(bytes / GB).toFixed(1)} GB`;

export const describeLimit = ({ limit }: AddressSpace): string =>
  `The limit on address space (ulimit -v, ${gigabytes(limit)})`;

/** A limit that is enough for one thread. */
export const describeNeed = ({ used }: AddressSpace): string => gigabytes(used + MAIN_BYTES + THREAD_BYTES);
