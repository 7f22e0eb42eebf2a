import { readTrf } from './build/read-trf.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { MESSAGES } from './diagnostics/messages.js';
import { diagnose } from './diagnostics/reporter.js';
import { fileTooLarge } from './diagnostics/too-large.js';
import { readJson } from './json/read-json.js';
import { LIMITS } from './limits.js';
import { decodeText, plainText } from './records/encoding.js';
import { parseText, type TrfFile } from './records/trf-file.js';
import type { ScenarioResult } from './result.js';

export interface ReadOptions {
  /** Only helps to say what an unreadable file is. The content decides how it is read. */
  fileName?: string;
}

const REPORT_HEADING = 'CARD FILE LIST';

/** What a file without records is likely to be. */
function identify(text: string, fileName: string, file: TrfFile | undefined): Diagnostic {
  const refuse = (message: string, remedy?: string): Diagnostic => diagnose('notAScenario', {}, message, remedy);
  if (text.trim() === '') return refuse('The file is empty.');
  if (/\.tno$/i.test(fileName) || /^\s*(<\?xml|<\w|TNO\b)/i.test(text)) {
    return refuse(
      'This looks like a network editor file (.tno or XML), not a .trf file.',
      'Open it in TSIS and translate it to a .trf file.',
    );
  }
  if (text.includes(REPORT_HEADING) || /\.(out|csv)$/i.test(fileName))
    return refuse('This looks like a report, not an input file.', 'Name the .trf file of the run.');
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
function holdsRecords({ records, diagnostics }: TrfFile, text: string): boolean {
  if (records.some(({ kind }) => kind === 2) && records.some(({ kind }) => kind === 3)) return true;
  if (text.includes('\0') || text.includes(REPORT_HEADING)) return false;
  return records.some(({ kind }) => kind !== 0) || diagnostics.some(({ code }) => code === MESSAGES.misaligned.code);
}

/** Reads and checks a .trf file or scenario JSON. Bad input gives diagnostics, never an exception. */
export function readScenario(input: string | Uint8Array, options: ReadOptions = {}): ScenarioResult {
  if (input.length > LIMITS.fileBytes) return { diagnostics: [fileTooLarge('fileBytes', 'bytes')] };
  const { text, encoding } = decodeText(input);
  const { fileName = '' } = options;
  // A title or comment may start with a bracket too, but JSON has no line that is a record 02.
  const bracketed = /^\s*[{[]/.test(text) && !/^[ \d-]{77} [ 0]2/m.test(text);
  const file = bracketed ? undefined : parseText(text, encoding);
  if (file && holdsRecords(file, text)) return readTrf(file);
  if (bracketed || (/\.json$/i.test(fileName) && text.includes('{') && !text.includes('\0'))) {
    return readJson(plainText(text));
  }
  return { diagnostics: [identify(text, fileName, file)] };
}
