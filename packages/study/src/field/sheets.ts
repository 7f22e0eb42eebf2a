import { readSheets, Unreadable, type Sheet } from '@corsim/import/internal';
import { isHeading, missingColumns } from './columns.js';
import { FieldDataError } from './field-data.js';

function senseOf(rows: string[][]): number {
  const headings = rows.filter(isHeading);
  return Number(headings.length > 0) + Number(headings.some((row) => missingColumns(row).length === 0));
}

/** @throws FieldDataError */
export async function readFieldSheets(input: string | Uint8Array): Promise<Sheet[]> {
  try {
    return await readSheets(input, senseOf);
  } catch (error) {
    throw error instanceof Unreadable ? new FieldDataError(error.message) : error;
  }
}
