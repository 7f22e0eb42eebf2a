import { sum } from '../lists.js';
import type { LinkRef } from '../model/common.js';
import type { Closures, Crossing, CrossingPlace } from '../model/crossings.js';
import type { Scenario } from '../model/scenario.js';
import type { StreetLink } from '../model/streets.js';
import { linkKey } from './links.js';

const WIDTHS = { railway: 40, drawbridge: 200 };
const WARNING_SECONDS = 20;
const TRAIN = { length: 1000, mph: 30 };
const BRIDGE_SECONDS = 240;
const [LANE_WIDTH, STOP_LINE_SETBACKS] = [12, 20];

/** From when a train has passed, or a span is down, until the gates are up and the lights are out. */
export const REOPENING_SECONDS = 5;

export const crossingKind = ({ kind }: Crossing): NonNullable<Crossing['kind']> => kind ?? 'railway';

export const warningOf = ({ warningSeconds }: Crossing): number => warningSeconds ?? WARNING_SECONDS;

export const trainLengthOf = ({ trainLength }: Closures): number => trainLength ?? TRAIN.length;

/** From the first flash until the road reopens. */
export function closedSecondsOf(crossing: Crossing, closures: Closures): number {
  if (closures.closedSeconds !== undefined) return closures.closedSeconds;
  if (crossingKind(crossing) === 'drawbridge') return BRIDGE_SECONDS;
  const passage = trainLengthOf(closures) / (((closures.trainMph ?? TRAIN.mph) * 5280) / 3600);
  return warningOf(crossing) + passage + REOPENING_SECONDS;
}

/** A crossing as the traffic of one link meets it. */
export interface Gate {
  link: LinkRef & { length: number };
  /** What the input says of it. The gate of the opposite direction has the same. */
  place: CrossingPlace;
  /** Feet from the upstream node to its stop line, and to where a vehicle is clear of it. */
  line: number;
  clear: number;
}

/** From the stop line of a link to that of the approach which faces it. */
function junctionWidth(links: readonly StreetLink[], link: LinkRef): number {
  const approaches = links.filter(({ downNode }) => downNode === link.downNode);
  const ahead = approaches.find(({ upNode }) => upNode === link.upNode)?.receivers.through;
  const across = approaches.filter(({ upNode }) => upNode !== link.upNode && upNode !== ahead);
  return across.length === 0 ? 0 : STOP_LINE_SETBACKS + LANE_WIDTH * sum(across.map(({ lanes }) => lanes.length));
}

/** One for each link that a crossing closes, its own first. A link that does not exist has none. */
export function gatesOf({ streets, freeways }: Pick<Scenario, 'streets' | 'freeways'>, crossing: Crossing): Gate[] {
  const find = (upNode: number, downNode: number): Gate['link'] | undefined => {
    const isIt = (link: LinkRef): boolean => link.upNode === upNode && link.downNode === downNode;
    return streets.links.find(isIt) ?? freeways.links.find(isIt);
  };
  const half = (crossing.width ?? WIDTHS[crossingKind(crossing)]) / 2;
  const places = [crossing, ...(crossing.alsoCloses ?? [])];
  const named = new Set(places.map(linkKey));
  return places.flatMap((place) => {
    const link = find(place.upNode, place.downNode);
    if (!link) return [];
    const gateAt = (on: Gate['link'], at: number): Gate => ({ link: on, place, line: at - half, clear: at + half });
    const position = place.position ?? link.length / 2;
    const back = crossing.oneWay ? undefined : find(place.downNode, place.upNode);
    if (!back || named.has(linkKey(back)) || link.length === 0) return [gateAt(link, position)];
    // The link back starts at the stop line on the far side of the junction.
    const mirrored = (back.length * (link.length - position)) / link.length;
    const shifted = Math.min(mirrored + junctionWidth(streets.links, link), Math.max(mirrored, back.length - half));
    return [gateAt(link, position), gateAt(back, shifted)];
  });
}
