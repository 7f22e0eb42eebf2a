export interface CsvDialect {
  separator?: string;
  /** For readers that split at every separator, as scripts do CORSIM's .csv. Blanks stand for what would need quoting. */
  isUnquoted?: boolean;
}

/** Text as one cell of a delimited file, which a spreadsheet will neither split nor take for a formula. */
function textCell(given: string, { separator = ',', isUnquoted }: CsvDialect): string {
  // Quotation marks do not stop a formula, but an apostrophe does.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(given) ? `'${given}` : given;
  if (isUnquoted) return text.replaceAll(separator, ' ').replace(/["\r\n]/g, ' ');
  // Where the list separator is a semicolon, a spreadsheet would start a new cell at one.
  return text.includes(separator) || /[";\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A number that has been written out in its file's own way, and so is no text to guard. */
export interface Figure {
  figure: string;
}

export type CsvCell = string | number | Figure | undefined;

/** Twelve digits hide the noise of binary fractions. */
export function numberText(value: number): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(Number.isInteger(value) ? 16 : 12))) : '';
}

/** One row, without its line ending. */
export function csvRow(cells: readonly CsvCell[], dialect: CsvDialect = {}): string {
  return cells
    .map((cell) => {
      if (typeof cell === 'string') return textCell(cell, dialect);
      return typeof cell === 'number' ? numberText(cell) : (cell?.figure ?? '');
    })
    .join(dialect.separator ?? ',');
}
