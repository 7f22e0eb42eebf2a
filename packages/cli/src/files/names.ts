import { join, parse } from 'node:path';

/** The case's path with another ending, and in another folder if one is given. */
export function besideCase(path: string, suffix: string, folder?: string): string {
  const { dir, name } = parse(path);
  return join(folder ?? dir, name + suffix);
}
