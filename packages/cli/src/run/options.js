import { CommandError, ExitCode } from '../errors.js';
import { isRateSet } from './rates.js';
import { REPORTS } from '../run-arguments.js';
import { list, printLines } from '../terminal/text.js';
/** RunCORSIM's own words are only remarked on, so that an old batch line still runs. */
export function checkCall(args, options, isStudy) {
  const { untilError, maxRuns, keyMeasure, workers, queue, config, processor, sync } = options;
  const refuse = (isWrong, message) => {
    if (isWrong) throw new CommandError(message, ExitCode.wrongCall);
  };
  refuse(maxRuns && !untilError, '--max-runs is the cap for --until-error. For a fixed number, give runs=N.');
  refuse(maxRuns && (args.runs ?? 0) > maxRuns, `runs=${args.runs} is more than --max-runs ${maxRuns}.`);
  for (const [name, value] of Object.entries({ 'key-measure': keyMeasure, workers, queue, config, processor })) {
    refuse(value !== undefined && !isStudy, `--${name} is for several runs. Add runs=N or --until-error.`);
  }
  if (queue !== undefined) {
    const given = {
      'rte=': args.extensions[0],
      'corsim=': args.corsim,
      'step=': args.step,
      '--check-invariants': options.checkInvariants,
    };
    const local = [
      ...args.words.filter((word) => word !== 'logrns'),
      ...Object.entries(given).flatMap(([name, value]) => (value ? [name] : [])),
    ];
    refuse(
      local.length > 0,
      `--queue sends only data and brings back only statistics, so it cannot be used with ${list(local)}.`,
    );
  }
  const notes = [];
  const idle = ['rnsfile', 'headway', 'vehicle', 'traffic'].filter((name) => args[name]).map((s) => `${s}=`);
  if (args.words.includes('trf')) idle.push('trf');
  if (!isStudy && idle.length > 0)
    notes.push(`Without runs=N, the case is run once as it is. Not used: ${list(idle)}.`);
  if (sync && !args.words.some((word) => word === 'tsd' || word === 'tid')) {
    notes.push('--sync does nothing without tsd or tid.');
  }
  printLines(process.stderr, notes);
}
export function settingsOf({ path, words, step }, options) {
  const { rates, outDir, sync, checkInvariants } = options;
  return {
    reports: words.filter((word) => word in REPORTS),
    tsd: words.includes('tsd'),
    tid: words.includes('tid'),
    sync,
    outDir,
    stepDelayMs: step,
    checkInvariants,
    inputs: rates === undefined || isRateSet(rates) ? [path] : [path, rates],
  };
}
