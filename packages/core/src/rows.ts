/** Values in a row: sixteen integers fill a cache line. A row's index is a multiple of it. */
export const ROW_WIDTH = 16;
/** Its power of 2. */
export const ROW_BITS = 4;

/** A large block of memory usually starts 16 bytes into a cache line, so the rows start this much later. */
const LEAD_BYTES = 48;

type Values = Float64Array | Int32Array;

interface Kind<Column> {
  new (length: number): Column;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * Makes the columns of a table that is stored row by row, in a block for each `ROW_WIDTH` of them. A column is a view
 * that starts at its own offset, so `column[row]` reads that cell.
 */
export function columnsOf<Column extends Values>(Kind: Kind<Column>, rows: number): () => Column {
  const lead = LEAD_BYTES / Kind.BYTES_PER_ELEMENT;
  const length = rows * ROW_WIDTH;
  let block: Values;
  let count = 0;
  return (): Column => {
    const place = count++ % ROW_WIDTH;
    if (place === 0) block = new Kind(lead + length + ROW_WIDTH).subarray(lead);
    return block.subarray(place, place + length) as Column;
  };
}

/** The table itself if it has so many cells, or else a copy with room to spare. */
export function withRoom<Table extends Values | Uint8Array>(table: Table, cells: number): Table {
  if (table.length >= cells) return table;
  const longer = new (table.constructor as Kind<Table>)(2 * cells);
  longer.set(table);
  return longer;
}
