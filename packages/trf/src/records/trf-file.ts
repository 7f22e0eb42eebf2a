import { type Diagnostic, LIMITS } from '@corsim/scenario';
import { BYTE_ORDER_MARK, decodeText, encodeText, type Encoding, END_OF_FILE } from '@corsim/scenario/internal';
import { diagnose, fileTooLarge } from '@corsim/scenario/internal/formats';
import { CARD_WIDTH, cardOf, withoutFiller } from './card.js';
import { classify } from './classify.js';
import { decodeCard } from './decode.js';
import { layoutOf, placeOf, type RecordKind, type TrfLine, type TrfRecord, typeOf } from './record.js';

/** A .trf file, line by line. */
export interface TrfFile {
  /** Every line, in order. These are what is written. */
  lines: TrfLine[];
  /** Those of the lines that are records, up to the end of the last period. */
  records: TrfRecord[];
  /** What is wrong with single lines and fields. `readScenario` checks the rest. */
  diagnostics: Diagnostic[];
  encoding: Encoding;
  byteOrderMark: boolean;
}

function readRecord(
  kind: RecordKind,
  card: string,
  source: TrfLine,
  line: number,
  diagnostics: Diagnostic[],
): TrfRecord {
  const { values, problems } = decodeCard(kind, card);
  const record = { text: source.text, ending: source.ending, kind, type: typeOf(kind), line, values } as TrfRecord;
  // Later CORSIM releases gave some of ETFOMM's numbers to other records, so their fields are not judged.
  if (layoutOf(kind).status === 'extension') return record;
  for (const { name, columns, message, remedy } of problems) {
    diagnostics.push(diagnose(name, { ...placeOf(record), columns }, message, remedy));
  }
  return record;
}

/** A file that has been through two conversions to CRLF has two CRs. */
const ENDING = /(\r\r\n|\r\n|\r|\n)/;

export function parseText(text: string, encoding: Encoding): TrfFile {
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  const file: TrfFile = { lines: [], records: [], diagnostics: [], encoding, byteOrderMark };
  const body = text.slice(byteOrderMark ? 1 : 0);
  const unread = (error: Diagnostic): TrfFile => ({
    ...file,
    lines: [{ text: body, ending: '' }],
    records: [],
    diagnostics: [error],
  });
  const parts = body.split(ENDING, 2 * LIMITS.lines + 2);
  if (parts.length > 2 * LIMITS.lines + 1) return unread(fileTooLarge('lines', 'lines'));
  let ended = false;
  let links = 0;
  let firstPeriod = true;
  for (let part = 0; part < parts.length; part += 2) {
    let source: TrfLine = { text: parts[part], ending: parts[part + 1] ?? '' };
    if (source.text === '' && source.ending === '') break;
    const line = file.lines.length + 1;
    const stop = source.text.indexOf(END_OF_FILE);
    const card = cardOf(stop < 0 ? source.text : source.text.slice(0, stop));
    const found = ended ? undefined : classify(card);
    if (typeof found === 'object') {
      file.diagnostics.push(diagnose(found.name, { line, columns: found.columns }, found.message, found.remedy));
    } else if (found !== undefined) {
      const record = readRecord(found, card, source, line, file.diagnostics);
      file.records.push(record);
      source = record;
      ended = record.kind === 210 && record.values.last;
      firstPeriod &&= found !== 210;
      if (firstPeriod && (found === 11 || found === 19)) links++;
    }
    file.lines.push(source);
    if (links > LIMITS.links) return unread(fileTooLarge('links', 'links'));
    if (file.diagnostics.length > LIMITS.messages) return unread(fileTooLarge('messages', 'faults in single lines'));
  }
  return file;
}

/**
 * Splits a .trf file into records and reads their fields. It never throws, and loses nothing: a file that is past one
 * of `LIMITS` is kept as a single line, with an error.
 */
export function parseTrf(input: string | Uint8Array): TrfFile {
  const { text, encoding } = decodeText(input);
  return parseText(text, encoding);
}

/** The text of a file. Whatever was not changed is exactly as it was read. */
export function writeTrf(file: TrfFile): string {
  return (file.byteOrderMark ? BYTE_ORDER_MARK : '') + file.lines.map(({ text, ending }) => text + ending).join('');
}

/** `writeTrf` in the encoding that the file was read in. */
export function writeTrfBytes(file: TrfFile): Uint8Array {
  return encodeText(writeTrf(file), file.encoding);
}

/** The 80 columns of each record, without comments or trailer, as a report lists them. */
export function inputListing(file: TrfFile): string[] {
  return file.records.map(({ text }) => withoutFiller(cardOf(text).slice(0, CARD_WIDTH)));
}
