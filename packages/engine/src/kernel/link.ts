import { checkObjects, moveCells } from './cells.js';
import { ADDRESS_BYTES, type KernelImage } from './image.js';
import { fieldAt, valueAt } from './paths.js';
import { TableLayout, type Table } from './tables.js';

// The little that is used of what Node and browsers have.
declare function atob(text: string): string;
declare const Buffer: { from(text: string, encoding: 'base64'): Uint8Array } | undefined;
declare const WebAssembly: {
  Memory: new (size: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<string, Entry> };
};

export type Entry = (...args: number[]) => number;

const PAGE_BYTES = 65_536;

/** The runs of a study have the same addresses, so they share the machine code of the first. */
let last: { image: KernelImage; addresses: string; module: object } | undefined;

function bytesOf(base64: string): Uint8Array {
  // A loop that runs only once is interpreted, and takes milliseconds.
  if (typeof Buffer !== 'undefined') return Buffer.from(base64, 'base64');
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** With each table's address written into the code, so that reading a cell is one instruction. */
function compile(image: KernelImage, addresses: readonly number[]): object {
  if (last?.image === image && last.addresses === addresses.join()) return last.module;
  const code = bytesOf(image.code);
  image.tables.forEach(({ blanks }, table) => {
    const digits = new Uint8Array(ADDRESS_BYTES).map(
      (_, i) => ((addresses[table] >>> (7 * i)) & 0x7f) | (i < ADDRESS_BYTES - 1 ? 0x80 : 0),
    );
    for (const blank of blanks) code.set(digits, blank);
  });
  last = { image, addresses: addresses.join(), module: new WebAssembly.Module(code) };
  return last.module;
}

function bindCallback(
  root: object,
  { path, parameters }: KernelImage['callbacks'][number],
): (...args: number[]) => unknown {
  const method = valueAt(root, path) as ((...args: unknown[]) => unknown) | undefined;
  // The kernel tests whether an optional one is there before it calls.
  if (!method) return () => undefined;
  const bound = method.bind(fieldAt(root, path)[0]);
  if (!parameters.includes('boolean')) return bound;
  return (...args) => bound(...args.map((arg, i) => (parameters[i] === 'boolean' ? arg !== 0 : arg)));
}

/** A typed array has the machine's order of bytes, and WebAssembly always has the lowest first. */
export const hasWebAssembly = (): boolean =>
  typeof WebAssembly !== 'undefined' && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/**
 * Joins a kernel to the objects of a run, and gives its entries by name. From then on the objects' tables and changing
 * fields are views of its memory. Throws, having changed nothing, where WebAssembly is forbidden or short of memory.
 */
export function link(image: KernelImage, root: object, inUse: (table: Table) => number): Record<string, Entry> {
  checkObjects(image, root);
  const layout = new TableLayout(image, root);
  const pages = Math.floor(layout.bytes / PAGE_BYTES) + 1;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const engine = { ...image.callbacks.map((callback) => bindCallback(root, callback)), memory };
  const { exports } = new WebAssembly.Instance(compile(image, layout.addresses), { engine });
  layout.moveTo(memory.buffer, inUse);
  moveCells(image, root, memory.buffer);
  return Object.fromEntries(image.entries.map((name, i) => [name, exports[i]]));
}
