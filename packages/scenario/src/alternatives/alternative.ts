import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnose, type Place } from '../diagnostics/reporter.js';
import { fileTooLarge } from '../diagnostics/too-large.js';
import { listed } from '../diagnostics/wording.js';
import type { Holder } from '../edits/draft.js';
import type { Edit } from '../edits/edit.js';
import { plainText } from '../encoding.js';
import { parseJson } from '../json/parse-json.js';
import { type Path, pathText } from '../json/paths.js';
import { LIMITS } from '../limits.js';

/** A case as its differences from another. */
export interface Alternative {
  $schema?: string;
  /** Version of this format. */
  version: 1;
  /** For the reader. It changes nothing. */
  note?: string;
  /** The path, from this file's folder, of a .trf file, a scenario, a file that can be imported or another alternative. */
  base: string;
  /** They are made in order. */
  edits: Edit[];
}

/** One alternative's file. Its edits are yet to be checked. */
export interface ParsedAlternative extends Alternative {
  placeOf(...path: Path): Place;
}

const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';

const MEMBERS: Record<keyof Alternative, [wanted: string, holds: (value: unknown) => boolean]> = {
  version: ['1, the only version of alternatives that this program reads', (value) => value === 1],
  base: [
    "the path of a case, from this file's folder",
    (value) => typeof value === 'string' && /^\P{Cc}+$/u.test(value),
  ],
  edits: ['a list', Array.isArray],
  note: ['text', isText],
  $schema: ['text', isText],
};

/** `content` is one that `isAlternative` has accepted. */
export function parseAlternative(content: string | Uint8Array): ParsedAlternative | Diagnostic[] {
  if (content.length > LIMITS.fileBytes) return [fileTooLarge('fileBytes', 'bytes')];
  const parsed = parseJson(plainText(content));
  if ('diagnostics' in parsed) return parsed.diagnostics;
  const given = { ...(parsed.value as Holder) };
  const placeOf = (...path: Path): Place => ({ ...parsed.positions.of(path), path: pathText(path) });
  const stray = Object.keys(given).find((name) => !Object.hasOwn(MEMBERS, name));
  if (stray !== undefined) {
    const message = `${JSON.stringify(stray)} is not a member of an alternative, which has ${listed(Object.keys(MEMBERS))}.`;
    return [diagnose('badAlternative', placeOf(stray), message)];
  }
  const faults = Object.entries(MEMBERS).flatMap(([name, [wanted, holds]]) => {
    const lack = name in given ? '' : 'is missing. It ';
    return holds(given[name]) ? [] : diagnose('badAlternative', placeOf(name), `"${name}" ${lack}must be ${wanted}.`);
  });
  return faults.length > 0 ? faults : { ...(given as unknown as Alternative), placeOf };
}
