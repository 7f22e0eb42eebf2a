import type { Diagnostic } from '@corsim/scenario';
import { groupBy } from '@corsim/scenario/internal';
import type { Spot } from './spot.js';

const holdersOf = (path: string): string[] => [...path.matchAll(/[.[]|$/g)].map(({ index }) => path.slice(0, index));

const indexes = new WeakMap<readonly Diagnostic[], Map<string, { diagnostic: Diagnostic }[]>>();

/** The messages about a spot and about whatever lies inside it. */
export function findingsWithin({ within: { diagnostics }, at }: Spot): Diagnostic[] {
  if (!indexes.has(diagnostics)) {
    const places = diagnostics.flatMap((diagnostic) =>
      holdersOf(diagnostic.path ?? '').map((path) => ({ path, diagnostic })),
    );
    indexes.set(
      diagnostics,
      groupBy(places, ({ path }) => path),
    );
  }
  return (
    indexes
      .get(diagnostics)!
      .get(at)
      ?.map(({ diagnostic }) => diagnostic) ?? []
  );
}

/** Only those about the spot itself, or about the members of it that are named. */
export function findingsAt(spot: Spot, members: readonly string[] = []): Diagnostic[] {
  const paths = [spot.at, ...members.map((name) => `${spot.at}.${name}`)];
  return findingsWithin(spot).filter(({ path = '' }) => paths.includes(path));
}
