import type { Diagnostic, Driving } from '@corsim/scenario';
import { inputListing, type TrfFile } from '@corsim/trf';
import { format, plainText } from '../text/format.js';
import { pagesOf, type Printer } from '../text/printer.js';
import { centred } from '../text/table.js';

function blankLines(count: number): string[] {
  return Array<string>(count).fill('');
}

export const IDENTITY = [
  'OPEN CORSIM TRAFFIC SIMULATION',
  '',
  'AN INDEPENDENT IMPLEMENTATION',
  '',
  "IT READS CORSIM'S INPUT AND FOLLOWS THE LAYOUT OF ITS REPORTS.",
  'IT IS NOT A PRODUCT OF THE FEDERAL HIGHWAY ADMINISTRATION OR OF MCTRANS,',
  'AND NEITHER HAS ENDORSED OR VALIDATED IT.',
].map((line) => line && centred(line));

/** The first page has as many lines as CORSIM's, so that what follows keeps its line numbers. */
export function printBanner(out: Printer, fileName: string, runDate: Date, version: string, driving?: Driving): void {
  const date = [runDate.getMonth() + 1, runDate.getDate(), runDate.getFullYear() % 100];
  out.print(
    ...blankLines(4),
    `INPUT FILE NAME: ${plainText(fileName)}`,
    `RUN DATE       : ${date.map((part) => String(part).padStart(2, '0')).join('/')}  `,
    driving ? `DRIVING        : ${driving.toUpperCase()}` : '',
    ...blankLines(7),
    ...IDENTITY,
    ...blankLines(25),
    `${' '.repeat(54)}VERSION ${plainText(version)}`,
    ...blankLines(10),
  );
}

export function printBases(out: Printer, names: readonly string[]): void {
  for (const name of names) out.print(`BASE FILE NAME : ${plainText(name)}`);
}

const RULER = '0SEQ.# :----+----1----+----2----+----3----+----4----+----5----+----6----+----7----+----8';

export function printListing(out: Printer, file: TrfFile): void {
  const cards = inputListing(file).map((card, i) => `${String(i + 1).padStart(6)} :${plainText(card)}`);
  pagesOf(cards, 50).forEach((page, number) => {
    const title = number === 0 ? `1${' '.repeat(39)}CARD FILE LIST` : `1${' '.repeat(35)}CARD FILE LIST (CONT.)`;
    out.print(title, RULER, '', ...page, RULER, '');
  });
}

const MESSAGE = format('***** %11s - %4d - %s');

export function printMessages(out: Printer, diagnostics: readonly Diagnostic[]): void {
  for (const { severity, code, message, remedy, file, line, columns, path } of diagnostics) {
    const place = line === undefined ? path : `line ${line}${columns ? `, column ${columns[0]}` : ''}`;
    const text = [message, remedy, (file ?? place) && `(${[file, place].filter(Boolean).join(', ')})`]
      .filter(Boolean)
      .join('  ');
    out.print(MESSAGE(severity === 'error' ? 'FATAL ERROR' : ' WARNING  ', code, plainText(text)), ' ');
  }
}
