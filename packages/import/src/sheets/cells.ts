/** A blank is `''`. Only a workbook has cells that are known to be numbers. */
export type Cell = string | number;

export interface Sheet {
  /** Of a workbook's sheet. */
  name?: string;
  rows: Cell[][];
  isHidden?: boolean;
  /** From 0. */
  hiddenRows?: ReadonlySet<number>;
}

export { columnLetters } from '@corsim/scenario/internal';

/** Without invisible characters, no-break spaces, or the marks that make a spreadsheet keep a value as text. */
export function tidy(text: string): string {
  const plain = text.normalize('NFKC').replace(/\p{Cf}/gu, '');
  return plain
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')
    .trim();
}
