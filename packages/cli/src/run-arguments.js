import { existsSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import { CommandError, ExitCode } from './errors.js';
/** The words that ask for a report, and what each adds to the case's name. */
export const REPORTS = { out: '.out', csv: '.csv', actuations: '.actuations.csv' };
const WORDS = ['out', 'csv', 'actuations', 'tsd', 'tid', 'trf', 'logrns'];
export const HOOKS = ['init', 'main', 'shutdown'];
export const MAX_RUNS = 100_000;
const DAY_MILLISECONDS = 86_400_000;
const wrongCall = (message) => new CommandError(message, ExitCode.wrongCall);
/** A parser for an option or a setting. */
export function wholeNumber(least, most) {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
function seedSource(text) {
  if (/^[012]$/.test(text)) return ['constant', 'file', 'random'][Number(text)];
  throw new InvalidArgumentError(
    "Give 0 to keep the case's seed, 1 to read it from the seed file or 2 for a random one.",
  );
}
const PARSERS = {
  step: wholeNumber(0, DAY_MILLISECONDS),
  runs: wholeNumber(1, MAX_RUNS),
  headway: seedSource,
  vehicle: seedSource,
  traffic: seedSource,
  ...Object.fromEntries(['corsim', 'rnsfile', 'rte', ...HOOKS].map((name) => [name, String])),
};
function applySetting(settings, name, text) {
  if (text === '') throw new InvalidArgumentError('Put its value straight after the =, with no space.');
  const value = PARSERS[name](text);
  if (name === 'rte') return void settings.extensions.push({ module: text });
  const owner = HOOKS.includes(name) ? settings.extensions.at(-1) : settings;
  if (!owner) throw new InvalidArgumentError('Put it after the rte= that it belongs to.');
  const earlier = Reflect.get(owner, name);
  if (earlier !== undefined && earlier !== value) throw new InvalidArgumentError(`${name}= is given twice.`);
  Reflect.set(owner, name, value);
}
/** Tells the case from the words and settings, which as in RunCORSIM come in any order and letter case. */
export function readRunArguments(args) {
  const words = WORDS.filter((word) => args.some((arg) => arg.toLowerCase() === word));
  const settings = { extensions: [] };
  const others = [];
  for (const arg of args) {
    // Some shells pass on the quotation marks around a value.
    const [, given = '', text] = /^(\w+)=["“”]?(.*?)["“”]?$/s.exec(arg) ?? [];
    try {
      if (Object.hasOwn(PARSERS, given.toLowerCase())) applySetting(settings, given.toLowerCase(), text);
      else if (!words.some((word) => word === arg.toLowerCase())) others.push(arg);
    } catch (error) {
      throw error instanceof InvalidArgumentError ? wrongCall(`"${arg}" cannot be used. ${error.message}`) : error;
    }
  }
  if (others.length === 0) throw wrongCall('Name a case to run: corsim CASE.trf out csv');
  const path = others.find((arg) => existsSync(arg)) ?? others[0];
  const stray = others.toSpliced(others.indexOf(path), 1).at(0);
  if (stray === undefined) return { path, words, ...settings };
  throw wrongCall(
    `Unexpected "${stray}". A run takes one case and any of these:\n` +
      `  ${WORDS.join(' ')} ${Object.keys(PARSERS).join('= ')}=\n` +
      'Put a path with spaces in quotes, and a command such as check before the case. See corsim --help.',
  );
}
export function parseSeeds(text) {
  // Eight digits are what record 02 holds, so any run can be repeated from a .trf alone.
  // PowerShell turns the commas into spaces.
  const [headway, vehicle, traffic] = /^(\d{1,8})[, ]+(\d{1,8})[, ]+(\d{1,8})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (headway && vehicle && traffic) return { headway, vehicle, traffic };
  throw new InvalidArgumentError('Give three whole numbers from 1 to 99999999, as in "7981,7781,7581".');
}
export function parsePercent(text) {
  const percent = Number(/^(\d*\.?\d+)(%%?)?$/.exec(text)?.[1]);
  // Without its sign, 0.05 could be meant as 5%. A batch file needs the sign doubled, or left out.
  if (percent > 0 && percent <= 100 && (percent >= 1 || text.endsWith('%'))) return percent;
  throw new InvalidArgumentError(
    'Give a percentage of the mean, above 0 and up to 100, as in 5%. One under 1 needs its sign: 0.5%.',
  );
}
