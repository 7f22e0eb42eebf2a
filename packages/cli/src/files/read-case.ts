import type { ImportResult } from '@corsim/import';
import { isAlternative, LIMITS, type ScenarioInput } from '@corsim/scenario';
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
  /** Set if the file is an alternative. */
  alternative?: {
    /** The paths of the files that it rests on, the nearest first. */
    bases: string[];
    /** The whole case, with what its base leaves to the defaults still left to them. */
    input?: ScenarioInput;
    /** These two are of the last base. */
    isOnTrf: boolean;
    imported?: Case['imported'];
  };
}

/** All that a case was read from, none of which may be overwritten. */
export const filesOfCase = ({ path, alternative }: Pick<Case, 'path' | 'alternative'>): string[] => [
  path,
  ...(alternative?.bases ?? []),
];

export const readCaseBytes = (path: string): Uint8Array => readBytes(path, LIMITS.fileBytes);

/** A .trf file, scenario JSON, an alternative, or a file that can be imported. The last two load their own code. */
export async function readCase(
  path: string,
  { driving }: DrivingOptions = {},
  bytes = readCaseBytes(path),
): Promise<Case> {
  if (isAlternative(bytes)) {
    const readers = {
      bytesOf: readCaseBytes,
      caseOf: (base: string, content: Uint8Array): Promise<Case> => readCase(base, {}, content),
    };
    return (await import('../alternatives/as-case.js')).alternativeAsCase(path, bytes, readers, driving);
  }
  const imported =
    !startsAsCase(bytes) && (await (await import('../import/as-case.js')).importAsCase(path, bytes, driving));
  return imported || { path, ...readScenario(bytes, { fileName: path, driving }) };
}
