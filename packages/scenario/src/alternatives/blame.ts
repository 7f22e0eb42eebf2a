// Says of each message about an alternative's result whether the base drew it, or which edit did.
import type { Diagnostic } from '../diagnostics/diagnostic.js';

const keyOf = ({ code, message, link, node }: Diagnostic): string => JSON.stringify([code, message, link, node]);
const subjectOf = ({ code, link, node }: Diagnostic): string => JSON.stringify([code, link, node]);

export interface Blame {
  /** The base's own messages, less those that the edits have mended. */
  ofBase: Diagnostic[];
  /** Each with the place of its edit. */
  ofEdits: [Diagnostic, number][];
}

/**
 * @param own What the base's reader said, with its lines.
 * @param result What the checks say after all `count` edits.
 * @param after What they say after the first so many.
 */
export function blame(
  own: readonly Diagnostic[],
  result: readonly Diagnostic[],
  count: number,
  after: (edits: number) => Diagnostic[],
): Blame {
  if (own.length + result.length === 0) return { ofBase: [], ofEdits: [] };
  const before = count === 0 ? result : after(0);
  const known = new Map([
    [0, new Set(before.map(keyOf))],
    [count, new Set(result.map(keyOf))],
  ]);
  const isSaid = (key: string, edits: number): boolean => {
    if (!known.has(edits)) known.set(edits, new Set(after(edits).map(keyOf)));
    return known.get(edits)!.has(key);
  };

  const ofEdits = result.flatMap((diagnostic): Blame['ofEdits'] => {
    const key = keyOf(diagnostic);
    if (isSaid(key, 0)) return [];
    let [without, within] = [0, count];
    while (within - without > 1) {
      const middle = (without + within) >> 1;
      if (isSaid(key, middle)) within = middle;
      else without = middle;
    }
    return [[diagnostic, without]];
  });

  // A .trf file's reader words some messages in its own way, so those are known by their number and their link or node.
  const [subjectsBefore, subjectsAfter] = [before, result].map((list) => new Set(list.map(subjectOf)));
  const isMended = (diagnostic: Diagnostic): boolean =>
    isSaid(keyOf(diagnostic), 0)
      ? !isSaid(keyOf(diagnostic), count)
      : subjectsBefore.has(subjectOf(diagnostic)) && !subjectsAfter.has(subjectOf(diagnostic));
  return { ofBase: own.filter((diagnostic) => !isMended(diagnostic)), ofEdits };
}
