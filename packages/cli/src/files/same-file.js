import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
/** The system's own answer knows drive letters and letter case, but some drives, and a pipe, have none. */
export function realPath(path) {
  for (const find of [realpathSync.native, realpathSync]) {
    try {
      return find(path);
    } catch {
      // The next way may know.
    }
  }
  return resolve(path);
}
/** Sees through links, and through letter case where the file system ignores it. */
export function isSameFile(first, second) {
  if (!existsSync(first) || !existsSync(second)) return false;
  const paths = [first, second].map(realPath);
  if (paths[0] === paths[1]) return true;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
  if (['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'].some((field) => a[field] !== b[field])) return false;
  // Some mapped drives give everything one inode, and keep times only to the second. Such a drive has no hard links.
  const hasInodes = a.ino !== 0n && a.ino !== statSync(dirname(paths[0]), { bigint: true, throwIfNoEntry: false })?.ino;
  return hasInodes || paths[0].toLowerCase() === paths[1].toLowerCase();
}
