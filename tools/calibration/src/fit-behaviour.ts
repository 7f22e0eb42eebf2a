// Prints values for the fitted constants of both models, found by an evolution strategy on river-west and on generated
// freeway bottlenecks. It starts from the present values. Its one argument is the number of generations, each of 24 trials on
// common seeds.
import { simulate } from '@corsim/engine';
import { Random } from '../../../packages/core/src/random.js';
import { FREEWAY_DRIVING } from '../../../packages/fresim/src/driving/ways.js';
import { FITTED as freeway } from '../../../packages/fresim/src/fitted.js';
import { FITTED as street } from '../../../packages/netsim/src/fitted.js';
import { loadCase, RIVER_WEST } from './cases.js';
import { readLinkResults } from './corsim-csv.js';
import { misfit } from './misfit.js';
import { overloadMisfit } from './overload-misfit.js';

interface Constant {
  owner: Record<string, number>;
  name: string;
  least: number;
  most: number;
}

function constantsOf<Owner extends object>(
  owner: Owner,
  bounds: Partial<Record<keyof Owner, [number, number]>>,
): Constant[] {
  return Object.entries(bounds as Record<string, [number, number]>).map(([name, [least, most]]) => ({
    owner: owner as Record<string, number>,
    name,
    least,
    most,
  }));
}

const CONSTANTS = [
  ...constantsOf(freeway, {
    laneEndBraking: [0.5, 1.8],
    choiceTimeGap: [0, 1.2],
    mergeTimeGap: [0, 0.6],
    exitTimeGap: [0, 0.6],
    choiceRisk: [4, 24],
    leastRisk: [4, 15],
    leaderBrakingShare: [0, 0.4],
    seekingDeceleration: [2, 15],
    mergingDeceleration: [2, 15],
    mergeGain: [0, 40],
    seekingSeconds: [3, 16],
    anticipation: [0, 0.7],
    entrySecondsPerChange: [0, 4],
    queuingSpeed: [20, 50],
    flowingSpeed: [51, 80],
    lateMerging: [0.3, 1.5],
    zipTimeGap: [0, 1.2],
    fallBackSpeed: [1, 10],
  }),
  ...constantsOf(FREEWAY_DRIVING.corsim, { relaxation: [0.3, 5], queueSpacing: [1, 1.6] }),
  ...constantsOf(street, {
    closingBraking: [0.6, 1],
    relaxation: [1, 8],
    mergeDelay: [-0.5, 1],
    mergePatience: [0, 8],
    mergeGapShare: [0, 1],
    laneAdvantage: [0.5, 6],
    changeSeconds: [0, 3],
  }),
];

const PAIRS = 12;
const WEIGHTS = [1, 2, 3, 4, 5, 6, 7].map((rank) => Math.log(8 / rank));

const reference = readLinkResults(RIVER_WEST);
const random = new Random(1);
const valueAt = (share: number, i: number): number =>
  CONSTANTS[i].least + share * (CONSTANTS[i].most - CONSTANTS[i].least);
let means = CONSTANTS.map(({ owner, name, least, most }) => (owner[name] - least) / (most - least));
let spreads = CONSTANTS.map(() => 0.2);

for (let generation = 1; generation <= Number(process.argv[2] ?? 20); generation++) {
  const scenario = loadCase(RIVER_WEST, 100 + generation);
  const steps = Array.from({ length: PAIRS }, () => spreads.map((spread) => spread * random.normal()));
  const ranked = [...steps, ...steps.map((step) => step.map((change) => -change))]
    .map((step) => {
      const shares = means.map((mean, i) => Math.max(0, Math.min(1, mean + step[i])));
      CONSTANTS.forEach(({ owner, name }, i) => (owner[name] = valueAt(shares[i], i)));
      return { shares, score: misfit(simulate(scenario), reference) + overloadMisfit(generation) };
    })
    .sort((a, b) => a.score - b.score);
  const overBest = (value: (shares: number[]) => number): number =>
    WEIGHTS.reduce((sum, weight, rank) => sum + weight * value(ranked[rank].shares), 0) /
    WEIGHTS.reduce((a, b) => a + b);
  spreads = spreads.map((spread, i) =>
    Math.max(0.04, Math.sqrt(0.75 * spread ** 2 + 0.25 * overBest((shares) => (shares[i] - means[i]) ** 2))),
  );
  means = means.map((_, i) => overBest((shares) => shares[i]));
  const values = CONSTANTS.map(
    ({ owner, name }, i) => `${owner === street ? 'street' : 'freeway'}.${name}=${valueAt(means[i], i).toFixed(2)}`,
  );
  console.log(generation, `misfit ${ranked[PAIRS].score.toFixed(1)}`, ...values);
}
