import { InvalidArgumentError } from 'commander';
import { drivingOption } from '../driving-option.js';
import { unitsOption } from '../units-option.js';
import { MAX_RUNS, wholeNumber } from '../run-arguments.js';
import { addPoolOptions } from '../study/pool-options.js';
const OBJECTIVES = {
  delay: 'delay',
  stops: 'stops',
  'person-delay': 'personDelay',
  fuel: 'fuel',
  progression: 'progression',
};
const LOCKS = {
  cycle: 'cycle',
  offset: 'offset',
  offsets: 'offset',
  splits: 'splits',
  sequence: 'sequence',
};
/** PowerShell turns the commas into spaces. */
const itemsOf = (text) => text.trim().split(/[\s,]+/);
function parseObjective(text) {
  if (Object.hasOwn(OBJECTIVES, text)) return OBJECTIVES[text];
  throw new InvalidArgumentError(`The objectives are ${Object.keys(OBJECTIVES).join(', ')}.`);
}
function parseNumbers(text, earlier = []) {
  if (itemsOf(text).every((item) => /^0*[1-9]\d*$/.test(item))) return [...earlier, ...itemsOf(text).map(Number)];
  throw new InvalidArgumentError('Give whole numbers from 1, with commas between them.');
}
function parseRoute(text, earlier = []) {
  const [, name, list] = /^(?:(.+)=)?\s*(\d+(?:[\s,]+\d+)+|\d+(?:\s*\.\.\s*\d+)+)\s*$/.exec(text) ?? [];
  if (list === undefined) return [...earlier, { name: text }];
  const nodes = list.split(/\D+/).map(Number);
  return [...earlier, { name: name ?? `Nodes ${nodes[0]} to ${nodes.at(-1)}`, nodes, isOneWay: list.includes('..') }];
}
function parseLock(item) {
  if (/^\d+$/.test(item)) return { node: Number(item) };
  const [, node, phase, name] = /^(?:(\d+):)?(?:split(\d+)|([a-z]+))$/.exec(item) ?? [];
  const where = node === undefined ? {} : { node: Number(node) };
  if (phase !== undefined) return { ...where, value: 'splits', phase: Number(phase) };
  if (Object.hasOwn(LOCKS, name)) return { ...where, value: LOCKS[name] };
  throw new InvalidArgumentError(
    'Give cycle, offset, splits, sequence or one split, as in offset, 12:cycle or 12:split4.',
  );
}
function parseCycle(text) {
  const [, least, most = least] = /^(\d{1,3})(?:[:-](\d{1,3}))?$/.exec(text) ?? [];
  if (Number(least) >= 1 && Number(least) <= Number(most)) return [Number(least), Number(most)];
  throw new InvalidArgumentError('Give whole seconds: one cycle, or the shortest and the longest, as in 80:120.');
}
const parseLimit = (text) => (text === 'none' ? Infinity : wholeNumber(1, 9999)(text));
const HELP = `
A route is a street's name, or nodes that it passes: 1,9 or "Main=1,5,9" for both directions, and 1..9 for one.
A lock is cycle, offset, splits, sequence (lead or lag) or a phase's split, as in split4. It holds for every
signal, or for one as in 12:offset. A node alone locks all of that signal.

Examples:
  corsim optimize main.trf --output timed.trf
  corsim optimize main.trf --output timed.trf --signals 1,2,3 --cycle 80:120 --lock 1:offset
  corsim optimize utdf.csv --output timed.json --objective progression --route "Grand Ave"`;
export function addOptimizeCommand(program, start) {
  addPoolOptions(program.command('optimize').alias('optimise'))
    .description('retime the signals by simulation; run it again to resume')
    .argument('<CASE>', 'a .trf file, scenario JSON, or a file that can be imported')
    .requiredOption('-o, --output <file>', 'the retimed case, as .trf or .json; its page and any UTDF go beside it')
    .option('--objective <name>', `one of ${Object.keys(OBJECTIVES).join(', ')} (default: delay)`, parseObjective)
    .option('--route <route>', 'a street for progression, and to report on; may be repeated', parseRoute)
    .option('--signals <nodes>', 'retime only these', parseNumbers)
    .option('--periods <numbers>', 'also start a new plan in these periods, or in all', (text, earlier) =>
      text === 'all' || earlier === 'all' ? 'all' : parseNumbers(text, earlier),
    )
    .option('--lock <values>', 'keep these as they are; may be repeated', (text, earlier = []) => [
      ...earlier,
      ...itemsOf(text).map(parseLock),
    ])
    .option('--cycle <least:most>', 'bounds on every cycle, in seconds (default: 40:150)', parseCycle)
    .option('--no-half-cycles', 'let no signal run twice in the cycle')
    .option('--min-green <seconds>', 'at pretimed signals (default: 10, or 5 for turns)', wholeNumber(1, 999))
    .option('--keep-short-splits', 'let a split that is too short for its pedestrians stay so')
    .option('--max-delay <seconds>', "the limit on any movement's delay, or none (default: 120)", parseLimit)
    .option(
      '--budget <runs>',
      'the most runs in all (default: 200 and 40 a signal, up to 600)',
      wholeNumber(40, MAX_RUNS),
    )
    .option('--title <text>', "the page's title")
    .option(
      '--utdf <file>',
      'the Synchro file that the case came from, if it has moved; may be repeated',
      (path, earlier = []) => [...earlier, path],
    )
    .addOption(drivingOption())
    .addOption(unitsOption())
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action((path, options) => start(async () => (await import('./optimize.js')).optimizeCase(path, options)));
}
