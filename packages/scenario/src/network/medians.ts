import type { LinkRef } from '../model/common.js';
import type { Median } from '../model/turns.js';
import { ByLink } from './links.js';

const RAISED_WIDTH = 24;
const TURN_LANE_WIDTH = 12;
/** Feet of median for each vehicle that waits across it. */
const CAR_ROOM = 20;
const MOST_STORAGE = 3;

/** Feet of a two-way left-turn lane before each node that are kept for those who turn there, unless the link has a pocket. */
export const TURN_LANE_BAY = 50;

/** The lane that a frame gives a street's vehicle while it is in a median. */
export const MEDIAN_LANE = 9;

export const reverseOf = ({ upNode, downNode }: LinkRef): LinkRef => ({ upNode: downNode, downNode: upNode });

/** Those of both directions. */
export function linksAlong({ nodes }: Median): LinkRef[] {
  const forwards = nodes.slice(1).map((downNode, place) => ({ upNode: nodes[place], downNode }));
  return forwards.flatMap((link) => [link, reverseOf(link)]);
}

/** A median with its defaults, and its place in the scenario's list. */
export interface MedianStrip {
  place: number;
  isTurnLane: boolean;
  width: number;
  storage: number;
}

/** The median on the left of each link that has one. */
export function mediansByLink(medians: readonly Median[] = []): ByLink<MedianStrip> {
  const strips = new ByLink<MedianStrip>();
  medians.forEach((median, place) => {
    const isTurnLane = median.kind === 'twoWayLeftTurnLane';
    const width = isTurnLane ? TURN_LANE_WIDTH : (median.width ?? RAISED_WIDTH);
    const storage = median.storage ?? (isTurnLane ? 1 : Math.min(MOST_STORAGE, Math.floor(width / CAR_ROOM)));
    for (const link of linksAlong(median)) strips.set(link, { place, isTurnLane, width, storage });
  });
  return strips;
}
