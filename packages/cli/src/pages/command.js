import { InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from '../run-arguments.js';
import { addPoolOptions } from '../study/pool-options.js';
import { drivingOption } from '../driving-option.js';
import { unitsOption } from '../units-option.js';
const USUAL_RUNS = 10;
/** Every run's readings are kept until the page is written, at up to a few megabytes each. */
const MOST_RUNS = 1000;
const EDITIONS = ['6', '7.1'];
function timeOfDay(text) {
  const [, hours, minutes] = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text) ?? [];
  if (hours === undefined) throw new InvalidArgumentError('Give a time on the 24-hour clock, such as 07:30 or 16:45.');
  return 3600 * Number(hours) + 60 * Number(minutes);
}
const PEAK_OPTION = [
  '--peak <HH:MM>',
  'when the peak quarter hour starts (default: that of the highest demand)',
  timeOfDay,
];
function levelOrOff(text) {
  if (!/^([A-F]|off)$/i.test(text)) throw new InvalidArgumentError('Give a level from A to F, or off.');
  return text.length === 1 && text.toUpperCase();
}
const numberOrOff = (most, example) => (text) => {
  if (/^off$/i.test(text)) return false;
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a number from 0 to ${most}, such as ${example}, or off.`);
};
function nodeList(text, earlier = []) {
  // PowerShell hands on 1,2 as one argument with a space in it.
  if (!/^\d+([, ]+\d+)*$/.test(text))
    throw new InvalidArgumentError('Give node numbers with commas between, such as 1,2,5.');
  return [...earlier, ...text.split(/[, ]+/).map(Number)];
}
/** The commands that end in a page for a client. */
export function addPageCommands(program, start) {
  const pageCommand = (name, leastRuns, usualPage, example) =>
    addPoolOptions(
      program
        .command(name)
        .option('--runs <count>', 'runs of each case', wholeNumber(leastRuns, MOST_RUNS), USUAL_RUNS)
        .option(
          '-o, --output <page>',
          `the .html to write, with an .xlsx${name === 'compare' ? ' and a .docx' : ''} beside it (default: ${usualPage})`,
        )
        .addOption(drivingOption())
        .addOption(unitsOption())
        .option('--title <text>', "the page's title")
        .option('--rnsfile <file>', 'a seed file to use in place of the built-in seeds'),
    )
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  corsim ${name} ${example}`);
  pageCommand('report', 1, 'CASE.report.html', 'main.trf --runs 10 --output main.html')
    .description('write a page of levels of service, queues, throughput and speeds')
    .argument('<CASE>', 'a .trf file or scenario JSON')
    .option(...PEAK_OPTION)
    .addOption(new Option('--hcm <edition>', "the HCM's edition, for levels of service").choices(EDITIONS).default('6'))
    .action((path, options) => start(async () => (await import('./report.js')).report(path, options)));
  pageCommand('compare', 2, 'BASE.compare.html', 'existing.trf retimed.trf widened.trf --runs 20 --output options.html')
    .description('run alternatives on the same seeds, test how they differ from a base, and write the impact study')
    .argument('<BASE>', 'a .trf file or scenario JSON')
    .argument('<ALTERNATIVE...>', 'the cases to compare with it')
    .option('--independent-seeds', 'give each case seeds of its own')
    .option(...PEAK_OPTION)
    .option('--against <case>', 'the no-build case (default: the second of three or more, and else the base)')
    .option('--nodes <list>', 'the intersections of the impact study, in order (default: all)', nodeList)
    .option('--los <level>', 'the worst level of service accepted, or off (default: D)', levelOrOff)
    .option(
      '--delay-increase <seconds>',
      'the most accepted over the no-build case, or off (default: 10)',
      numberOrOff(3600, '5'),
    )
    .option('--vc <ratio>', 'the highest volume over capacity accepted, or off (default: 1)', numberOrOff(5, '0.9'))
    .option(
      '--storage <percent>',
      'the most of its storage that a queue may take, or off (default: 100)',
      numberOrOff(1000, '90'),
    )
    .action((base, alternatives, options) =>
      start(async () => (await import('./compare.js')).compareCases([base, ...alternatives], options)),
    );
}
