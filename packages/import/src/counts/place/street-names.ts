import { wordsOf } from '../read/words.js';

/** A street's name, without the words that people spell in many ways or leave out. */
export interface StreetName {
  words: string[];
  /** Such as `rd`. */
  kind?: string;
}

const spellings = (table: string): Map<string, string> =>
  new Map(table.split(', ').flatMap((names) => names.split(' ').map((name) => [name, names.split(' ')[0]] as const)));

const KINDS = spellings(
  'rd road, st street, ave av avenue, blvd bl boulevard, dr drive, ln lane, pkwy pky parkway, ct court, pl place, ' +
    'cir circle, trl trail, ter terrace, way wy, expy expressway, fwy freeway, hwy highway, pike pk',
);

const WORDS = spellings(
  'nb northbound, sb southbound, eb eastbound, wb westbound, i interstate ih, mt mount, ft fort, st saint, ramp ramps, ' +
    '1 first, 2 second, 3 third, 4 fourth, 5 fifth, 6 sixth, 7 seventh, 8 eighth, 9 ninth, 10 tenth',
);

const COMPASS = /^([nsew]|[ns][ew]|(north|south)?(east|west)?)$/;

export function streetNamed(text: string): StreetName {
  const all = wordsOf(text)
    .replace(/\b(\d+)(st|nd|rd|th)\b/g, '$1')
    .replace(/(?<=\p{L})(?=\d)/gu, ' ')
    .split(' ')
    .map((word) => WORDS.get(word) ?? word);
  // "North St" and "E St" are nothing without their first word.
  const named = all.filter((word) => !COMPASS.test(word));
  const words = named.some((word) => !KINDS.has(word)) ? named : all;
  const kind = words.length > 1 ? KINDS.get(words.at(-1)!) : undefined;
  return { words: (kind ? words.slice(0, -1) : words).map((word) => KINDS.get(word) ?? word).filter(Boolean), kind };
}

/** The streets in a junction's name, such as `0412) Main St & Oak Ave / Elm Dr`. */
export const streetsIn = (name: string): StreetName[] =>
  name
    .slice(0, 300)
    .replace(/^#?\d+ ?[).:_-]+ ?(?=\D)|\(.*?\)/g, '')
    .split(/[&@/+;,]| (?:and|at|x|-|–) |_(?:and|at)_/i)
    .map(streetNamed)
    .filter(({ words }) => words.length > 0);

/** From 0 to 1. One name has to hold all the words of the other. */
export function likeness(a: StreetName, b: StreetName): number {
  const [short, long] = a.words.length <= b.words.length ? [a.words, b.words] : [b.words, a.words];
  const isSame = a.words.join('') === b.words.join('');
  if (short.length === 0 || (!isSame && !short.every((word) => long.includes(word)))) return 0;
  const share = isSame ? 1 : short.length / long.length;
  if (!a.kind || !b.kind || a.kind === b.kind) return share;
  // Sheets mix up Road and Drive, but 7th Street and 7th Avenue are two streets.
  return short.every((word) => /^\d+$/.test(word)) ? 0 : 0.8 * share;
}
