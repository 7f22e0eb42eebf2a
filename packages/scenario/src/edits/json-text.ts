import { entriesAt } from '../json/positions.js';
import { type Draft, type Holder, isHolder } from './draft.js';

/** A value that would be longer than this on one line gets a line for each member. */
const LINE_WIDTH = 100;

function oneLine(value: unknown): string {
  if (!isHolder(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  const members = Object.entries(value).map(([name, each]) => `${JSON.stringify(name)}: ${oneLine(each)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** `lead` is the white space before it, which has a line break and an indent if it starts a line. */
function fresh(value: unknown, lead: string): string {
  const line = oneLine(value);
  const indent = /\r?\n[ \t]*$/.exec(lead)?.[0];
  if (!isHolder(value) || !indent || line.length <= LINE_WIDTH) return line;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(
    ([name, each]) => `${inner}${isList ? '' : `${JSON.stringify(name)}: `}${fresh(each, inner)}`,
  );
  return `${isList ? '[' : '{'}${entries.join()}${indent}${isList ? ']' : '}'}`;
}

/** A whole file, in which whatever is short has one line. */
export const laidOut = (value: unknown): string => `${fresh(value, '\n')}\n`;

/** For each item of a list, its place before the edits, or that of the one that it has replaced; -1 for a new one. */
function placesBefore(now: readonly unknown[], before: readonly unknown[]): number[] {
  if (now.length === before.length && now.every((item, place) => item === before[place] || !isHolder(item)))
    return [...now.keys()];
  let next = 0;
  return now.map((item) => {
    const place = before.indexOf(item, next);
    if (place >= 0) next = place + 1;
    return place;
  });
}

/** The text of the object or list at `start`, as it is after the edits. */
function rewrite(
  text: string,
  start: number,
  holder: Holder,
  before: Holder,
  draft: Draft,
): [text: string, end: number] {
  const { entries, end } = entriesAt(text, start);
  const isList = Array.isArray(holder);
  const keys = isList ? [...holder.keys()] : Object.keys(holder);
  const names = entries.map(({ name }) => name);
  const places = isList ? placesBefore(holder, Object.values(before)) : keys.map((key) => names.indexOf(String(key)));
  const spaceBefore = (place: number): string =>
    /\s*$/.exec(text.slice(place > 0 ? entries[place - 1].end : start + 1, entries[place].start))![0];
  const usualSpace = entries.length > 0 ? spaceBefore(entries.length - 1) : '';
  const parts = keys.map((key, position) => {
    const [place, value] = [places[position], holder[key]];
    const gap =
      position === 0
        ? text.slice(start + 1, entries[0]?.start ?? start + 1)
        : place > 0
          ? text.slice(entries[place - 1].end, entries[place].start)
          : `,${usualSpace || (entries.length < 2 ? ' ' : '')}`;
    if (place < 0) return `${gap}${isList ? '' : `${JSON.stringify(key)}: `}${fresh(value, gap)}`;
    const entry = entries[place];
    const head = gap + text.slice(entry.start, entry.valueStart);
    if (value !== before[isList ? place : key]) return head + fresh(value, gap);
    const inner = isHolder(value) ? draft.before.get(value) : undefined;
    return (
      head +
      (inner
        ? rewrite(text, entry.valueStart, value as Holder, inner, draft)[0]
        : text.slice(entry.valueStart, entry.end))
    );
  });
  const tail =
    parts.length > 0 && entries.length > 0 ? text.slice(entries[entries.length - 1].end, end) : text[end - 1];
  return [text[start] + parts.join('') + tail, end];
}

/** The text that a draft was read from, with its changes made. The layout of everything else stays as it is. */
export function editedJson(text: string, draft: Draft): string {
  const before = draft.before.get(draft.input);
  if (!before) return text;
  const start = text.indexOf('{');
  const [edited, end] = rewrite(text, start, draft.input as unknown as Holder, before, draft);
  return text.slice(0, start) + edited + text.slice(end);
}
