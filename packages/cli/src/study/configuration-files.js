import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { ConfigurationError, isConfigurationText, readConfiguration } from '@corsim/outproc';
import { CommandError } from '../errors.js';
import { companionOf, inAnyCase } from '../files/companions.js';
import { readText } from '../files/read-text.js';
import { printLines } from '../terminal/text.js';
/** Where the user's saved defaults are, as a configuration like any other. */
export function defaultsPath() {
  const { CORSIM_HOME, XDG_CONFIG_HOME, APPDATA } = process.env;
  const folder = CORSIM_HOME || join(XDG_CONFIG_HOME || APPDATA || join(homedir(), '.config'), 'corsim');
  return join(folder, 'defaults.cfg');
}
/** CASE.cfg, in any letter case. Given a .cfg, it is that file. */
export function configurationOf(casePath) {
  return /\.cfg$/i.test(casePath) ? casePath : companionOf(casePath, '.cfg');
}
/** A path that a configuration gives starts from its own folder. It may have been written on Windows. */
export function pathFrom({ path = '.' }, given) {
  const from = (each) => (isAbsolute(each) ? each : join(dirname(path), each));
  if (existsSync(from(given))) return from(given);
  const found = inAnyCase(from(given.replaceAll('\\', '/')));
  return existsSync(found) ? found : from(given);
}
/** Names the file before each of its faults. */
export function locate(error, path) {
  if (!(error instanceof ConfigurationError)) return error;
  return new CommandError(path === undefined ? error.message : error.message.replace(/^/gm, () => `${path}: `));
}
export const isForeign = (path) => existsSync(path) && !isConfigurationText(readText(path));
export const foreignMessage = (path) =>
  `${path} is not JSON. It is probably from TSIS, whose format is not published, and it is left untouched.`;
export const FOREIGN_REMEDY = 'Make a new one with `corsim config NAME.cfg`, and run with --config NAME.cfg.';
/** Reads a configuration, or the shared one that it uses. */
export async function readConfigurationFile(path, user) {
  if (user !== undefined && !existsSync(path)) throw new CommandError(`${user} uses ${path}, which does not exist.`);
  if (isForeign(path)) throw new CommandError(`${foreignMessage(path)}\n${FOREIGN_REMEDY}`);
  const file = await readConfiguration(readText(path)).catch((error) => Promise.reject(locate(error, path)));
  if (file.use === undefined) return { path, file };
  if (user !== undefined) throw new CommandError(`${user} uses ${path}, which cannot itself use another.`);
  return readConfigurationFile(pathFrom({ path, file }, file.use), path);
}
export async function readDefaults() {
  return existsSync(defaultsPath()) ? readConfigurationFile(defaultsPath()) : { file: { version: 1 } };
}
/** The one that is named, or else the case's own, or else the defaults. */
export async function findConfiguration(casePath, named) {
  if (named !== undefined) return readConfigurationFile(named);
  const own = configurationOf(casePath);
  if (isForeign(own)) {
    printLines(process.stderr, [foreignMessage(own), `The default measures and format are used. ${FOREIGN_REMEDY}`]);
  } else if (existsSync(own)) return readConfigurationFile(own);
  return readDefaults();
}
