// Files that were named on Windows, where letter case does not count, are found on systems where it does.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { CommandError } from '../errors.js';
import { list } from '../terminal/text.js';
import { besideCase } from './names.js';
/** macOS stores an accent apart from its letter. */
const folded = (name) => name.normalize().toLowerCase();
/** The files of a path's folder that have its name, in any letter case. */
function namesakes(path) {
  try {
    const names = readdirSync(dirname(path)).filter((name) => folded(name) === folded(basename(path)));
    return names.sort().map((name) => join(dirname(path), name));
  } catch {
    // A folder that cannot be listed has none.
    return [];
  }
}
function theOnly(found, wanted) {
  if (found.length < 2) return found[0] ?? wanted;
  throw new CommandError(`Cannot tell which is ${wanted}: ${list(found)} differ only in letter case. Rename one.`);
}
/** A path as it is spelt on the disk. The parts of it that are not there stay as they were given. */
export function inAnyCase(path) {
  if (existsSync(path) || dirname(path) === path) return path;
  const wanted = join(inAnyCase(dirname(path)), basename(path));
  return existsSync(wanted) ? wanted : theOnly(namesakes(wanted), wanted);
}
/** The file beside another that has its name and this ending. If there is none, the name that it would have. */
export function companionOf(path, ending) {
  const wanted = besideCase(path, ending);
  if (existsSync(wanted)) return wanted;
  const found = namesakes(wanted);
  const own = found.filter((each) => parse(each).name === parse(path).name);
  // Where Main.trf and main.trf are two cases, neither takes the other's files.
  return theOnly(own.length > 0 || namesakes(path).length > 1 ? own : found, wanted);
}
