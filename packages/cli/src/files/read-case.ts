import { isAlternative, LIMITS } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { startsAsCase } from '@corsim/trf/internal';
import type { Case } from './case.js';
import { readBytes } from './read-bytes.js';
import type { DrivingOptions } from '../driving-option.js';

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
