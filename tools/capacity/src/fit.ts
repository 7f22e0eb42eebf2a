// Fits the freeway constants of `hcm` driving to the manual's bottlenecks and examples, by the cross-entropy method, on
// other seeds than those that are reported. Its one argument is the number of generations. It prints each one's means.
import { FREEWAY_DRIVING } from '../../../packages/fresim/src/driving/ways.js';
import { FITTED } from '../../../packages/fresim/src/fitted.js';
import { defaultsOf } from '../../../packages/scenario/src/defaults/driving.js';
import { BOTTLENECK_CHECKS } from './bottlenecks.js';
import { mean, meansOf, sum } from './check.js';
import { FACILITY_CHECKS } from './facilities.js';

const [TRIALS, KEPT, SEEDS_EACH, FIRST_SEED] = [16, 4, 2, 101];

const { freewayBehaviour } = defaultsOf('hcm');
const sensitivity = {
  middle: mean(freewayBehaviour.sensitivities),
  spread: freewayBehaviour.sensitivities[0] - mean(freewayBehaviour.sensitivities),
};

const CONSTANTS: [owner: object, name: string, least: number, most: number][] = [
  [sensitivity, 'middle', 0.95, 1.25],
  [sensitivity, 'spread', 0.05, 0.3],
  [FREEWAY_DRIVING.hcm, 'entrySpacing', 1, 1.25],
  [FREEWAY_DRIVING.hcm, 'settlingSeconds', 40, 160],
  [FREEWAY_DRIVING.hcm, 'queueSpacing', 1.05, 1.35],
  [FREEWAY_DRIVING.hcm, 'queuedShare', 0.25, 0.55],
  [FREEWAY_DRIVING.hcm, 'recoveredShare', 0.8, 0.99],
  [FREEWAY_DRIVING.hcm, 'relaxation', 0.3, 2],
  [FITTED, 'queuedSettlingSeconds', 10, 70],
  [freewayBehaviour, 'yieldingPercent', 20, 90],
];

function misfit(values: readonly number[], firstSeed: number): number {
  CONSTANTS.forEach(([owner, name], place) => Reflect.set(owner, name, values[place]));
  freewayBehaviour.sensitivities = freewayBehaviour.sensitivities.map(
    (_, driver) => sensitivity.middle + sensitivity.spread * (1 - driver / 4.5),
  );
  const errors = [...BOTTLENECK_CHECKS, ...FACILITY_CHECKS].flatMap((check) =>
    meansOf(check, 'hcm', SEEDS_EACH, firstSeed).map((value, place) => {
      const { manual, tolerance, unit } = check.targets[place];
      // Two runs say little of a share of runs.
      return ((unit === '% of runs' ? 0.5 : 1) * (value - manual)) / tolerance;
    }),
  );
  return sum(errors.map((error) => Math.abs(error) ** 3));
}

const normal = (): number => Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());

let means = CONSTANTS.map(([owner, name]): number => Reflect.get(owner, name));
let spreads = CONSTANTS.map(([, , least, most]) => (most - least) / 5);
for (let generation = 0; generation < Number(process.argv[2] ?? 10); generation++) {
  const trials = Array.from({ length: TRIALS }, () => {
    const values = CONSTANTS.map(([, , least, most], place) =>
      Math.max(least, Math.min(most, means[place] + spreads[place] * normal())),
    );
    return { values, misfit: misfit(values, FIRST_SEED + generation * SEEDS_EACH) };
  });
  const best = trials.sort((a, b) => a.misfit - b.misfit).slice(0, KEPT);
  means = means.map((_, place) => mean(best.map(({ values }) => values[place])));
  spreads = spreads.map((spread) => 0.88 * spread);
  const shown = CONSTANTS.map(([, name], place) => `${name}=${means[place].toFixed(3)}`);
  console.log(mean(best.map((trial) => trial.misfit)).toFixed(2), ...shown);
}
