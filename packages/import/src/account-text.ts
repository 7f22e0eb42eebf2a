import { groupBy } from '@corsim/scenario/internal';
import type { ImportNote } from './account.js';

const HEADINGS: Record<ImportNote['kind'], string> = {
  read: 'Read',
  assumed: 'Assumed',
  repaired: 'Repaired',
  leftOut: 'Left out',
  error: 'Errors',
};

/** `file:line where: message`, with as much of the place as is known. */
export function formatNote({ file, line, where, message }: ImportNote): string {
  const position = file === undefined ? line && `line ${line}` : file + (line ? `:${line}` : '');
  const place = [position, where].filter(Boolean).join(' ');
  return place === '' ? message : `${place}: ${message}`;
}

function underHeadings(notes: readonly ImportNote[], linesOf: (alike: ImportNote[]) => string[]): string[] {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const own = notes.filter((note) => note.kind === kind);
    const lines = [...groupBy(own, ({ topic }) => topic).values()].flatMap(linesOf);
    return own.length === 0 ? [] : [`${heading}:`, ...lines.map((line) => `  ${line}`)];
  });
}

/** Every note with its place, by kind and topic. */
export const accountLines = (notes: readonly ImportNote[]): string[] =>
  underHeadings(notes, (alike) => alike.map(formatNote));

const MOST_READ = 4;

/** What was read, and one line for each other topic, with its first note. */
export function accountSummary(notes: readonly ImportNote[]): string[] {
  return underHeadings(notes, (alike) => {
    const [{ kind, topic, where, message }] = alike;
    if (kind === 'error') return alike.map(formatNote);
    const isOfOneFile = alike.every(({ file }) => file === alike[0].file);
    if (kind === 'read' && alike.length <= MOST_READ)
      return alike.map((note) =>
        isOfOneFile ? note.message : formatNote({ ...note, line: undefined, where: undefined }),
      );
    const first = formatNote({ kind, topic, where, message });
    return [
      alike.length === 1 ? first : `${topic[0].toUpperCase()}${topic.slice(1)} (${alike.length}), as in: ${first}`,
    ];
  });
}
