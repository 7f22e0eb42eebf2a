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
 * so `column[row]` reads that cell.
 */
export class Rows<Column extends Values> {
  private columns: Column[] = [];

  constructor(
    private readonly Kind: Kind<Column>,
    private rows: number,
  ) {}

  column(): Column {
    const { Kind, columns } = this;
    const lead = LEAD_BYTES / Kind.BYTES_PER_ELEMENT;
    const startsBlock = columns.length % ROW_WIDTH === 0;
    const view = startsBlock
      ? new Kind(lead + this.rows * ROW_WIDTH).subarray(lead)
      : columns[columns.length - 1].subarray(1);
    columns.push(view as Column);
    return view as Column;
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
