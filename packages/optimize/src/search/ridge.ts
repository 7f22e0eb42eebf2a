/** What one pair of runs showed: how some features differed, and how the cost did. */
export interface Sample {
  features: number[];
  value: number;
  weight: number;
}

/** The penalties that are tried, as multiples of a feature's mean sum of squares. */
const PENALTIES = [0.02, 0.06, 0.2, 0.6, 2, 6];

/** Solves by Cholesky's method, and gives the logarithm of the determinant too. */
function solve(matrix: readonly number[][], right: readonly number[]): { solution: number[]; logDeterminant: number } {
  const lower = matrix.map((row) => row.map(() => 0));
  const solution = [...right];
  let logDeterminant = 0;
  for (const [i, row] of matrix.entries()) {
    for (let j = 0; j <= i; j++) {
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= lower[i][k] * lower[j][k];
      lower[i][j] = i === j ? Math.sqrt(rest) : rest / lower[j][j];
    }
    for (let k = 0; k < i; k++) solution[i] -= lower[i][k] * solution[k];
    solution[i] /= lower[i][i];
    logDeterminant += 2 * Math.log(lower[i][i]);
  }
  for (let i = matrix.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < matrix.length; k++) solution[i] -= lower[k][i] * solution[k];
    solution[i] /= lower[i][i];
  }
  return { solution, logDeterminant };
}

/** Ridge regression through the origin, with the penalty of greatest marginal likelihood. Noise alone gives slopes of 0. */
export function slopesOf(samples: readonly Sample[], count: number): number[] {
  const zeros = (): number[] => Array.from({ length: count }, () => 0);
  const [gram, right] = [zeros().map(zeros), zeros()];
  let [squares, size] = [0, 0];
  for (const { features, value, weight } of samples) {
    [squares, size] = [squares + weight * value ** 2, size + weight];
    for (const [i, feature] of features.entries()) {
      right[i] += weight * feature * value;
      for (let j = 0; j < count; j++) gram[i][j] += weight * feature * features[j];
    }
  }
  const scale = gram.reduce((total, row, i) => total + row[i], 0) / count;
  let best = { slopes: zeros(), loss: size * Math.log(squares) };
  for (const penalty of scale > 0 && squares > 0 ? PENALTIES.map((each) => each * scale) : []) {
    const damped = gram.map((row, i) => row.map((each, j) => each + (i === j ? penalty : 0)));
    const { solution, logDeterminant } = solve(damped, right);
    const unexplained = squares - solution.reduce((total, slope, i) => total + slope * right[i], 0);
    const loss = size * Math.log(unexplained) + logDeterminant - count * Math.log(penalty);
    if (loss < best.loss) best = { slopes: solution, loss };
  }
  return best.slopes;
}
