import { counted, plainText, sum } from '@corsim/scenario/internal';
import { Unreadable, type Account, type ImportNote, type SourceFile } from '../../account.js';
import type { Cell, Sheet } from '../../sheets/cells.js';
import { isOldWorkbook, isZip, readDelimited, readSheets, type Sense } from '../../sheets/read-sheets.js';
import { COUNT_LIMITS } from '../limits.js';
import type { CountOptions } from '../options.js';
import { figure, QUARTER_MINUTES, type Site } from '../site.js';
import { BARE_LEGS, type Source } from './cell-reader.js';
import { dateIn, dateOrderOf, dateWords } from './dates.js';
import { headerAt, headingsIn } from './header.js';
import { classTitled, labelsIn, type Labels } from './labels.js';
import { Table } from './table.js';
import { Tally } from './tally.js';

/** The file has nothing that looks like turning counts. */
export class NoCounts extends Unreadable {}

const WANTED =
  'No turning counts were found. They need a column of times, and headings such as NBL, NBT and NBR; or approaches, such as ' +
  'Northbound, over Left, Thru and Right; or the columns site, start, approach, turn and count.';

/** Whether a file's first bytes are those of turning counts. Any workbook may be, since its start shows no more. */
export function isCounts(head: string | Uint8Array): boolean {
  if (isOldWorkbook(head)) return true;
  if (isZip(head)) return /\[Content_Types\]|_rels\/|docProps\/|xl\//.test(plainText(head.slice(0, 2001)));
  const text = plainText(head.slice(0, 65_536));
  if (text.includes('\0') || /^\W*(RECORDNAME|\[(Network|Nodes|Links|Lanes)\])/im.test(text)) return false;
  return headingsIn(readDelimited(text, headingsIn, true).rows.slice(0, 200)) > 0;
}

/** @throws Unreadable, with the file's name. */
export async function sheetsOf({ name: file, content }: SourceFile, senseOf: Sense): Promise<Sheet[]> {
  try {
    if (content.length > COUNT_LIMITS.fileBytes)
      throw new Unreadable(`It is over ${COUNT_LIMITS.fileBytes / 1e6} MB. Keep only the sites and days of the model.`);
    const narrow = (rows: readonly Cell[][]): boolean => rows.every(({ length }) => length <= COUNT_LIMITS.columns);
    const sheets = await readSheets(content, (rows) => (narrow(rows) ? senseOf(rows) : Infinity));
    if (sheets.every(({ rows }) => narrow(rows))) return sheets;
    throw new Unreadable(`It has over ${figure(COUNT_LIMITS.columns)} columns.`);
  } catch (error) {
    throw error instanceof Unreadable ? new Unreadable(error.message, { file }) : error;
  }
}

/** Gives the number of intervals read. A label holds for the tables below it, until another takes its place. */
function readSheet({ rows }: Sheet, ofBook: Labels, source: Source, tally: Tally): number {
  let labels = ofBook;
  let table: Table | undefined;
  let read = 0;
  for (const [at, cells] of rows.entries()) {
    if (cells.every((cell) => cell === '')) continue;
    const header = headerAt(rows, at);
    if (header) {
      read += table?.finish() ?? 0;
      table = new Table(header, labels, source, tally);
      if (header.hasBareLegs) source.remark('assumed', 'legs', BARE_LEGS, { file: source.file, line: at + 1 });
      continue;
    }
    const isLone = cells.filter((cell) => cell !== '').length === 1;
    const { date } = isLone ? labelsIn(cells) : {};
    if (date === undefined && table?.take(cells, at + 1)) continue;
    const found = labelsIn(cells);
    labels = { ...labels, ...found };
    if (found.date !== undefined) table?.redate(found.date);
  }
  return read + (table?.finish() ?? 0);
}

const hasHeadings = ({ rows }: Sheet): boolean => rows.some((_, at) => headerAt(rows, at));

