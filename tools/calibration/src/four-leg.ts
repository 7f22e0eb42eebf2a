import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { resultsOf } from '@corsim/txd';
import { referencePath } from '../../reference/src/reference.js';
import { loadCase } from './cases.js';
import { sum } from './misfit.js';

const RUNS = 10;

/** For each link of the signalised intersection, our mean travel time over CORSIM's, less 1. */
export function fourLegErrors(): { upNode: number; downNode: number; error: number }[] {
  const runs = Array.from({ length: RUNS }, (_, i) => resultsOf(simulate(loadCase('cases/four-leg/four-leg', i + 1))));
  const rows = readFileSync(referencePath('cases/four-leg/expected.csv'), 'utf8').trim().split('\n').slice(1);
  return rows.map((row) => {
    const [upNode, downNode, , seconds] = row.split(',').map(Number);
    const links = runs.map((results) => results.link([upNode, downNode]));
    const ours = sum(links.map((link) => (60 * link.TravelTimeTotal) / link.VehiclesDischarged)) / RUNS;
    return { upNode, downNode, error: ours / seconds - 1 };
  });
}
