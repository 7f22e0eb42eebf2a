// The bytes of a case in each form that it can be saved in.
import type { Alternative, Diagnostic, ScenarioInput } from '@corsim/scenario';
import { decodeText, encodeText, plainText } from '@corsim/scenario/internal';
import {
  cloned,
  Draft,
  editedJson,
  editsBetween,
  isEqual,
  laidOut,
  makeEdits,
  MESSAGES,
} from '@corsim/scenario/internal/formats';
import { readScenario, scenarioToTrf } from '@corsim/trf';
import { editUnfinishedTrf, trfEncodingOf } from '@corsim/trf/internal';
import type { Source } from '../working/source.js';

export interface Written {
  /** Absent if the case cannot be written so. */
  content?: Uint8Array;
  /** What the file says, where that may differ from what was given: a .trf file has whole columns. */
  input?: ScenarioInput;
  /** Why it cannot be written, or what it does not hold exactly. */
  diagnostics: Diagnostic[];
}

const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The messages of writing, without the warnings that the case had anyway. */
const ofWriting = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ code, severity }) => severity === 'error' || code === MESSAGES.writtenInexactly.code);

export const asJson = (input: ScenarioInput): Written => ({ content: encoded(laidOut(input)), diagnostics: [] });

/** A whole new .trf file. */
export function asTrf(input: ScenarioInput): Written {
  const { text, diagnostics } = scenarioToTrf(input);
  if (text === undefined) return { diagnostics: ofWriting(diagnostics) };
  const content =
    trfEncodingOf(text) === 'latin1' ? Uint8Array.from(text, (each) => each.charCodeAt(0)) : encoded(text);
  return { content, input: cloned(readScenario(content).scenario), diagnostics: ofWriting(diagnostics) };
}

/** `base` has no errors. It is named as a file in the same folder. */
export function asAlternative(base: Pick<Source, 'name' | 'input'>, input: ScenarioInput): Written {
  const alternative: Alternative = { version: 1, base: base.name, edits: editsBetween(base.input, input) };
  return { content: encoded(laidOut(alternative)), diagnostics: [] };
}

/** Text that has our own layout is laid out afresh, so that a list that has grown does not stay on one line. */
function editedText(content: Uint8Array, edit: (draft: Draft) => void): Written {
  const { text, encoding } = decodeText(content);
  const draft = new Draft(JSON.parse(plainText(text)));
  const isOurs = text === laidOut(draft.input);
  edit(draft);
  return { content: encodeText(isOurs ? laidOut(draft.input) : editedJson(text, draft), encoding), diagnostics: [] };
}

/** In the format of its file, and with no other change to that than the differences. What was imported becomes JSON. */
export function asItsFile({ name, format, content, input: first }: Source, input: ScenarioInput): Written {
  if (format === 'new' && /\.trf$/i.test(name)) return asTrf(input);
  if (format === 'new' || format === 'import') return asJson(input);
  if (isEqual(first, input)) return { content, diagnostics: [] };
  const edits = editsBetween(first, input, { isLasting: format === 'alternative' });
  if (format === 'json') return editedText(content, (draft) => makeEdits(draft, edits));
  if (format === 'alternative')
    return editedText(content, (draft) => edits.forEach((edit) => draft.add(['edits'], edit)));
  const { bytes, scenario, diagnostics } = editUnfinishedTrf(content, edits);
  return { content: bytes, input: cloned(scenario), diagnostics: ofWriting(diagnostics) };
}
