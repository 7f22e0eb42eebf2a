// The optimiser against an exhaustive search, and against its own analytic plan where a link spills back.
import { optimize } from '@corsim/optimize';
import { applyEdits, type Edit, type Scenario } from '@corsim/scenario';
import { estimate, mean } from '@corsim/study/internal';
import { arterial, checked, shortLink, twoPhase } from '../../../packages/optimize/src/testing/cases.js';
import { printHeading, printRow } from '../../overload/src/table.js';
import { delaysOf, inPercent } from './measure.js';

/** The cycle, the offset of the second signal, and each signal's main green. */
type Point = [cycle: number, offset: number, ...greens: number[]];

const CLEARANCES = 8;
const MIN_GREEN = 10;
/** The grid is run on a few seeds, and its best on ever more. Neither search sees those on which the two are compared. */
const ROUNDS = [
  { keep: Infinity, seeds: 1 },
  { keep: 400, seeds: 5 },
  { keep: 60, seeds: 25 },
  { keep: 10, seeds: 100 },
];
const GRID_SEED = 5_000_001;
const JUDGING = { first: 9_000_001, seeds: 200 };

const stepping = (least: number, most: number, step: number): number[] =>
  Array.from({ length: Math.floor((most - least) / step) + 1 }, (_, at) => least + at * step);

function caseAt([cycle, offset, ...greens]: Point): Scenario {
  const control = (node: number, approaches: number[]): object =>
    twoPhase(node, approaches, [greens[node - 1], cycle - CLEARANCES - greens[node - 1]], node === 2 ? offset : 0);
  return checked(arterial({ signals: greens.length, seconds: 900, control }));
}

/** One signal by 2 s of cycle and 1 s of green. Two by 5 s of cycle, 4 s of offset and 3 s of each green. */
function gridOf(signals: number): Point[] {
  return stepping(40, signals === 1 ? 150 : 90, signals === 1 ? 2 : 5).flatMap((cycle): Point[] => {
    const most = cycle - CLEARANCES - MIN_GREEN;
    if (signals === 1) return stepping(MIN_GREEN, most, 1).map((green) => [cycle, 0, green]);
    // The main street has twice the traffic, so it needs at least half of the green.
    const greens = stepping(Math.ceil((cycle - CLEARANCES) / 2), most, 3);
    const offsets = stepping(0, cycle - 1, 4);
    return offsets.flatMap((offset) => greens.flatMap((a) => greens.map((b): Point => [cycle, offset, a, b])));
  });
}

function bestOf(grid: Point[]): Point {
  let left = grid;
  for (const { keep, seeds } of ROUNDS) {
    const scored = left
      .slice(0, keep)
      .map((point) => ({ point, delay: mean(delaysOf(caseAt(point), seeds, GRID_SEED)) }));
    left = scored.sort((a, b) => a.delay - b.delay).map(({ point }) => point);
  }
  return left[0];
}

export async function surveyExhaustive(): Promise<void> {
  printHeading(
    'Signals',
    'Plans in the grid',
    'Its best: cycle, offset, greens',
    'Delay, veh-h',
    'Runs',
    'Our plan against it',
  );
  for (const signals of [1, 2]) {
    const scenario = checked(arterial({ signals, seconds: 900 }));
    const { edits, runsMade } = await optimize(scenario);
    const grid = gridOf(signals);
    const best = bestOf(grid);
    const [least, ours] = [caseAt(best), applyEdits(scenario, edits).scenario!].map((each) =>
      delaysOf(each, JUDGING.seeds, JUDGING.first),
    );
    const excess = estimate(ours.map((delay, seed) => delay - least[seed]));
    printRow(
      ...[signals, grid.length, best.join(', '), mean(least).toFixed(2), runsMade, inPercent(excess, mean(least))].map(
        String,
      ),
    );
  }
}

export async function surveySpillback(): Promise<void> {
  printHeading('Link, ft', 'Cycle', 'Runs', 'Analytic, veh-h', 'Result', 'Against analytic');
  for (const spacing of [100, 150, 200]) {
    for (const isLocked of [true, false]) {
      const scenario = shortLink(spacing);
      let analytic: Edit[] = [];
      const { edits, runsMade } = await optimize(scenario, {
        locks: isLocked ? [{ value: 'cycle' }] : [],
        onPlan: (stage, own) => void (stage === 'analytic' && (analytic = own)),
      });
      const [start, ours] = [analytic, edits].map((each) =>
        delaysOf(applyEdits(scenario, each).scenario!, JUDGING.seeds / 4, JUDGING.first),
      );
      const change = estimate(ours.map((delay, seed) => delay - start[seed]));
      const means = [start, ours].map((delays) => mean(delays).toFixed(2));
      printRow(
        String(spacing),
        isLocked ? 'Locked at 90 s' : 'Free to change',
        String(runsMade),
        ...means,
        inPercent(change, mean(start)),
      );
    }
  }
}
