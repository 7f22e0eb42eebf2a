/** The names of the properties that lead from the root object to a value. */
export type Path = readonly string[];

/** A plain `Array` of numbers is copied once. The others are moved into the kernel's memory. */
export type TableType = 'Float64Array' | 'Int32Array' | 'Int8Array' | 'Uint8Array' | 'Array';

/** How a value is held. The first two are 32-bit integers, and a real is a double. */
export type Kind = 'boolean' | 'whole' | 'real';

/** Single values have a cell each, from the start of the memory. */
export const CELL_BYTES = 8;

/** The room in the code for a table's address, as a padded LEB128 number. */
export const ADDRESS_BYTES = 5;

/** Its cell is its place among the inputs. */
export interface Input {
  path: Path;
  kind: Kind;
  /** Whether the field is moved into its cell, for both sides to read and write. Otherwise it is copied once. */
  changes: boolean;
}

/** The per-vehicle code as `tools/kernel` compiles it, with what is needed to join it to the objects of a run. */
export interface KernelImage {
  /** A WebAssembly module, in base64. */
  code: string;
  cells: number;
  inputs: Input[];
  /** `blanks` are the places in the code where the table's address belongs. */
  tables: { path: Path; type: TableType; blanks: number[] }[];
  /** The methods that it calls. */
  callbacks: { path: Path; parameters: Kind[] }[];
  /** Paths that it takes to lead to the same object. */
  aliases: { path: Path; sameAs: Path }[];
  /** The root's methods that it was compiled from. */
  entries: string[];
}
