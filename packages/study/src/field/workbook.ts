import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readExcel from 'read-excel-file/universal';
import { tidy, type Cell, type Sheet } from './cells.js';
import { FieldDataError } from './field-data.js';

/** Unzipped. It is about half a million rows. */
const MOST_BYTES = 200_000_000;

const DAY_MILLISECONDS = 86_400_000;

/** Excel keeps a time without a date as a moment of its first day, which is in 1899 or, on old Macs, 1904. */
function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (!(value instanceof Date)) return tidy(String(value ?? ''));
  if (Number.isNaN(value.getTime())) return '#DATE!';
  const moment = new Date(Math.round(value.getTime() / 1000) * 1000);
  const [date, time] = moment.toISOString().split(/[T.]/);
  if (moment.getUTCFullYear() <= 1904) return time;
  return moment.getTime() % DAY_MILLISECONDS === 0 ? date : `${date} ${time}`;
}

/** The reader would give a blank for an error, or for a formula that was never worked out. As text they are seen. */
function showFaults(sheet: Uint8Array): Uint8Array {
  const xml = strFromU8(sheet)
    .replace(/(<c [^<>]*t=)"e"/g, '$1"str"')
    .replace(/<c (r="\w+")[^<>]*(?<!\/)><f[^<>]*>[^<]*<\/f>(<v ?\/>|<v><\/v>)?<\/c>/g, (cell, place: string) =>
      cell.includes('t="str"') ? cell : `<c ${place} t="str"><v>a formula with no saved result</v></c>`,
    );
  return strToU8(xml);
}

function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }): boolean {
      const isRead = /\.(xml|rels)$/.test(name);
      if (!isRead || (size += originalSize) <= MOST_BYTES) return isRead;
      throw new FieldDataError(`It unzips to over ${MOST_BYTES / 1e6} MB. Keep only the links and hours of the model.`);
    },
  });
  if ('xl/workbook.xml' in parts) return parts;
  throw new FieldDataError('This is an .ods, .xlsb or other zipped file. Save the data as .xlsx or CSV.');
}

/** @throws FieldDataError */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unzip(bytes);
    for (const name of Object.keys(parts)) if (name.startsWith('xl/worksheets/')) parts[name] = showFaults(parts[name]);
    const sheets = await readExcel(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellOf)) }));
  } catch (error) {
    if (error instanceof FieldDataError) throw error;
    throw new FieldDataError(
      'The workbook is damaged or cut off. Open it in Excel, and save it again as .xlsx or CSV.',
    );
  }
}
