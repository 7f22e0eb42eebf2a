import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { resultsOf } from '@corsim/txd';
import { createTimeStepSink, readTimeSteps } from '@corsim/txd-write';
import { referencePath } from '../../reference/src/reference.js';
import { FOUR_LEG, loadCase } from './cases.js';
import { mean } from './numbers.js';
import { recordFile } from './record-file.js';
import { acceleration, braking, collect, dischargeHeadways, jamGap, turningSpeed } from './trajectories.js';
import type { Trajectories } from './trajectories.js';

const RUNS = Array.from({ length: 10 }, (_, i) => i + 1);

/** For each link of the signalised intersection, our mean travel time over CORSIM's, less 1. */
export function fourLegErrors(): { upNode: number; downNode: number; error: number }[] {
  const runs = RUNS.map((run) => resultsOf(simulate(loadCase(FOUR_LEG, run))));
  const rows = readFileSync(referencePath('cases/four-leg/expected.csv'), 'utf8').trim().split('\n').slice(1);
  return rows.map((row) => {
    const [upNode, downNode, , seconds] = row.split(',').map(Number);
    const links = runs.map((results) => results.link([upNode, downNode]));
    const ours = mean(links.map((link) => (60 * link.TravelTimeTotal) / link.VehiclesDischarged));
    return { upNode, downNode, error: ours / seconds - 1 };
  });
}

export function fourLegTrajectories(): Record<'ours' | 'corsim', Trajectories[]> {
  const ours = RUNS.map((run) => {
    const ts0 = recordFile('.ts0', (open) => simulate(loadCase(FOUR_LEG, run), { sinks: [createTimeStepSink(open)] }));
    return collect(readTimeSteps(ts0));
  });
  return { ours, corsim: [collect(readTimeSteps(readFileSync(referencePath('cases/four-leg/4leg.ts0'))))] };
}

/** Each measure of driving, with the difference from CORSIM's that is allowed. */
export const DRIVING: { name: string; tolerance: number; of(runs: readonly Trajectories[]): number }[] = [
  ...['first', 'second', 'third', 'fourth', 'later'].map((position, i) => ({
    name: `Headway of the ${position} in a queue, s`,
    tolerance: 0.3,
    of: (runs: readonly Trajectories[]) => dischargeHeadways(runs)[i],
  })),
  { name: 'Gap between standing cars, ft', tolerance: 0.5, of: jamGap },
  ...[1, 5].flatMap((type) =>
    [0, 10, 20, 30].map((from) => ({
      name: `Acceleration of type ${type} from ${from} to ${from + 9} ft/s, ft/s²`,
      tolerance: 1.2,
      of: (runs: readonly Trajectories[]) => acceleration(runs, type, from, from + 10),
    })),
  ),
  { name: 'Braking to a stop, ft/s²', tolerance: 0.7, of: braking },
  { name: 'Left turn, ft/s', tolerance: 1, of: (runs) => turningSpeed(runs, 'left') },
  { name: 'Right turn, ft/s', tolerance: 1, of: (runs) => turningSpeed(runs, 'right') },
];
