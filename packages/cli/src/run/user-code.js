import { basename, dirname, win32 } from 'node:path';
import { CommandError, reasonOf } from '../errors.js';
import { findModule, loadModule, unsuitable } from './modules.js';
import { HOOKS } from '../run-arguments.js';
import { printLines } from '../terminal/text.js';
export function findUserCode({ path, corsim, extensions }) {
  const folders = ['.', dirname(path)];
  // An old batch line may spell out the standard engine, for which the built-in one stands.
  const isStandard = corsim !== undefined && win32.basename(corsim).toLowerCase() === 'corsim.dll';
  if (isStandard) {
    printLines(process.stderr, [
      `${corsim} is a Windows DLL, which cannot be loaded, so the built-in engine is used. ` +
        'Leave corsim= out, or name a JavaScript module that exports Simulation.',
    ]);
  }
  return {
    engine: corsim === undefined || isStandard ? undefined : findModule('engine', corsim, folders),
    extensions: extensions.map((choice) => ({ ...choice, ...findModule('extension', choice.module, folders) })),
  };
}
/** The functions may be the module's exports, or belong to its default export or to what that returns. */
async function loadExtension(choice) {
  const exports = await loadModule('extension', choice);
  const functionOf = (owner, hook) => Reflect.get(owner, choice[hook] ?? hook);
  let owner = exports;
  try {
    if (!HOOKS.some((hook) => functionOf(exports, hook))) {
      const given = exports['default'] ?? exports;
      owner = Object(typeof given === 'function' ? await given() : given);
    }
  } catch (error) {
    throw new CommandError(`Cannot create the extension ${choice.name}: ${reasonOf(error)}`);
  }
  const name = Reflect.get(owner, 'name');
  const extension = { name: typeof name === 'string' ? name : basename(choice.name) };
  for (const hook of HOOKS) {
    const found = functionOf(owner, hook);
    if (typeof found === 'function') extension[hook] = found.bind(owner);
    else if (choice[hook] !== undefined) {
      const has = Object.keys(owner).join(', ') || 'nothing';
      throw new CommandError(
        `The extension ${choice.name} has no function ${choice[hook]} for ${hook}=. It has ${has}.`,
      );
    }
  }
  if (!HOOKS.some((hook) => extension[hook])) throw unsuitable('extension', choice);
  return extension;
}
async function loadEngine(module) {
  const Engine = (await loadModule('engine', module))['Simulation'];
  if (typeof Engine !== 'function' || !Engine.prototype?.runAsync) throw unsuitable('engine', module);
  return Engine;
}
export async function loadUserCode(code) {
  const extensions = [];
  for (const choice of code.extensions) extensions.push(await loadExtension(choice));
  return { Engine: code.engine && (await loadEngine(code.engine)), extensions };
}
