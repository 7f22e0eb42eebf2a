// A .trf file whose records can all be read, but whose network has errors, can be mended by edits.
import type { Edit, Scenario } from '@corsim/scenario';
import { MESSAGES } from '@corsim/scenario/internal/formats';
import { readTrf } from '../build/read-trf.js';
import { parseTrf, type TrfFile } from '../records/trf-file.js';
import { type EditedFile, editTrf } from './edit-file.js';

function scenarioIn(file: TrfFile): Scenario | undefined {
  let built: Scenario | undefined;
  const { diagnostics } = readTrf(file, undefined, (scenario) => (built = scenario));
  return diagnostics.some(({ code }) => code === MESSAGES.guessRefused.code) ? undefined : built;
}

/** What a .trf file says, even if the checks then fail. Nothing, if some of it cannot be read. */
export const readUnfinishedTrf = (content: Uint8Array): Scenario | undefined => scenarioIn(parseTrf(content));

/** As `editFile`, for a file that `readUnfinishedTrf` can read. The result must be free of errors. */
export function editUnfinishedTrf(content: Uint8Array, edits: readonly Edit[]): EditedFile {
  const file = parseTrf(content);
  return editTrf(file, scenarioIn(file)!, edits);
}
