export interface GravityProblem {
  /** Both lists are in downstream order. `exitShare` is the share of the passing flow that leaves; the last is 1. */
  origins: readonly { feet: number; volume: number }[];
  destinations: readonly { feet: number; exitShare: number }[];
  /** By origin and destination: a share that the input fixes. */
  fixed: readonly (readonly (number | undefined)[])[];
  tolerance: number;
}

const MOST_ITERATIONS = 100;

/** The volume that leaves at each destination, from a walk down the segment. */
function exitVolumes({ origins, destinations }: GravityProblem): number[] {
  let flow = 0;
  let next = 0;
  return destinations.map(({ feet, exitShare }) => {
    for (; next < origins.length && origins[next].feet < feet; next++) flow += origins[next].volume;
    const leaving = flow * exitShare;
    flow -= leaving;
    return leaving;
  });
}

/** The shares that the exits give, one after another, to traffic that joins at `feet`. */
function successiveShares({ destinations }: GravityProblem, feet: number): number[] {
  let remaining = 1;
  return destinations.map((destination) => {
    const share = destination.feet > feet ? remaining * destination.exitShare : 0;
    remaining -= share;
    return share;
  });
}

/**
 * The share of each origin's traffic that goes to each destination: P_ij = b_j·F_ij / Σ_k b_k·F_ik, with the attraction
 * F_ij = 1/√distance. The b_j are scaled until every exit's volume is within the tolerance.
 */
export function gravityShares(problem: GravityProblem): number[][] {
  const { origins, destinations, fixed, tolerance } = problem;
  const targets = exitVolumes(problem).map((volume, j) =>
    Math.max(
      0,
      origins.reduce((rest, origin, i) => rest - origin.volume * (fixed[i][j] ?? 0), volume),
    ),
  );
  const factors = destinations.map(({ feet }, j) => {
    const nearest = origins.findLast((origin) => origin.feet < feet);
    return nearest ? targets[j] * Math.sqrt(feet - nearest.feet) : 0;
  });
  const firstLoaded = origins.find(({ volume }) => volume > 0)?.feet ?? Infinity;
  const rowOf = (i: number): number[] => {
    const { feet } = origins[i];
    const isFree = (j: number): boolean => fixed[i][j] === undefined;
    let weights = destinations.map((to, j) =>
      to.feet > feet && isFree(j) ? factors[j] / Math.sqrt(to.feet - feet) : 0,
    );
    // The volumes say nothing about exits that no counted traffic passes.
    if (feet < firstLoaded || !weights.some((weight) => weight > 0)) {
      weights = successiveShares(problem, feet).map((share, j) => (isFree(j) ? share : 0));
    }
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const free = Math.max(
      0,
      fixed[i].reduce((rest: number, share) => rest - (share ?? 0), 1),
    );
    return weights.map((weight, j) => fixed[i][j] ?? (total > 0 ? (free * weight) / total : 0));
  };
  for (let iteration = 1; ; iteration++) {
    const shares = origins.map((_, i) => rowOf(i));
    const volumes = targets.map((_, j) =>
      origins.reduce((sum, { volume }, i) => sum + (fixed[i][j] === undefined ? volume * shares[i][j] : 0), 0),
    );
    const isClose = volumes.every((volume, j) => Math.abs(volume - targets[j]) <= tolerance * targets[j]);
    if (isClose || iteration === MOST_ITERATIONS) return shares;
    volumes.forEach((volume, j) => (factors[j] *= volume > 0 ? targets[j] / volume : 1));
  }
}