/** A sheet's name that does not tell one site from another. */
const PLAIN_SHEET = /^((sheet|table|page|day) ?\d*|data|counts?|tmc|summary|([ap]m|md|noon|midday)( peak)?( hour)?)$/i;

async function readFile(file: SourceFile, tally: Tally, options: CountOptions, account: Account): Promise<void> {
  const sheets = await sheetsOf(file, headingsIn);
  const withTables = sheets.filter(hasHeadings);
  // A hidden sheet is often an old copy.
  const shown = withTables.filter(({ isHidden }) => !isHidden);
  const chosen = shown.length > 0 ? shown : withTables;
  const information = sheets.filter((sheet) => !withTables.includes(sheet) && !sheet.isHidden);
  const ofBook = information
    .flatMap(({ rows }) => rows.slice(0, 200))
    .reduce((labels: Labels, row) => ({ ...labelsIn(row), ...labels, class: undefined }), {});
  const order = dateOrderOf(sheets.flatMap(({ rows }) => rows));
  const isDayFirst = options.dayFirst ?? order.isDayFirst;
  const remarks = new Map<string, { note: ImportNote; lines: Set<string> }>();
  const remark: Source['remark'] = (kind, topic, message, place) => {
    const known = remarks.get(message) ?? { note: { kind, topic, message, ...place }, lines: new Set() };
    remarks.set(message, known);
    known.lines.add(`${place.where} ${place.line}`);
  };
  const stem = file.name.replace(/^.*[\\/]|\.\w+$/g, '');
  const intervals = chosen.map((sheet) => {
    const ofSheet = classTitled(sheet.name);
    const isSite =
      sheet.name !== undefined && chosen.length > 1 && !ofSheet && !PLAIN_SHEET.test(sheet.name) && !dateIn(sheet.name);
    const source = {
      file: file.name,
      sheet: sheet.name,
      aliases: isSite ? [sheet.name!, stem] : [stem],
      isDayFirst,
      remark,
    };
    return readSheet(sheet, { ...ofBook, class: ofSheet }, source, tally);
  });
  if (chosen.length === 0) throw new NoCounts(WANTED, { file: file.name });
  if (sum(intervals) === 0)
    throw new Unreadable('No row under the headings has a time of day, such as 16:45.', { file: file.name });

  for (const { name } of withTables.filter((sheet) => !chosen.includes(sheet)))
    account.add('leftOut', 'hidden sheets', 'The sheet is hidden.', { file: file.name, where: `sheet "${name}"` });
  if (order.unclear !== undefined && options.dayFirst === undefined) {
    const message = `${order.unclear} is read as ${dateWords(dateIn(order.unclear, isDayFirst)?.day || 0)}.`;
    account.add('assumed', 'dates', message, { file: file.name });
  }
  for (const { note, lines } of remarks.values()) {
    const more = lines.size > 1 ? ` The same goes for ${counted(lines.size - 1, 'more row')}.` : '';
    account.notes.push({ ...note, message: note.message + more });
  }
}

/** @throws Unreadable */
export async function readSites(
  files: readonly SourceFile[],
  options: CountOptions,
  account: Account,
): Promise<Site[]> {
  const tally = new Tally();
  for (const file of files) await readFile(file, tally, options, account);
  const sites = tally.sites.flatMap((each) => {
    const site = each.finish();
    const { label, place, totals, minutes } = site;
    if (each.partQuarters > 0) {
      const message = `${label}: only a part of ${counted(each.partQuarters, 'quarter hour')} was counted.`;
      account.add('leftOut', 'part intervals', message, place);
    }
    if (minutes > QUARTER_MINUTES)
      account.add(
        'assumed',
        'long intervals',
        `${label}: traffic is taken as even within each ${minutes} minutes.`,
        place,
      );
    if (totals.size === 0) account.add('leftOut', 'empty sites', `${label} has no counts of motor vehicles.`, place);
    return totals.size > 0 ? [site] : [];
  });
  if (sites.length > 0) return sites;
  throw new Unreadable('No whole quarter of an hour has a count of motor vehicles.', { file: files[0]?.name });
}
