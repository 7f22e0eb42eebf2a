// Prints the weights for packages/core/src/fuel/corsim-rates.ts: those that make our trajectories on river-west give
// CORSIM's fuel and emissions for each mile of each link.
import { simulate } from '@corsim/engine';
import type { RunView } from '@corsim/txd';
import { rateTerms } from '../../../packages/core/src/fuel/corsim-rates.js';
import { loadCase, readFuelTables, RIVER_WEST } from './cases.js';
import { nonNegativeLeastSquares, type Observation } from './least-squares.js';

const RUNS = 3;
/** The car types that have performance indices 1 and 2. */
const CAR_TYPES = { street: [5, 1], freeway: [1, 2] };

const driven = new Map<string, { miles: number; terms: number[] }>();

function record(run: RunView): void {
  const { count, link, type, speed, acceleration } = run.frame().vehicles;
  for (let i = 0; i < count; i++) {
    const { model, upNode, downNode } = run.description.links[link[i]];
    const key = `${model} ${upNode},${downNode} ${type[i]}`;
    const terms = rateTerms(speed[i], Math.max(-10, Math.min(10, Math.round(acceleration[i]))));
    const sums = driven.get(key) ?? { miles: 0, terms: terms.map(() => 0) };
    driven.set(key, sums);
    sums.miles += (speed[i] - acceleration[i] / 2) / 5280;
    terms.forEach((term, j) => (sums.terms[j] += term));
  }
}

for (let run = 1; run <= RUNS; run++) simulate(loadCase(RIVER_WEST, run), { sinks: [{ step: record }] });

const reference = readFuelTables(RIVER_WEST);

function observations(performance: number, quantity: 'mpg' | 'hc' | 'co' | 'nox'): Observation[] {
  return (['street', 'freeway'] as const).flatMap((model) => {
    const type = CAR_TYPES[model][performance];
    return [...reference[model][quantity]].flatMap(([link, values]) => {
      const sums = driven.get(`${model} ${link} ${type}`);
      const printed = values[type - 1];
      if (!sums || printed === 0) return [];
      return [
        {
          terms: sums.terms.map((term) => term / sums.miles),
          value: quantity === 'mpg' ? 1 / printed : printed,
          weight: sums.miles,
        },
      ];
    });
  });
}

const weights = [0, 1].map((performance) =>
  (['mpg', 'hc', 'co', 'nox'] as const).map((quantity) =>
    nonNegativeLeastSquares(observations(performance, quantity)).map((weight) => Number(weight.toPrecision(3))),
  ),
);
console.log(JSON.stringify(weights));
