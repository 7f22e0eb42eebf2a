import { CELL_BYTES, type Input, type Path, type TableType } from '../../../packages/engine/src/kernel/image.js';
import { choose } from './conditions.js';
import { F64X2, get, I32, i32, set, TRAP, unsigned, type Code, type Local, type OuterKind } from './code.js';
import { scalar, Unsupported, type Scalar, type Table, type Width } from './values.js';
import { asWhole } from './widths.js';

/** Something that can be assigned to. `prepare` runs once, before any read or write. */
export interface Place extends Width {
  prepare: Code;
  read: Code;
  /** For a real: reads it into a vector. */
  readVector?: Code;
  write(value: Code): Code;
}

interface Element extends Width {
  /** Its bytes are 2 to this power. */
  shift: number;
  load: number;
  store: number;
}

export const ELEMENTS: Record<TableType, Element> = {
  Float64Array: { kind: 'real', shift: 3, load: 0x2b, store: 0x39 },
  Int32Array: { kind: 'whole', shift: 2, load: 0x28, store: 0x36 },
  Int8Array: { kind: 'whole', bound: 128, shift: 0, load: 0x2c, store: 0x3a },
  Uint8Array: { kind: 'whole', bound: 255, shift: 0, load: 0x2d, store: 0x3a },
  Array: { kind: 'real', shift: 3, load: 0x2b, store: 0x39 },
};

export function valueIn(place: Place): Scalar {
  const { prepare, read, readVector } = place;
  return { ...scalar(place, prepare, read), vector: readVector && [prepare, readVector] };
}

/** The cells of one row share the product of its index. */
function bytesTo(index: Scalar, shift: number): Code {
  const [row, column] = index.terms ?? [index, 0];
  return [asWhole(row), i32(shift), I32.shl, column === 0 ? [] : [i32(column << shift), I32.add]];
}

/** Hands out the kernel's memory: a cell for each single value, and the tables, whose addresses come with each run. */
export class Memory {
  readonly tables: { path: Path; type: TableType }[] = [];
  readonly inputs: Input[] = [];
  private readonly rows = new Map<string, number>();

  constructor(private readonly checksBounds: boolean) {}

  /** A field of the run's objects. One that `changes` is moved into the kernel's memory, and any other is copied. */
  cell(input: Input): Place {
    const { kind } = input;
    const { shift, load, store } = ELEMENTS[kind === 'real' ? 'Float64Array' : 'Int32Array'];
    const address = [shift, unsigned(this.rowOf(this.inputs, input) * CELL_BYTES)];
    return {
      kind,
      prepare: [],
      read: [i32(0), load, address],
      readVector: kind === 'real' ? [i32(0), F64X2.load, address] : undefined,
      write: (value) => [i32(0), value, store, address],
    };
  }

  input(path: Path, kind: OuterKind, changes = false): Scalar {
    return { ...valueIn(this.cell({ path, kind, changes })), isStable: !changes, isPure: true };
  }

  element({ path, type }: Table, index: Scalar): Place {
    if (index.kind === 'real')
      throw new Unsupported('this index may not be a whole number. If it is, say so with `| 0`');
    const { kind, bound, shift, load, store } = ELEMENTS[type];
    const address: Code = [shift, { is: 'address', table: this.rowOf(this.tables, { path, type }) }];
    const offset: Local = { kind: 'whole' };
    return {
      kind,
      bound,
      prepare: [bytesTo(index, shift), this.checksBounds ? this.check(path, shift) : [], set(offset)],
      read: [get(offset), load, address],
      readVector: kind === 'real' ? [get(offset), F64X2.load, address] : undefined,
      write(value): Code {
        if (type === 'Array')
          throw new Unsupported('the kernel has only a copy of a plain array, so it cannot write to it');
        return [get(offset), value, store, address];
      },
    };
  }

  /** The row of `list` that has this path, which is added if there is none. */
  private rowOf<Row extends { path: Path }>(list: Row[], row: Row): number {
    const key = row.path.join();
    const place = this.rows.get(key) ?? list.push(row) - 1;
    this.rows.set(key, place);
    return place;
  }

  /** Traps unless the offset on the stack is within the table. */
  private check(path: Path, shift: number): Code {
    const offset: Local = { kind: 'whole' };
    const bytes = bytesTo(this.input([...path, 'length'], 'whole'), shift);
    return [set(offset), choose(scalar('boolean', get(offset), bytes, I32.geUnsigned), TRAP), get(offset)];
  }
}
