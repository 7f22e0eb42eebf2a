import { extname } from 'node:path';
import { createCollector } from '@corsim/outproc';
import { localRunner } from '@corsim/study';
import { serveRuns } from '@corsim/study/threads';
import { writeTrfBytes } from '@corsim/trf';
import { reasonOf } from './errors.js';
import { besideCase } from './files/names.js';
import { drafts } from './files/drafts.js';
import { toJson } from './files/write-case.js';
import { writeFiles } from './files/write-files.js';
import { runOnce } from './run/simulate.js';
import { withSeeds } from './run/with-seeds.js';
async function keepInput({ path, file, scenario }, { inputs }) {
  return (await writeFiles(inputs, (open) => open(path).write(file ? writeTrfBytes(file) : toJson(scenario)))).files;
}
/** The runs of `runs=N`, which may write files and use the user's code. */
async function prepareRuns({ plans }, { input, settings, code, keepInputs, draftPrefix }) {
  drafts.prefix = draftPrefix;
  const hasCode = code.engine !== undefined || code.extensions.length > 0;
  const loaded = hasCode ? await (await import('./run/user-code.js')).loadUserCode(code) : {};
  return async ({ run, seeds }, report) => {
    const path = besideCase(input.path, `_${run}${input.imported ? '.json' : extname(input.path)}`, settings.outDir);
    const collectors = plans.map(createCollector);
    const files = [];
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
serveRuns((job, data) => (data ? prepareRuns(job, data) : localRunner(job).replicate));
