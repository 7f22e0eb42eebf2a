/** Values in a row. A row's index is a multiple of it. */
export const ROW_WIDTH = 16;

/** Growing makes V8 compile the whole engine again, while memory that is never touched costs nothing. */
const FIRST_ROWS = 32_768;

type Values = Float64Array | Int32Array;

/** A table stored row by row. Each column is a view that starts at its own offset, so `column[row]` reads that cell. */
export class Rows<Column extends Values> {
  private values: Column;
  private columns: Column[] = [];

  constructor(private readonly Kind: new (length: number) => Column) {
    this.values = new Kind(FIRST_ROWS * ROW_WIDTH);
  }

  column(): Column {
    if (this.columns.length === ROW_WIDTH) throw new RangeError(`A row holds only ${ROW_WIDTH} values.`);
    const column = this.values.subarray(this.columns.length) as Column;
    this.columns.push(column);
    return column;
  }

  /** Doubles the rows, and pairs each column with the one that replaces it. */
  grow(): [Values, Values][] {
    const { values, columns } = this;
    this.values = new this.Kind(2 * values.length);
    this.values.set(values);
    this.columns = [];
    return columns.map((column) => [column, this.column()]);
  }
}
