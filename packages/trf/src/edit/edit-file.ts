import { checkScenario, type Drawing, type Edit, readScenarioJson, type Scenario } from '@corsim/scenario';
import { copyOf, decodeText, encodeText, follow, pathText, plainText } from '@corsim/scenario/internal';
import { Draft, editedJson, makeEdits } from '@corsim/scenario/internal/formats';
import { readTrf } from '../build/read-trf.js';
import { readScenario } from '../read-scenario.js';
import { parseText, type TrfFile, writeTrf, writeTrfBytes } from '../records/trf-file.js';
import type { ScenarioResult } from '../result.js';
import { beyondCards } from '../write/beyond-cards.js';
import { differs } from '../write/deck.js';
import type { Difference } from '../write/differences.js';
import { cardsOf } from '../write/scenario-to-trf.js';
import { condensed, hasError, verify } from '../write/verify.js';
import { trailerLines } from '../write/write-global.js';
import { patch } from './patch.js';

export interface EditedFile extends ScenarioResult {
  /** In the format and the encoding of the original. Absent, as `scenario` is, if there is an error. */
  bytes?: Uint8Array;
}

/** The values that a blank field takes from another, and so follow an edit of that one. */
const FOLLOWING = /(anticipation\.belowMph|hovSignDistance|auxiliaryLanes\[\d+\]\.length|hovLanes\[\d+\]\.end)$/;

const written = (scenario: Scenario): TrfFile => parseText(cardsOf(scenario).text, 'utf-8');

/** The picture behind a network is in the XML after the last record, where the editor may keep more. */
function withBackground(file: TrfFile, drawing: Drawing): TrfFile {
  const end = file.records[file.records.length - 1].line;
  const { ending } = file.records[0];
  const lines = trailerLines(drawing);
  const kept = writeTrf({ ...file, byteOrderMark: false, lines: file.lines.slice(end) }).replace(
    /[ \t]*<(BitmapBackground(?:Path|Bounds))>[^]*?<\/\1>[ \t]*[\r\n]*/g,
    '',
  );
  const trailer = kept.includes(lines[0])
    ? kept.replace(lines[0], () => lines.slice(0, -1).join(ending))
    : lines.map((line) => line + ending).join('') + kept;
  const records = file.lines.slice(0, end).map((line) => ({ text: line.text, ending: line.ending || ending }));
  return parseText(writeTrf({ ...file, lines: records }) + trailer, file.encoding);
}

export function editTrf(given: TrfFile, original: Scenario, edits: readonly Edit[]): EditedFile {
  const draft = new Draft(copyOf(original));
  const faults = makeEdits(draft, edits);
  const { scenario: wanted, diagnostics } =
    faults.length > 0 ? { scenario: undefined, diagnostics: faults } : checkScenario(draft.input);
  if (!wanted) return { diagnostics };
  const beyond = condensed(beyondCards(wanted));
  if (hasError(beyond)) return { diagnostics: beyond };
  const [before, after] = [original, wanted].map(cardsOf);
  const refusals = after.refusals.filter(({ message }) => !before.refusals.some((old) => old.message === message));
  if (refusals.length > 0) return { diagnostics: condensed(refusals) };

  const counts = ({ path }: Difference): boolean => {
    if (!FOLLOWING.test(pathText(path))) return true;
    const [[holder], name] = [follow(draft.input, path), path[path.length - 1]];
    return draft.before.has(holder) && draft.before.get(holder)![name] !== Reflect.get(holder, name);
  };
  const attempt = (file: TrfFile): EditedFile & { file: TrfFile; isExact: boolean } => {
    const read = readTrf(file);
    const losses = condensed(verify(wanted, read, counts));
    if (hasError(losses)) return { file, scenario: read.scenario, diagnostics: losses, isExact: false };
    return {
      ...read,
      file,
      bytes: writeTrfBytes(file),
      diagnostics: [...beyond, ...losses, ...read.diagnostics],
      isExact: losses.length === 0,
    };
  };
  const file = differs(original.drawing.background, wanted.drawing.background)
    ? withBackground(given, wanted.drawing)
    : given;
  const [from, to] = [before, after].map(({ text }) => parseText(text, 'utf-8'));
  let result = attempt(patch(file, from, to, 'least'));
  if (!result.isExact) result = attempt(patch(file, from, to, 'fields'));
  // A later period may have taken over a changed value, which it then has to restate.
  if (result.scenario && !result.isExact) result = attempt(patch(result.file, written(result.scenario), to, 'fields'));
  if (!result.bytes) result = attempt(patch(file, from, to, 'records'));
  const { isExact, ...edited } = result;
  return edited.bytes ? edited : { diagnostics: edited.diagnostics };
}

function editJson(content: string | Uint8Array, edits: readonly Edit[]): EditedFile {
  const { text, encoding } = decodeText(content);
  const draft = new Draft(JSON.parse(plainText(text)));
  const diagnostics = makeEdits(draft, edits);
  if (diagnostics.length > 0) return { diagnostics };
  const edited = editedJson(text, draft);
  const result = readScenarioJson(edited);
  return result.scenario ? { ...result, bytes: encodeText(edited, encoding) } : result;
}

/**
 * Makes edits to a .trf file or scenario JSON that has no errors, and keeps the rest of its bytes. The result is read back,
 * so its `scenario` is what the new file says. An edit that a .trf file cannot hold is an error.
 */
export function editFile(content: string | Uint8Array, edits: readonly Edit[]): EditedFile {
  const { scenario, diagnostics, file } = readScenario(content);
  if (!scenario) return { diagnostics };
  return file ? editTrf(file, scenario, edits) : editJson(content, edits);
}
