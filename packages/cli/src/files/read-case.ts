import type { ImportResult } from '@corsim/import';
import { LIMITS } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import type { ScenarioResult } from '@corsim/trf';
import { startsAsCase } from '@corsim/trf/internal';
import { readBytes } from './read-bytes.js';
import type { DrivingOptions } from '../driving-option.js';

export interface Case extends ScenarioResult {
  /** As the user typed it. */
  path: string;
  /** Set if the file is another program's. `remark` sums up the notes in a line, and `account` lists them. */
  imported?: Pick<ImportResult, 'format' | 'input' | 'notes'> & { remark: string; account: string[] };
}

export const readCaseBytes = (path: string): Uint8Array => readBytes(path, LIMITS.fileBytes);

/** A .trf file, scenario JSON, or a file that can be imported. Only the last loads the importer. */
export async function readCase(
  path: string,
  { driving }: DrivingOptions = {},
  bytes = readCaseBytes(path),
): Promise<Case> {
  const imported =
    !startsAsCase(bytes) && (await (await import('../import/as-case.js')).importAsCase(path, bytes, driving));
  return imported || { path, ...readScenario(bytes, { fileName: path, driving }) };
}
