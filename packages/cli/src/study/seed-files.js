import { existsSync } from 'node:fs';
import { readSeedFile, SeedFileError, writeSeedFile } from '@corsim/study';
import { CommandError } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readText } from '../files/read-text.js';
import { isSameFile } from '../files/same-file.js';
import { writeFiles } from '../files/write-files.js';
import { plural } from '../terminal/text.js';
export function readSeeds(path) {
  if (!existsSync(path)) {
    throw new CommandError(`There is no seed file ${path}. Name another, or none to use the built-in seeds.`);
  }
  try {
    return readSeedFile(readText(path));
  } catch (error) {
    throw error instanceof SeedFileError ? new CommandError(`${path}: ${error.message}`) : error;
  }
}
/** Writes CASE.rns, or CASE.used.rns if the seeds were read from CASE.rns, and returns which. */
export async function logSeeds(casePath, sets, { outDir, inputs }, seedFile) {
  const usual = besideCase(casePath, '.rns', outDir);
  const path = seedFile && isSameFile(seedFile, usual) ? besideCase(casePath, '.used.rns', outDir) : usual;
  await writeFiles(seedFile ? [...inputs, seedFile] : inputs, (open) => open(path).write(writeSeedFile(sets)));
  return path;
}
/** Nothing, if the seed file has a set for every run. */
export function remarkOnSeedSets(sets, runs) {
  if (!sets || sets.length >= runs) return [];
  return [`The seed file has ${plural(sets.length, 'set')}. Any later run gets generated seeds.`];
}
