import { InvalidArgumentError, Option } from 'commander';
import { MAX_RUNS, wholeNumber } from '../run-arguments.js';
import { addPoolOptions } from '../study/pool-options.js';
import { drivingOption } from '../driving-option.js';
import { unitsOption } from '../units-option.js';
const USUAL_RUNS = 10;
const MOST_RUNS = 1000;
const KINDS = {
  headway: 'headway',
  'lost-time': 'lostTime',
  speed: 'speed',
  sensitivity: 'sensitivity',
  'sign-distance': 'signDistance',
  demand: 'demand',
};
function parseKind(text) {
  const letters = text.replace(/[-_ ]/g, '').toLowerCase();
  const kind = Object.values(KINDS).find((each) => each.toLowerCase() === letters);
  if (kind) return kind;
  throw new InvalidArgumentError(`The parameters are ${Object.keys(KINDS).join(', ')}.`);
}
const parseKinds = (text, earlier = []) => [
  ...earlier,
  // PowerShell turns the commas into spaces, and two of the names may be written with one.
  ...text
    .trim()
    .split(/ *, *|(?<!lost|sign| ) +/i)
    .map(parseKind),
];
function parseBounds(text, earlier = {}) {
  const [, name, least, most] = /^(.+)=(\d*\.?\d+)%?[:-](\d*\.?\d+)%?$/.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError('Give a parameter, its least and its most, as in headway=1.8:2.4.');
  if (parseKind(name) in earlier) throw new InvalidArgumentError(`The bounds of ${name} are given twice.`);
  return { ...earlier, [parseKind(name)]: [Number(least), Number(most)] };
}
const FIELD_HELP = `
FIELD has the columns upNode, downNode, startSeconds, endSeconds and any of volume (vehicles in the
span), speed (mph) and travelTime (s); and optionally movement, day and via. Clock times also work.
A street approach or movement may also have saturationFlow (veh/h a lane), delay (control delay, s a
vehicle), and queueMean, queue95 or queueMax: the mean, 95th percentile or greatest of each cycle's
longest queue, in feet, or as in "queueMax (veh)" or "queueMax (m)".
FIELD may also be turning counts by junction, in any layout that "corsim import --counts" takes.`;
/** The commands that hold a case against field data. */
export function addCalibrationCommands(program, start) {
  const fieldCommand = (name, runs, examples) =>
    addPoolOptions(program.command(name))
      .argument('<CASE>', 'a .trf file, scenario JSON, or a file that can be imported')
      .argument('<FIELD...>', 'counts, speeds, travel times, queues, saturation flows and delays, as CSV or .xlsx')
      .option('--runs <count>', runs, wholeNumber(1, MOST_RUNS), USUAL_RUNS)
      .addOption(new Option('--tests <edition>', "only that edition's tests").choices(['2004', '2019']))
      .addOption(drivingOption())
      .addOption(unitsOption('cases, field data, thresholds, bounds'))
      .option('--thresholds <file>', "JSON with your agency's thresholds")
      .option('--sites <file>', 'turning counts: a sheet of site and node, for sites that match no node')
      .option('--days <days>', 'turning counts: dates, ranges or days of the week (default: all)')
      .option('--day-first', 'turning counts: read 03/04/2025 as 3 April')
      .option('--title <text>', "the page's title")
      .option('--json', 'print the result as JSON')
      .addHelpText(
        'after',
        `${FIELD_HELP}\n\nExamples:${examples.map((line) => `\n  corsim ${name} ${line}`).join('')}`,
      );
  fieldCommand('validate', 'runs whose mean is tested', [
    'main.trf counts.csv',
    'main.trf counts.xlsx --output validation.html',
  ])
    .description("test a case against field data by FHWA's criteria; exits 1 if it fails")
    .option('-o, --output <page>', 'an .html to write, with an .xlsx beside it')
    .action((path, field, options) =>
      start(async () => (await import('./validate.js')).validateCase(path, field, options)),
    );
  fieldCommand('calibrate', 'runs on fresh seeds that check the fit', [
    'main.trf counts.csv --output fitted.trf',
    'main.trf counts.csv --output fitted.trf --fit headway,speed --bounds headway=1.8:2.4',
  ])
    .description("fit a case's parameters to field data; run it again to resume")
    .requiredOption('-o, --output <file>', 'the fitted case, as .trf or .json')
    .option('--page <page>', 'an .html of the changes and the check, with an .xlsx beside it')
    .option('--fit <parameters>', `only these, of ${Object.keys(KINDS).join(',')}`, parseKinds)
    .option('--demand', 'fit the entry volumes too')
    .option('--bounds <name=least:most>', "a parameter's bounds; may be repeated", parseBounds)
    .option(
      '--budget <runs>',
      'the most runs in all (default: 100 a parameter, at least 600)',
      wholeNumber(1, MAX_RUNS),
    )
    .action((path, field, options) =>
      start(async () => (await import('./calibrate.js')).calibrateCase(path, field, options)),
    );
}
