import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve as resolveImport } from 'import-meta-resolve';
import { CommandError, ExitCode, reasonOf } from '../errors.js';
const ROLES = {
  extension: 'Write the extension as a JavaScript module that exports init, main and shutdown, and give rte=FILE.js.',
  engine: 'Leave corsim= out to use the built-in engine, or name a JavaScript module that exports Simulation.',
  'output processor': 'Name a JavaScript module whose default export has a process function.',
};
/** The ways in which a name can lead from a folder to a file: as a path, a package's folder or an installed package. */
function lookUps(name, folder) {
  const path = resolve(folder, name);
  const installed = (specifier, from) => fileURLToPath(resolveImport(specifier, pathToFileURL(join(from, '/')).href));
  return [
    () => path,
    () => installed(JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')).name, path),
    () => createRequire(import.meta.url).resolve(path),
    () => installed(name, resolve(folder)),
  ];
}
/** Looks for a file or a package from each of the user's folders in turn, and never from where corsim is installed. */
export function findModule(role, name, folders) {
  if (/\.dll$/i.test(name)) {
    const message = `${name} is a Windows DLL, which cannot be loaded. ${ROLES[role]} See docs/develop/extending.md.`;
    throw new CommandError(message, ExitCode.wrongCall);
  }
  for (const lookUp of folders.flatMap((folder) => lookUps(name, folder))) {
    try {
      const path = lookUp();
      if (existsSync(path) && statSync(path).isFile()) return { name, path };
    } catch {
      // The next way may find it.
    }
  }
  const places = [...new Set(folders.map((folder) => resolve(folder)))].join(' or ');
  throw new CommandError(`Cannot find the ${role} ${name}: it is not a file or an installed package in ${places}.`);
}
export async function loadModule(role, { name, path }) {
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    const hint = error instanceof SyntaxError ? `\nThis shows where: node --check "${path}"` : '';
    throw new CommandError(`Cannot load the ${role} ${name}: ${reasonOf(error)}${hint}`);
  }
}
/** For a module that loaded, but is not what it was named as. */
export function unsuitable(role, { name }) {
  return new CommandError(`${name} is not an ${role}. ${ROLES[role]}`);
}
