import { type CheckOptions, LIMITS, readScenarioJson } from '@corsim/scenario';
import { decodeText } from '@corsim/scenario/internal';
import { checkDrivingOption, fileTooLarge } from '@corsim/scenario/internal/formats';
import { readTrf } from './build/read-trf.js';
import { holdsRecords, identify } from './identify.js';
import { parseText } from './records/trf-file.js';
import type { ScenarioResult } from './result.js';
import { RUN_CONTROL_LINE } from './starts-as-case.js';

export interface ReadOptions extends CheckOptions {
  /** Only helps to say what an unreadable file is. The content decides how it is read. */
  fileName?: string;
}

/** Reads and checks a .trf file or scenario JSON. Bad input gives diagnostics, never an exception. */
export function readScenario(input: string | Uint8Array, options: ReadOptions = {}): ScenarioResult {
  if (input.length > LIMITS.fileBytes) return { diagnostics: [fileTooLarge('fileBytes', 'bytes')] };
  const { text, encoding } = decodeText(input);
  const { fileName = '', driving } = options;
  checkDrivingOption(driving);
  // A title or comment may start with a bracket too, but JSON has no line that is a record 02.
  const bracketed = /^\s*[{[]/.test(text) && !RUN_CONTROL_LINE.test(text);
  const file = bracketed ? undefined : parseText(text, encoding);
  if (file && holdsRecords(file, text)) return readTrf(file, driving);
  if (bracketed || (/\.json$/i.test(fileName) && text.includes('{') && !text.includes('\0'))) {
    return readScenarioJson(text, { driving });
  }
  return { diagnostics: [identify(text, fileName, file)] };
}
