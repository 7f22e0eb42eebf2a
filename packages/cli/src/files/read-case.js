import { isAlternative, LIMITS } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { startsAsCase } from '@corsim/trf/internal';
import { readBytes } from './read-bytes.js';
export const readCaseBytes = (path) => readBytes(path, LIMITS.fileBytes);
/** A .trf file, scenario JSON, an alternative, or a file that can be imported. The last two load their own code. */
export async function readCase(path, { driving } = {}, bytes = readCaseBytes(path)) {
  if (isAlternative(bytes)) {
    const readers = {
      bytesOf: readCaseBytes,
      caseOf: (base, content) => readCase(base, {}, content),
    };
    return (await import('../alternatives/as-case.js')).alternativeAsCase(path, bytes, readers, driving);
  }
  const imported =
    !startsAsCase(bytes) && (await (await import('../import/as-case.js')).importAsCase(path, bytes, driving));
  return imported || { path, ...readScenario(bytes, { fileName: path, driving }) };
}
