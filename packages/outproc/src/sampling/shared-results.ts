import { resultsOf, type Results, type RunView } from '@corsim/txd';

const latest = new WeakMap<RunView, { time: number; results: Results }>();

/** `resultsOf`, worked out once for all the collectors that ask at the same moment of a run. */
export function sharedResultsOf(run: RunView): Results {
  if (latest.get(run)?.time !== run.time) latest.set(run, { time: run.time, results: resultsOf(run) });
  return latest.get(run)!.results;
}
