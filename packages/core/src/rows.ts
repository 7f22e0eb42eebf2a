/** Values in a row: eight reals fill a cache line. A row's index is a multiple of it. */
export const ROW_WIDTH = 8;

/** A large block of memory usually starts 16 bytes into a cache line, so the rows start this much later. */
const LEAD_BYTES = 48;

type Values = Float64Array | Int32Array;

interface Kind<Column> {
  new (length: number): Column;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * A table stored row by row, in a block for each `ROW_WIDTH` columns. A column is a view that starts at its own offset,
 * so `column[row]` reads that cell. All columns have one length, which lets V8 check a row's index once for them all.
 */
export class Rows<Column extends Values> {
  private columns: Column[] = [];
  private block: Values = new Int32Array(0);

  constructor(
    private readonly Kind: Kind<Column>,
    private rows: number,
  ) {}

  column(): Column {
    const { Kind, columns } = this;
    const lead = LEAD_BYTES / Kind.BYTES_PER_ELEMENT;
    const length = this.rows * ROW_WIDTH;
    const place = columns.length % ROW_WIDTH;
    if (place === 0) this.block = new Kind(lead + length + ROW_WIDTH).subarray(lead);
    const view = this.block.subarray(place, place + length) as Column;
    columns.push(view);
    return view;
  }

  /** Doubles the rows, and pairs each column with the one that replaces it. */
  grow(): [Values, Values][] {
    const { columns } = this;
    this.rows *= 2;
    this.columns = [];
    return columns.map((column, i) => {
      const longer = this.column();
      if (i % ROW_WIDTH === 0) longer.set(column);
      return [column, longer];
    });
  }
}
