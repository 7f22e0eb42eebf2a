import { FORM_SCHEMA, type MemberSchema } from '@corsim/scenario/internal/forms';

/** A field or a list that the case's panel can show, and what in it matched. */
export interface Match {
  /** Of members only: the step into a period is left out. */
  names: string[];
  /** Such as `Run › Warm-up`. */
  place: string;
  /** The titles of the matching members inside it, if it is a list. */
  inside: string[];
}

interface Entry {
  anchor: string[];
  place: string;
  inside?: string;
  title: string;
  text: string;
}

const plain = (text: string): string => text.toLowerCase().replace(/[-’']/g, '');

function entriesOf(
  schema: MemberSchema,
  names: string[],
  titles: string[],
  anchor?: Pick<Entry, 'anchor' | 'place'>,
): Entry[] {
  const variants = schema.anyOf ?? [schema];
  const isList = schema.type === 'array' && String(names) !== 'periods';
  const own = anchor ?? { anchor: names, place: titles.slice(0, -1).join(' › ') };
  const options = [...(schema.options ?? []).map(([, label]) => label), ...variants.map(({ title }) => title)];
  const entry = {
    ...own,
    inside: anchor && schema.title,
    title: plain([...titles.slice(-2), names.at(-1)].join(' ')),
    text: plain([schema.description, ...options].join(' ')),
  };
  // An object that may be absent is shown whole, since its members alone would not make one.
  const inner = anchor ?? (isList || (names.length > 1 && schema.required) ? own : undefined);
  const members = (holder: MemberSchema): [string, MemberSchema][] =>
    holder.anyOf?.flatMap(members) ?? (holder.items ? members(holder.items) : Object.entries(holder.properties ?? {}));
  const isShown = schema.description && schema.const === undefined && names.length > 1;
  return [
    ...(isShown || (isList && !anchor) ? [entry] : []),
    ...members(schema).flatMap(([name, member]) =>
      entriesOf(member, [...names, name], [...titles, member.title], inner),
    ),
  ];
}

let entries: Entry[] | undefined;

/** The settings that have every word: first those that have them in their titles. */
export function findSettings(query: string): Match[] {
  entries ??= entriesOf(FORM_SCHEMA, [], []);
  const words = plain(query).split(/\s+/).filter(Boolean);
  const has = (text: string): boolean => words.length > 0 && words.every((word) => text.includes(word));
  const titled = entries.filter(({ title }) => has(title));
  const found = [
    ...titled.filter(({ inside }) => !inside),
    ...titled.filter(({ inside }) => inside),
    ...entries.filter(({ title, text }) => !has(title) && has(`${title} ${text}`)),
  ];
  const matches = new Map<string, Match>();
  for (const { anchor, place, inside } of found) {
    // What an earlier match holds is already shown.
    if (anchor.some((_, depth) => matches.has(String(anchor.slice(0, depth))))) continue;
    const match = matches.get(String(anchor)) ?? { names: anchor, place, inside: [] };
    if (inside && !match.inside.includes(inside)) match.inside.push(inside);
    matches.set(String(anchor), match);
  }
  return [...matches.values()];
}
