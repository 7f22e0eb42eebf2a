import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../tools/workspace/src/scratch-folder.js';
import { runStudy } from './runs/study.js';
import { ROAD } from './testing/road.js';

test('the built package gives the same results on threads as in one', async () => {
  const scenario = checkScenario(ROAD).scenario!;
  const script = join(scratchFolder(), 'study.mjs');
  writeFileSync(
    script,
    `import { runStudy } from '${new URL('../dist/index.js', import.meta.url)}';
     import { threadRunner } from '${new URL('../dist/threads.js', import.meta.url)}';
     const study = await runStudy(${JSON.stringify(scenario)}, { runs: 5, runner: (job) => threadRunner(job, { workers: 2 }) });
     console.log(JSON.stringify(study.keyMeasures));`,
  );
  const { stdout, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual((await runStudy(scenario, { runs: 5 })).keyMeasures);
});

test('a pool makes the runs of several jobs on the same threads, each with its own scenario', () => {
  const folder = scratchFolder();
  const threads = new URL('../dist/threads.js', import.meta.url);
  writeFileSync(
    join(folder, 'echo.mjs'),
    `import { threadId } from 'node:worker_threads';
     import { serveRuns } from '${threads}';
     serveRuns((job) => async ({ run }) => ({ values: [[job.scenario, run, threadId]] }));`,
  );
  writeFileSync(
    join(folder, 'pool.mjs'),
    `import { threadPool } from '${threads}';
     const pool = threadPool({ workers: 2, module: new URL('./echo.mjs', import.meta.url) });
     const [a, b] = [{ scenario: 'a' }, { scenario: 'b' }];
     const results = await Promise.all([a, a, a, b, a, b, b].map((job, run) => pool.run(job, { run })));
     await pool.close();
     console.log(JSON.stringify(results.map(({ values }) => values[0])));`,
  );
  const echoed: [string, number, number][] = JSON.parse(
    spawnSync(process.execPath, [join(folder, 'pool.mjs')], { encoding: 'utf8' }).stdout,
  );
  expect(echoed.map(([name, run]) => name + run)).toEqual(['a0', 'a1', 'a2', 'b3', 'a4', 'b5', 'b6']);
  expect(new Set(echoed.map(([, , thread]) => thread)).size).toBe(2);
});
