// A UTDF file as tables whose cells are found by name, since rows and columns differ from file to file.
import type { Account, SourcePlace } from '../account.js';

export const SECTION_NAMES = ['Network', 'Nodes', 'Links', 'Lanes', 'Timeplans', 'Phases'] as const;

export type SectionName = (typeof SECTION_NAMES)[number];

/** Names are matched without regard to case or spaces. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/\s+/g, '');

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** No length, time or flow comes near this, and sums of such numbers stay exact. */
const LARGEST_NUMBER = 1e10;

/** Where a comma is the decimal mark, points part the thousands. UTDF has no number with three decimals. */
const withDecimalPoint = (digits: string): string =>
  (/^-?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(digits) ? digits.replaceAll('.', '') : digits).replace(',', '.');

/** The columns of a header row, as they are written and by their keys. */
export interface Header {
  names: readonly string[];
  indexes: ReadonlyMap<string, number>;
}

/** One line of a section. Its column is `DATA` where the section has only one. */
export class Row {
  private faulted?: Set<string>;

  constructor(
    private readonly section: Section,
    /** Such as `Volume`. Empty in `[Nodes]`. */
    readonly name: string,
    /** Its `INTID`; 0 in `[Network]`. */
    readonly node: number,
    readonly line: number,
    private readonly header: Header,
    private readonly cells: readonly string[],
  ) {}

  /** The columns in which it has something. */
  get filled(): string[] {
    return this.header.names.filter((column) => this.text(column) !== undefined);
  }

  /** A column's place among the cells of the line. */
  indexOf(column: string): number | undefined {
    return this.header.indexes.get(column) ?? this.header.indexes.get(keyOf(column));
  }

  /** Undefined if the cell is blank or there is no such column. */
  text(column = 'DATA'): string | undefined {
    const index = this.indexOf(column);
    return (index === undefined ? undefined : this.cells[index]?.trim()) || undefined;
  }

  /** Without the star that marks a typed value; `true` is 1. Anything else but a number is noted, and counts as blank. */
  number(column = 'DATA'): number | undefined {
    const text = this.text(column);
    if (text === undefined) return undefined;
    const digits = text.startsWith('*') ? text.slice(1).trim() : text;
    const plain = this.section.decimalComma ? withDecimalPoint(digits) : digits;
    if (NUMBER.test(plain) && Math.abs(Number(plain)) < LARGEST_NUMBER) return Number(plain) + 0;
    if (/^(true|yes|false|no)$/i.test(digits)) return /^[ty]/i.test(digits) ? 1 : 0;
    this.fault(column, `"${text.slice(0, 40)}" is not a number that can be used, so the cell is read as blank.`);
    return undefined;
  }

  /** The same, and a number outside the range is noted and counts as blank. */
  within(column: string, least: number, most: number): number | undefined {
    const value = this.number(column);
    if (value === undefined || (value >= least && value <= most)) return value;
    this.fault(column, `${value} is not from ${least} to ${most}, so the cell is read as blank.`);
    return undefined;
  }

  place(column?: string): SourcePlace {
    const parts = [this.name, this.node ? `node ${this.node}` : '', column === 'DATA' ? '' : column];
    const where = `[${this.section.name}] ${parts.filter(Boolean).join(', ')}`;
    return { file: this.section.file, line: this.line, where };
  }

  private fault(column: string, message: string): void {
    if (this.faulted?.has(column)) return;
    (this.faulted ??= new Set()).add(column);
    this.section.account.add('leftOut', 'cells that cannot be read', message, this.place(column));
  }
}

/** One `[Section]`. It has no rows if the file lacks it. */
export class Section {
  /** Of its `[Name]` line; undefined if the file lacks it. */
  line?: number;
  private readonly byNode = new Map<number, Map<string, Row>>();
  private readonly keys = new Map<string, string>();

  constructor(
    readonly name: SectionName,
    readonly file: string,
    readonly account: Account,
    readonly decimalComma: boolean,
  ) {}

  /** The `INTID`s that have a row, in the file's order. */
  get nodes(): number[] {
    return [...this.byNode.keys()];
  }

  has(node: number): boolean {
    return this.byNode.has(node);
  }

  /** False, and nothing is added, if there is such a row already. */
  add(row: Row): boolean {
    let rows = this.byNode.get(row.node);
    if (!rows) this.byNode.set(row.node, (rows = new Map<string, Row>()));
    const key = this.keyOf(row.name);
    if (rows.has(key)) return false;
    rows.set(key, row);
    return true;
  }

  row(name: string, node = 0): Row | undefined {
    return this.byNode.get(node)?.get(this.keyOf(name));
  }

  rowsOf(node: number): Row[] {
    return [...(this.byNode.get(node)?.values() ?? [])];
  }

  text(name: string, node = 0, column?: string): string | undefined {
    return this.row(name, node)?.text(column);
  }

  number(name: string, node = 0, column?: string): number | undefined {
    return this.row(name, node)?.number(column);
  }

  within(name: string, node: number, column: string, least: number, most: number): number | undefined {
    return this.row(name, node)?.within(column, least, most);
  }

  /** Where a cell is or, if its row is absent, where the node's rows begin. */
  place(name: string, node = 0, column?: string): SourcePlace {
    const row = this.row(name, node);
    if (row) return row.place(column);
    const line = this.rowsOf(node)[0]?.line ?? this.line;
    return new Row(this, name, node, line ?? 1, { names: [], indexes: new Map() }, []).place(column);
  }

  private keyOf(name: string): string {
    let key = this.keys.get(name);
    if (key === undefined) this.keys.set(name, (key = keyOf(name)));
    return key;
  }
}

export interface UtdfFile {
  name: string;
  /** Feet in one of its units of length. */
  feet: number;
  /** Miles an hour in one of its units of speed. */
  mph: number;
  network: Section;
  /** Its rows have no name. */
  nodes: Section;
  links: Section;
  lanes: Section;
  timeplans: Section;
  phases: Section;
}
