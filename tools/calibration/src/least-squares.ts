export interface Observation {
  terms: number[];
  value: number;
  weight: number;
}

const SWEEPS = 20_000;

/** The coefficients, none below 0, that minimise the weighted squared error. It solves for one at a time, in turn. */
export function nonNegativeLeastSquares(observations: readonly Observation[]): number[] {
  const sum = (term: (observation: Observation) => number): number =>
    observations.reduce((total, observation) => total + observation.weight * term(observation), 0);
  const places = observations[0].terms.map((_, i) => i);
  const products = places.map((i) => places.map((j) => sum(({ terms }) => terms[i] * terms[j])));
  const targets = places.map((i) => sum(({ terms, value }) => terms[i] * value));
  const solution = places.map(() => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const i of places) {
      const residual = solution.reduce((rest, value, j) => rest - products[i][j] * value, targets[i]);
      if (products[i][i] > 0) solution[i] = Math.max(0, solution[i] + residual / products[i][i]);
    }
  }
  return solution;
}
