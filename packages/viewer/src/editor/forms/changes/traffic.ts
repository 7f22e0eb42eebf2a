// A flow or an exit share is typed as in a junction's panel, so that the volumes typed elsewhere stay as they are.
import { demandOf } from '../../junction/volumes/demand.js';
import { typeEntryFlow, typeExitShare } from '../../junction/volumes/type-volumes.js';
import type { Outcome } from '../../working/outcome.js';
import { isLink, periodOf, type Spot, trailOf } from '../spots/spot.js';

/** Undefined for any other member, and for an item that lies on no entry or exit, which is an error to be mended. */
export function typeTraffic(spots: readonly Spot[], value: unknown): Outcome | undefined {
  const trail = trailOf(spots[0]);
  const isFlow = trail === 'periods.entries.vehiclesPerHour';
  if (!isFlow && trail !== 'periods.exits.percent') return undefined;
  const { scenario } = spots[0].within;
  const roads = spots.flatMap(({ parent }) => {
    const road = isLink(parent!.given) && demandOf(scenario).roads.get(parent!.given);
    return road && (isFlow ? road.isEntry : !road.isStreet && road.ways.length === 2) ? road : [];
  });
  if (roads.length < spots.length) return undefined;
  return (isFlow ? typeEntryFlow : typeExitShare)(scenario, periodOf(spots[0])!, roads, Number(value ?? 0));
}
