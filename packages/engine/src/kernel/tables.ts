import { CELL_BYTES, type KernelImage } from './image.js';
import { fieldAt, valueAt } from './paths.js';

export type Table = Float64Array | Int32Array | Int8Array | Uint8Array;

const CACHE_LINE = 64;

const aligned = (bytes: number): number => Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;

/** Where the tables of one run go in the kernel's memory. Views of one buffer keep their places within it. */
export class TableLayout {
  /** In the order of the image's tables. */
  readonly addresses: number[];
  readonly bytes: number;
  private readonly placed = new Map<Table, number>();

  constructor(
    private readonly image: KernelImage,
    private readonly root: object,
  ) {
    const tables = image.tables.map(({ path, type }) => {
      const table = valueAt(root, path);
      return type === 'Array' ? Float64Array.from(table as number[]) : (table as Table);
    });
    // Tables that have been moved before share one buffer, so it is views that overlap which belong together.
    const byBuffer = new Map<ArrayBufferLike, Table[]>();
    for (const table of new Set(tables))
      if (!byBuffer.get(table.buffer)?.push(table)) byBuffer.set(table.buffer, [table]);
    const { placed } = this;
    let end = image.cells * CELL_BYTES;
    for (const views of byBuffer.values()) {
      let shift: number | undefined;
      for (const view of views.sort((a, b) => a.byteOffset - b.byteOffset)) {
        if (shift === undefined || view.byteOffset + shift >= end) shift = aligned(end) - view.byteOffset;
        placed.set(view, view.byteOffset + shift);
        end = Math.max(end, view.byteOffset + shift + view.byteLength);
      }
    }
    this.addresses = tables.map((table) => placed.get(table) ?? 0);
    this.bytes = end;
  }

  /**
   * Copies the tables into `buffer`, and gives the objects that the kernel knows of the copies instead. `inUse`
   * spares touching memory that a table only has in reserve.
   */
  moveTo(buffer: ArrayBuffer, inUse: (table: Table) => number): void {
    const { image, root } = this;
    const moved = new Map<unknown, Table>();
    const memory = new Uint8Array(buffer);
    let copiedTo = 0;
    for (const [table, address] of [...this.placed].sort(([, a], [, b]) => a - b)) {
      // The columns of one block overlap, so most of each has been copied with the one before.
      const bytes = new Uint8Array(table.buffer, table.byteOffset, inUse(table) * table.BYTES_PER_ELEMENT);
      const from = Math.max(0, copiedTo - address);
      if (from < bytes.length) memory.set(bytes.subarray(from), address + from);
      copiedTo = Math.max(copiedTo, address + bytes.length);
      const Type = table.constructor as new (buffer: ArrayBuffer, address: number, length: number) => Table;
      moved.set(table, new Type(buffer, address, table.length));
    }
    for (const owner of new Set([...image.tables, ...image.callbacks].map(({ path }) => fieldAt(root, path)[0]))) {
      for (const [name, value] of Object.entries(owner ?? {})) if (moved.has(value)) owner[name] = moved.get(value);
    }
  }
}
