// Green bands: the times at which a vehicle could leave one signal and meet green at the others.
import type { Times } from '../surveyed.js';

export interface BandSignal {
  /** Seconds of travel from the route's start. */
  travel: number;
  /** In order. */
  greens: Times[];
}

export function overlapOf(some: readonly Times[], others: readonly Times[]): Times[] {
  return some.flatMap((own) =>
    others
      .map((other) => ({ from: Math.max(own.from, other.from), to: Math.min(own.to, other.to) }))
      .filter(({ from, to }) => to > from),
  );
}

/** As times at the first signal. */
export function bandsThrough([first, ...later]: readonly BandSignal[]): Times[] {
  return later.reduce((bands, { travel, greens }) => {
    const lag = travel - first.travel;
    return overlapOf(
      bands,
      greens.map(({ from, to }) => ({ from: from - lag, to: to - lag })),
    );
  }, first.greens);
}
