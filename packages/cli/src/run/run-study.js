import { completeConfiguration } from '@corsim/outproc';
import { runnerOn, runStudy } from '@corsim/study';
import { CommandError, ExitCode } from '../errors.js';
import { dieOf, onInterrupt } from '../files/interrupts.js';
import { besideCase } from '../files/names.js';
import { drafts, removeDrafts } from '../files/drafts.js';
import { failureLines, fileLines, studyLines } from '../terminal/study-summary.js';
import { paragraphs, plural } from '../terminal/text.js';
import { converterFor } from '../units-option.js';
import { findUserCode } from './user-code.js';
import { findConfiguration, locate, pathFrom } from '../study/configuration-files.js';
import { checkWritable, chooseProcessor, processResults } from './processing.js';
import { logSeeds, readSeeds, remarkOnSeedSets } from '../study/seed-files.js';
import { StudyWatcher } from './watch-study.js';
import { explainSetupError, ownThreads, withPool } from '../study/with-pool.js';
/** For --until-error. Fewer runs than this give too rough a variance to stop on. */
const FIRST_RUNS = 10;
const MAX_RUNS = 100;
const SEED_NAMES = ['headway', 'vehicle', 'traffic'];
function lengthOf({ runs }, { untilError, maxRuns }) {
  const first = runs ?? Math.min(FIRST_RUNS, maxRuns ?? Infinity);
  const cap = maxRuns ?? Math.max(MAX_RUNS, first);
  return { runs: first, until: untilError === undefined ? undefined : { errorPercent: untilError, maxRuns: cap } };
}
function chooseSeeds(args, { seeds }, seedFile) {
  const sources = SEED_NAMES.map((name) => [name, args[name] ?? seeds?.[name] ?? 'file']);
  const isRead = seedFile !== undefined && sources.some(([, source]) => source === 'file');
  return { ...Object.fromEntries(sources), sets: isRead ? readSeeds(seedFile) : undefined };
}
function seedRemarks(seeds, options, mostRuns) {
  const constant = SEED_NAMES.filter((name) => seeds[name] === 'constant').length;
  const remarks = [];
  if (constant === 3 && mostRuns > 1) remarks.push('All three seeds are kept constant, so every run will be the same.');
  if (constant === 0 && options.seeds) remarks.push('--seeds does nothing here: none of the three is kept constant.');
  return [...remarks, ...remarkOnSeedSets(seeds.sets, mostRuns)];
}
/** However the study ends, its threads are stopped and the drafts of the runs in hand are removed. */
async function onThreads(scenario, options, data, pool) {
  let signal;
  const release = onInterrupt((received) => {
    signal = received;
    void pool.close();
  });
  try {
    return await runStudy(scenario, { ...options, runner: (job) => runnerOn(pool, job) }).catch(explainSetupError);
  } finally {
    await pool.close();
    removeDrafts(besideCase(data.input.path, '', data.settings.outDir));
    release();
    if (signal) dieOf(signal, 'The files of the runs that finished are kept, and no statistics were written.');
  }
}
function onQueue(scenario, options, where) {
  // Any trips have already been assigned.
  const loaded = { ...scenario, run: { ...scenario.run, task: 'simulate' } };
  return withPool(where, (pool) => runStudy(loaded, { ...options, runner: (job) => runnerOn(pool, job) }));
}
export async function runSeveral(input, args, options, given) {
  const { path, scenario, diagnostics } = input;
  const code = findUserCode(args);
  const found = await findConfiguration(path, options.config);
  const configuration = completeConfiguration(found.file);
  if (options.keyMeasure) configuration.keyMeasures = options.keyMeasure;
  if (options.processor !== undefined) configuration.outputProcessing = true;
  const processor = configuration.outputProcessing
    ? await chooseProcessor(options.processor, configuration, path, found.path)
    : undefined;
  const length = lengthOf(args, options);
  const seedFile = args.rnsfile ?? (configuration.seeds?.file && pathFrom(found, configuration.seeds.file));
  const seeds = chooseSeeds(args, configuration, seedFile);
  const watcher = new StudyWatcher();
  seedRemarks(seeds, options, length.until?.maxRuns ?? length.runs).forEach(watcher.print);
  const settings = {
    ...given,
    inputs: [...given.inputs, ...[found.path, seedFile].filter((each) => each !== undefined)],
  };
  if (processor) await checkWritable(processor, path, settings);
  let log = [];
  const studyOptions = {
    ...length,
    seeds,
    configuration,
    units: options.units,
    onWarning: (warning) => watcher.print(`${found.path ?? path}: ${warning}`),
    onEvent: watcher.hear,
    async onPlanned(replications) {
      watcher.planned = replications.length;
      if (!args.words.includes('logrns') && !configuration.seeds?.log) return;
      const sets = replications.map((replication) => replication.seeds);
      log = [await logSeeds(path, sets, settings, seedFile)];
    },
  };
  const data = { input, settings, code, keepInputs: args.words.includes('trf'), draftPrefix: drafts.prefix };
  const isolate = code.extensions.length > 0;
  const threads = options.queue === undefined ? ownThreads(options.workers, { data, isolate }) : undefined;
  const study = await (
    threads ? onThreads(scenario, studyOptions, data, threads) : onQueue(scenario, studyOptions, options)
  )
    .catch((error) => Promise.reject(locate(error, options.keyMeasure ? undefined : found.path)))
    .finally(() => watcher.stop());
  const { results, keyMeasures, reached } = study;
  const { runs, failures } = results;
  const faults = failureLines(results);
  let statistics = [];
  try {
    if (processor && runs.length > 0) {
      statistics = await watcher.whileWriting(() => processResults(processor, results, path, settings));
    }
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    faults.push(error.message);
  }
  const where = threads ? plural(Math.min(threads.capacity, watcher.planned), 'worker') : 'the queue';
  const isStudent = configuration.format?.distribution === 'student';
  const shown = await converterFor(options.units);
  const made = { ...length, where, seconds: watcher.elapsedSeconds, isStudent, shown };
  return {
    exitCode: faults.length > 0 ? ExitCode.badInput : ExitCode.ok,
    lines: paragraphs(studyLines(input, study, made, found.path), fileLines(watcher.files, [...log, ...statistics])),
    data: {
      status: faults.length > 0 ? 'failed' : 'simulated',
      message: faults.join('\n') || undefined,
      case: path,
      bases: input.alternative?.bases,
      driving: results.driving,
      configuration: found.path,
      runs,
      failures,
      keyMeasures,
      reached,
      ...study.troubles,
      diagnostics,
      files: [...watcher.files, ...log, ...statistics],
    },
  };
}
