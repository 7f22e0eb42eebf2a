import { CELL_BYTES, type Input, type Path, type TableType } from '../../../packages/engine/src/kernel/image.js';
import { choose } from './conditions.js';
import { get, I32, i32, set, TRAP, unsigned, type Code, type Kind, type Local } from './code.js';
import { scalar, Unsupported, type Scalar, type Table } from './values.js';

/** Something that can be assigned to. `prepare` runs once, before any read or write. */
export interface Place {
  kind: Kind;
  prepare: Code;
  read: Code;
  write(value: Code): Code;
}

interface Element {
  kind: Kind;
  /** Its bytes are 2 to this power. */
  shift: number;
  load: number;
  store: number;
}

export const ELEMENTS: Record<TableType, Element> = {
  Float64Array: { kind: 'real', shift: 3, load: 0x2b, store: 0x39 },
  Int32Array: { kind: 'whole', shift: 2, load: 0x28, store: 0x36 },
  Int8Array: { kind: 'whole', shift: 0, load: 0x2c, store: 0x3a },
  Uint8Array: { kind: 'whole', shift: 0, load: 0x2d, store: 0x3a },
  Array: { kind: 'real', shift: 3, load: 0x2b, store: 0x39 },
};

/** The row of `list` that has this path, which is added if there is none. */
function rowOf<Row extends { path: Path }>(list: Row[], row: Row): number {
  const found = list.findIndex(({ path }) => path.join() === row.path.join());
  return found >= 0 ? found : list.push(row) - 1;
}

/** Hands out the kernel's memory: a cell for each single value, and the tables, whose addresses come with each run. */
export class Memory {
  readonly tables: { path: Path; type: TableType }[] = [];
  readonly inputs: Input[] = [];
  private readonly cells = new Map<string, number>();

  constructor(private readonly checksBounds: boolean) {}

  get cellCount(): number {
    return this.cells.size;
  }

  cell(name: string, kind: Kind): Place {
    const { shift, load, store } = ELEMENTS[kind === 'real' ? 'Float64Array' : 'Int32Array'];
    const address = [shift, unsigned(this.cellOf(name) * CELL_BYTES)];
    return { kind, prepare: [], read: [i32(0), load, address], write: (value) => [i32(0), value, store, address] };
  }

  /** A property of the run's objects, which is copied in before the kernel runs. */
  input(path: Path, kind: Kind, changes = false): Scalar {
    rowOf(this.inputs, { path, kind, changes, cell: this.cellOf(path.join()) });
    return { ...scalar(kind, this.cell(path.join(), kind).read), isStable: true, isPure: true };
  }

  element({ path, type }: Table, index: Scalar): Place {
    if (index.kind !== 'whole') throw new Unsupported('this index may not be a whole number');
    const { kind, shift, load, store } = ELEMENTS[type];
    const address: Code = [shift, { is: 'address', table: rowOf(this.tables, { path, type }) }];
    const offset: Local = { kind: 'whole' };
    return {
      kind,
      prepare: [
        index.code,
        this.checksBounds ? this.check(path) : [],
        shift > 0 ? [i32(shift), I32.shl] : [],
        set(offset),
      ],
      read: [get(offset), load, address],
      write(value): Code {
        if (type === 'Array')
          throw new Unsupported('the kernel has only a copy of a plain array, so it cannot write to it');
        return [get(offset), value, store, address];
      },
    };
  }

  /** Traps unless the index on the stack is within the table. */
  private check(path: Path): Code {
    const index: Local = { kind: 'whole' };
    const isOutside = scalar('boolean', get(index), this.input([...path, 'length'], 'whole').code, I32.geUnsigned);
    return [set(index), choose(isOutside, TRAP), get(index)];
  }

  private cellOf(name: string): number {
    const cell = this.cells.get(name) ?? this.cells.size;
    this.cells.set(name, cell);
    return cell;
  }
}
