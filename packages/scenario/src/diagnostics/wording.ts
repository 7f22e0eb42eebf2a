import type { LinkRef } from '../model/common.js';

export const linkName = (link: LinkRef): string => `(${link.upNode},${link.downNode})`;

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly (string | number)[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const columnsName = ([first, last]: readonly [number, number]): string =>
  first === last ? `column ${first}` : `columns ${first}-${last}`;

export const recordName = (type: number): string => `record ${String(type).padStart(2, '0')}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Names the first character of a text that cannot be seen, if there is one other than a blank. */
export function characterName(text: string): string | undefined {
  const [character] = /(?! )[\p{C}\p{Z}]/u.exec(text) ?? [];
  if (character === undefined) return undefined;
  if (character === '\t') return 'a tab';
  return `the character U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}
