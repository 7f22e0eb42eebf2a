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

/** CORSIM's default seeds, then four arbitrary sets. */
const SEEDS = ['7981,7781,7581', '11483,20269,35747', '42019,58363,61927', '73571,84913,90437', '15269,27803,39119'];

export interface Verdict {
  met: boolean;
  /** The scores, or why there are none. */
  report: string;
}

function runNode(args: string[]): Verdict {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  return { met: status === 0, report: stdout + stderr };
}

/** Runs a case on five sets of seeds through the built command, and scores their mean against CORSIM's result. */
export function scoreCase(name: string, goal: string, worst: number): Verdict {
  const [input, result] = [CASES[name].input, CASES[name].result].map((file) => referencePath(`cases/${name}/${file}`));
  const folder = mkdtempSync(join(tmpdir(), 'corsim-agreement-'));
  try {
    const runs: string[] = [];
    for (const seeds of SEEDS) {
      const run = runNode([COMMAND, input, 'csv', '--seeds', seeds, '--out-dir', join(folder, seeds)]);
      if (!run.met) return { met: false, report: `The run with seeds ${seeds} failed.\n${run.report}` };
      runs.push(join(folder, seeds, `${parse(input).name}.csv`));
    }
    return runNode([referencePath('tools/agreement.mjs'), `--goal=${goal}`, `--worst=${worst}`, result, ...runs]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
