import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { referencePath } from '../../reference/src/reference.js';
import { COMMAND } from '../../workspace/src/prepare.js';

/** Each case's input, and what CORSIM 6.0 reported for it. */
export const CASES: Record<string, { input: string; result: string }> = {
  'river-west': { input: 'RiverWest789.trf', result: 'RiverWest789.CSV' },
  'river-east': { input: 'RiverEast_all.trf', result: 'RiverEast_all.CSV' },
  bridge: { input: 'Bridge 2.trf', result: 'expected.csv' },
};

const RUNS = 5;

export interface Verdict {
  met: boolean;
  /** The scores, or why there are none. */
  report: string;
}

function runNode(args: string[]): Verdict {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  return { met: status === 0, report: stdout + stderr };
}

/** Makes five runs of a case as a user would, on the default seeds, and scores their mean against CORSIM's result. */
export function scoreCase(name: string, goal: string, worst: number): Verdict {
  const [input, result] = [CASES[name].input, CASES[name].result].map((file) => referencePath(`cases/${name}/${file}`));
  const folder = mkdtempSync(join(tmpdir(), 'corsim-agreement-'));
  try {
    const study = runNode([COMMAND, input, 'csv', `runs=${RUNS}`, '--out-dir', folder]);
    if (!study.met) return { met: false, report: `The runs failed.\n${study.report}` };
    const runs = Array.from({ length: RUNS }, (_, i) => join(folder, `${parse(input).name}_${i + 1}.csv`));
    return runNode([referencePath('tools/agreement.mjs'), `--goal=${goal}`, `--worst=${worst}`, result, ...runs]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
