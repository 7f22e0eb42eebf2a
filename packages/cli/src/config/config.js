import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { completeConfiguration, configurationSchema } from '@corsim/outproc';
import { CommandError, ExitCode } from '../errors.js';
import { isSameFile } from '../files/same-file.js';
import { writeFiles } from '../files/write-files.js';
import { withFiles } from '../outcome.js';
import * as files from '../study/configuration-files.js';
/** A list stays on one line, where it is easier to edit. */
function toText(file) {
  const lists = /\[\n(\s*"(?:[^"\\]|\\.)*",?\n)+\s*\]/g;
  const join = (list) => list.replace(/,\n\s*/g, ', ').replace(/\n\s*/g, '');
  return `${JSON.stringify(file, undefined, 2).replace(lists, join)}\n`;
}
async function save(path, file, inputs = []) {
  const written = await writeFiles(inputs, (open) => open(path).write(toText(file)));
  return withFiles({ exitCode: ExitCode.ok, lines: [], data: { status: 'configured' } }, written.files);
}
/** With forward slashes, which every system reads. */
function pathBetween(configuration, path) {
  const between = relative(dirname(configuration), path).replaceAll(sep, '/');
  return isAbsolute(between) || between.startsWith('../') ? between : `./${between}`;
}
/** A copy's paths still lead to the same files. A package's name stays as it is. */
function copyFor(target, source) {
  const file = structuredClone(source.file);
  const moved = (given) => (isAbsolute(given) ? given : pathBetween(target, files.pathFrom(source, given)));
  const isLocal = (given) => given.startsWith('.') || existsSync(files.pathFrom(source, given));
  if (file.seeds?.file) file.seeds.file = moved(file.seeds.file);
  if (file.processor && isLocal(file.processor.module)) file.processor.module = moved(file.processor.module);
  if (file.$schema && isLocal(file.$schema)) file.$schema = moved(file.$schema);
  return file;
}
/** Objects belong to one network, so they are no part of the defaults. */
function partOf(file, part) {
  const { measures, format } = completeConfiguration(file);
  return { measures: { measures }, format: { format }, all: { measures, format } }[part];
}
async function takeFrom(target, other, { use, force }) {
  const source = await files.readConfigurationFile(files.configurationOf(other));
  if (existsSync(target) && !force && !isSameFile(target, source.path)) {
    throw new CommandError(`${target} already exists. Add --force to replace it.`);
  }
  const file = use === undefined ? copyFor(target, source) : { version: 1, use: pathBetween(target, source.path) };
  return save(target, file, [source.path]);
}
export async function configure(path, options) {
  const { copy, use, saveDefaults, loadDefaults, schema } = options;
  if (schema !== undefined && path === undefined) return save(schema, configurationSchema());
  if (schema !== undefined || path === undefined) {
    throw new CommandError('Name a case or a .cfg, or else give only --schema FILE.json.', ExitCode.wrongCall);
  }
  const target = files.configurationOf(path);
  if (target !== path && !existsSync(path)) throw new CommandError(`There is no case ${path}.`);
  if (files.isForeign(target)) throw new CommandError(`${files.foreignMessage(target)}\n${files.FOREIGN_REMEDY}`);
  const other = copy ?? use;
  if (other !== undefined) return takeFrom(target, other, options);
  if (!existsSync(target) && !saveDefaults) {
    return save(target, completeConfiguration(partOf((await files.readDefaults()).file, loadDefaults ?? 'all')));
  }
  const own = await files.readConfigurationFile(target);
  if (saveDefaults) {
    return save(files.defaultsPath(), { ...(await files.readDefaults()).file, ...partOf(own.file, saveDefaults) });
  }
  if (loadDefaults) return save(own.path, { ...own.file, ...partOf((await files.readDefaults()).file, loadDefaults) });
  return {
    exitCode: ExitCode.ok,
    lines: [`${target}${own.path === target ? '' : ` uses ${own.path}, which`} is valid, and is left as it is.`],
    data: { status: 'checked', path: own.path, configuration: completeConfiguration(own.file) },
  };
}
