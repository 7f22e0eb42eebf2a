import type { Seeds } from '@corsim/scenario';
import { MAX_SEED, SEED_NAMES } from './seeds.js';

/** An .rns file cannot be read. The message gives the line. */
export class SeedFileError extends Error {
  override readonly name = 'SeedFileError';
}

/** Five times the runs that a command may make. */
const MAX_LINES = 500_000;

interface Line {
  number: number;
  fields: string[];
}

function refuse({ number, fields }: Line, wanted: string): never {
  throw new SeedFileError(`Line ${number} is "${fields.join(' ').slice(0, 60)}", but must be ${wanted}.`);
}

function readSet(line: Line): Seeds {
  const seeds = line.fields.map((field) => (/^\d+$/.test(field) ? Number(field) : 0));
  if (seeds.length !== 3 || seeds.some((seed) => seed < 1 || seed > MAX_SEED)) {
    refuse(line, `three seeds (headway, vehicle and traffic), each a whole number from 1 to ${MAX_SEED}`);
  }
  const [headway, vehicle, traffic] = seeds;
  return { headway, vehicle, traffic };
}

/**
 * Reads an .rns file: the number of sets, and then a line of three seeds for each. Blanks, tabs, commas or semicolons
 * may part them, as a spreadsheet saves them.
 *
 * @throws SeedFileError
 */
export function readSeedFile(text: string): Seeds[] {
  if (/\0[^\0]/.test(text)) throw new SeedFileError('It is a binary file, and a seed file is text.');
  const texts = text.split(/\r\r\n|\r\n|\r|\n/, MAX_LINES + 1);
  if (texts.length > MAX_LINES) throw new SeedFileError(`It has more than ${MAX_LINES} lines, which is the limit.`);
  const [first, ...lines] = texts
    // DOS editors end a file with Ctrl-Z, which is a control character.
    .map((line, index) => ({ number: index + 1, fields: line.split(/[\s,;"\p{Cc}]+/u, 20).filter(Boolean) }))
    .filter(({ fields }) => fields.length > 0);
  if (!first) throw new SeedFileError('It is empty. It needs the number of seed sets, and then a line for each.');
  if (!/^0*[1-9]\d*$/.test(first.fields.join(' '))) refuse(first, 'the number of seed sets that follow');

  const sets = lines.map(readSet);
  const [count] = first.fields;
  if (Number(count) === sets.length) return sets;
  throw new SeedFileError(
    `Line ${first.number} gives the number of seed sets as ${count.slice(0, 60)}, but ${sets.length} follow.`,
  );
}

/** As CORSIM lays it out. */
export function writeSeedFile(sets: readonly Seeds[]): string {
  const lines = sets.map((set) => SEED_NAMES.map((name) => String(set[name]).padStart(8)).join('\t'));
  return [sets.length, ...lines, ''].join('\r\n');
}
