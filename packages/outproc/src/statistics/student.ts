const NORMAL_QUANTILE = 1.959963984540054;

/** Above this the expansion is good to ten digits. */
const MOST_FOR_SERIES = 200;

/** P(|T| < t), exactly: Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function centralProbability(t: number, freedom: number): number {
  const angle = Math.atan(t / Math.sqrt(freedom));
  const isOdd = freedom % 2 === 1;
  let sum = 0;
  for (let power = freedom % 2, term = isOdd ? Math.cos(angle) : 1; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

/** Abramowitz and Stegun, 26.7.5. */
function expansion(freedom: number): number {
  const z = NORMAL_QUANTILE;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ];
  return terms.reduceRight((sum, term) => term + sum / freedom, 0);
}

const known: number[] = [];

/** The t within plus or minus which 95% of Student's distribution lies, for whole degrees of freedom from 1. */
export function studentT95(freedom: number): number {
  if (freedom > MOST_FOR_SERIES) return expansion(freedom);
  if (known[freedom]) return known[freedom];
  let [low, high] = [NORMAL_QUANTILE, 13];
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < 0.95) low = middle;
    else high = middle;
  }
  return (known[freedom] = low);
}

/** The chance that Student's t lies further from 0 than this, on either side. */
export function studentProbability(t: number, freedom: number): number {
  return Math.max(0, 1 - centralProbability(Math.abs(t), freedom));
}
