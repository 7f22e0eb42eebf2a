import type { Diagnostic } from '@corsim/scenario';
import { diagnose, MESSAGES } from '@corsim/scenario/internal/formats';
import type { TrfFile } from './records/trf-file.js';

const REPORT_HEADING = 'CARD FILE LIST';

/** What a file without records is likely to be. */
export function identify(text: string, fileName: string, file: TrfFile | undefined): Diagnostic {
  const refuse = (message: string, remedy?: string): Diagnostic => diagnose('notAScenario', {}, message, remedy);
  if (text.trim() === '') return refuse('The file is empty.');
  if (/\.tno$/i.test(fileName) || /^\s*(<\?xml|<\w|TNO\b)/i.test(text)) {
    return refuse(
      'This looks like a network editor file (.tno or XML), not a .trf file.',
      'A TRAFED model or a map is read by `corsim import` and @corsim/import, or TSIS can translate a .tno to a .trf file.',
    );
  }
  if (text.includes(REPORT_HEADING) || /\.(out|csv)$/i.test(fileName))
    return refuse('This looks like a report or a table, not an input file.', 'Name the .trf file of the run first.');
  if (/^(\xff\xfe|\xfe\xff)/.test(text))
    return refuse('This is UTF-16 text that ends in the middle of a character.', 'The file may have been cut off.');
  if (text.includes('\0'))
    return refuse(
      'This is a binary file, not a .trf file or scenario JSON.',
      'Name the text file that CORSIM takes as its input.',
    );
  const tooLarge = file?.diagnostics.find(({ code }) => code === MESSAGES.tooLarge.code);
  if (tooLarge) return tooLarge;
  if (file && (file.records.length > 0 || text.startsWith('Created by TSIS')))
    return diagnose('cutOff', { line: file.lines.length }, 'The file ends before its run control records.');
  return refuse(
    'This is neither a .trf file nor scenario JSON: it has no run control or link records.',
    'A .trf file has a record type in columns 78-80 of each line. Scenario JSON starts with {.',
  );
}

/** Not a report or a binary file in which some line happens to end in a record type. */
export function holdsRecords({ records, diagnostics }: TrfFile, text: string): boolean {
  if (records.some(({ kind }) => kind === 2) && records.some(({ kind }) => kind === 3)) return true;
  if (text.includes('\0') || text.includes(REPORT_HEADING)) return false;
  return records.some(({ kind }) => kind !== 0) || diagnostics.some(({ code }) => code === MESSAGES.misaligned.code);
}
