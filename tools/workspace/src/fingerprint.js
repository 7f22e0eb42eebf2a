import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const NOT_SOURCE = /^(node_modules|dist|test|testing|\..*|.*\.test\.ts|.*\.md)$/;

/**
 * The files below a folder that a build can depend on.
 * @param {string} folder
 * @returns {string[]}
 */
export function sourceFiles(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.test(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? sourceFiles(join(folder, entry.name)) : join(folder, entry.name)));
}

/**
 * Changes when any of the files is edited, added, removed or moved.
 * @param {string[]} files
 * @returns {string}
 */
export function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files.filter((name) => existsSync(name))) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}
