import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
/** The case's path with another ending, and in another folder if one is given. */
export function besideCase(path, suffix, folder) {
  const { dir, name } = parse(path);
  return join(folder ?? dir, name + suffix);
}
/** For `main.out` and `new`, the first of `main.new.out`, `main.new2.out` and so on that is free. */
export function unusedName(path, label) {
  for (let count = 1; ; count++) {
    const name = besideCase(path, `.${label}${count > 1 ? count : ''}${parse(path).ext}`);
    if (!existsSync(name)) return name;
  }
}
