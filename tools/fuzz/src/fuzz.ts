import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bundleSearch } from './bundle.js';
import { Tally } from './search.js';
import type { Discovery, SearchData } from './search.js';

const MAX_INPUT_BYTES = 1 << 17;
const MAX_HEAP_MEGABYTES = 512;

export interface FuzzOptions {
  /** A module that exports a `target`. */
  module: string;
  /** The files whose branches guide the search. */
  watched: RegExp;
  /** Keeps the corpus from one search to the next, and each input that shows a fault. */
  folder: string;
  samples: Uint8Array[];
  seed: number;
  /** The search ends at whichever of these two comes first. */
  seconds: number;
  executions: number;
  /** One input that takes this long is a hang. It is processor time, so that a busy machine is not taken for one. */
  hangSeconds: number;
}

export interface Findings {
  executions: number;
  accepted: number;
  branchesTaken: number;
  branches: number;
  cpuSeconds: number;
  /** One for each place at which the reader broke. A hang or a lack of memory ends the search. */
  faults: { fault: string; path: string }[];
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function save(folder: string, input: Uint8Array): string {
  const path = join(folder, createHash('sha1').update(input).digest('hex').slice(0, 12));
  writeFileSync(path, input);
  return path;
}

/** The message without its particulars, and the function that threw it. */
const kindOf = (fault: string): string =>
  `${fault
    .split('\n', 1)[0]
    .replace(/["/].*|\d+/g, '')
    .slice(0, 80)} ${/\n\s+at (\S+)/.exec(fault)?.[1]}`;

export async function fuzz(options: FuzzOptions): Promise<Findings> {
  const { folder, seed, executions, seconds, hangSeconds } = options;
  const [corpusFolder, faultFolder] = ['corpus', 'faults'].map((name) => join(folder, name));
  for (const each of [corpusFolder, faultFolder]) mkdirSync(each, { recursive: true });
  const bundle = join(folder, 'search.cjs');
  await bundleSearch(options.module, options.watched, bundle);

  // Earlier faults are tried again first, to show that they are mended.
  const kept = [faultFolder, corpusFolder].flatMap((each) =>
    readdirSync(each).map((name) => readFileSync(join(each, name))),
  );
  const tally = new Uint32Array(new SharedArrayBuffer(4 * Tally.count));
  const current = new Uint8Array(new SharedArrayBuffer(MAX_INPUT_BYTES));
  const workerData: SearchData = { seed, executions, corpus: [...options.samples, ...kept], tally, current };
  const resourceLimits = { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES };
  const worker = new Worker(bundle, { workerData, resourceLimits, execArgv: [] });

  const faults = new Map<string, Findings['faults'][number]>();
  const note = (fault: string, input: Uint8Array = current.slice(0, tally[Tally.inputLength])): void => {
    if (!faults.has(kindOf(fault))) faults.set(kindOf(fault), { fault, path: save(faultFolder, input) });
  };
  worker.on('message', ({ input, fault }: Discovery) => (fault ? note(fault, input) : save(corpusFolder, input)));
  worker.on('error', (error) => note(error.stack ?? error.message));

  const started = { at: performance.now(), cpuSeconds: cpuSeconds() };
  let progress = { executions: 0, cpuSeconds: started.cpuSeconds };
  const watchdog = setInterval(() => {
    const now = { executions: tally[Tally.executions], cpuSeconds: cpuSeconds() };
    if (now.executions === 0 || now.executions > progress.executions) progress = now;
    const hangs = now.cpuSeconds - progress.cpuSeconds > hangSeconds;
    if (hangs) note(`The reader had not finished after ${hangSeconds} s.`);
    if (hangs || performance.now() - started.at > 1000 * seconds) void worker.terminate();
  }, 100);
  await new Promise((resolve) => worker.on('exit', resolve));
  clearInterval(watchdog);

  return {
    executions: tally[Tally.executions],
    accepted: tally[Tally.accepted],
    branchesTaken: tally[Tally.branchesTaken],
    branches: tally[Tally.branches],
    cpuSeconds: cpuSeconds() - started.cpuSeconds,
    faults: [...faults.values()],
  };
}
