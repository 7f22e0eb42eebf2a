import { extname } from 'node:path';
import { createCollector } from '@corsim/outproc';
import type { Job, Replicate } from '@corsim/study';
import { replicateAlone } from '@corsim/study/internal';
import { serveRuns } from '@corsim/study/threads';
import { writeTrfBytes } from '@corsim/trf';
import { reasonOf } from './errors.js';
import { besideCase } from './files/names.js';
import { drafts } from './files/drafts.js';
import { toJson } from './files/write-case.js';
import { writeFiles } from './files/write-files.js';
import { runOnce } from './run/simulate.js';
import type { RunnableCase, RunSettings } from './run/simulate.js';
import type { LoadedCode, UserCode } from './run/user-code.js';
import { withSeeds } from './run/with-seeds.js';

export interface WorkerData {
  input: RunnableCase;
  settings: RunSettings;
  code: UserCode;
  /** The word `trf`. */
  keepInputs: boolean;
  draftPrefix: string;
}

async function keepInput({ path, file, scenario }: RunnableCase, { inputs }: RunSettings): Promise<string[]> {
  return (await writeFiles(inputs, (open) => open(path).write(file ? writeTrfBytes(file) : toJson(scenario)))).files;
}

/** The runs of `runs=N`, which may write files and use the user's code. */
async function prepareRuns(
  job: Job,
  { input, settings, code, keepInputs, draftPrefix }: WorkerData,
): Promise<Replicate> {
  drafts.prefix = draftPrefix;
  const hasCode = code.engine !== undefined || code.extensions.length > 0;
  const { reports, tsd, tid, stepDelayMs, checkInvariants } = settings;
  if (!(hasCode || keepInputs || reports.length > 0 || tsd || tid || stepDelayMs || checkInvariants)) {
    // Any trips have already been assigned.
    const { scenario } = job;
    return replicateAlone({ ...job, scenario: { ...scenario, run: { ...scenario.run, task: 'simulate' } } });
  }
  const loaded: LoadedCode = hasCode ? await (await import('./run/user-code.js')).loadUserCode(code) : {};

  return async ({ run, seeds }, report) => {
    const path = besideCase(input.path, `_${run}${input.imported ? '.json' : extname(input.path)}`, settings.outDir);
    const collectors = job.plans.map(createCollector);
    const files: string[] = [];
    try {
      const own = withSeeds({ ...input, path }, seeds);
      if (keepInputs) files.push(...(await keepInput(own, settings)));
      const { result, files: written } = await runOnce(own, settings, {
        ...loaded,
        sinks: [...collectors, { message: (message) => report({ message }) }],
        progress: ({ progress }) => report({ progress }),
      });
      files.push(...written);
      return 'error' in result ? { ...result, files } : { values: collectors.map(({ values }) => values), files };
    } catch (error) {
      return { error: reasonOf(error), files };
    }
  };
}

serveRuns<WorkerData | undefined>((job, data) => (data ? prepareRuns(job, data) : replicateAlone(job)));
