import { unzipSync, zipSync } from 'fflate';
import readExcel from 'read-excel-file/universal';
import { Unreadable } from '../account.js';
import { tidy, type Cell, type Sheet } from './cells.js';
import { mendWorkbook } from './workbook-xml.js';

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

function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }): boolean {
      const isRead = /\.(xml|rels)$/.test(name);
      if (!isRead || (size += originalSize) <= MOST_BYTES) return isRead;
      throw new Unreadable(`It unzips to over ${MOST_BYTES / 1e6} MB. Keep only the links and hours of the model.`);
    },
  });
  if ('xl/workbook.xml' in parts) return parts;
  throw new Unreadable('This is an .ods, .xlsb or other zipped file. Save the data as .xlsx or CSV.');
}

/** @throws Unreadable */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unzip(bytes);
    const hidden = mendWorkbook(parts);
    const sheets = await readExcel(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
    // A chart on a sheet of its own has no data.
    return sheets.map(({ sheet, data = [] }, index) => ({
      name: sheet,
      rows: data.map((row) => row.map(cellOf)),
      ...hidden[index],
    }));
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable('The workbook is damaged or cut off. Open it in Excel, and save it again as .xlsx or CSV.');
  }
}
