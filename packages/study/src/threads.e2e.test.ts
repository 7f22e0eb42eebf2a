import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkScenario } from '@corsim/trf';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../tools/workspace/src/scratch-folder.js';
import { runStudy } from './study.js';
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
