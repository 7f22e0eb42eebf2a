import { span } from '../lists.js';
import type { AuxiliaryLane, FreewayLink } from '../model/freeways.js';

/** The number of through lanes at a position, after any change that takes place there. */
function throughLanesAt(link: FreewayLink, position: number): number {
  const passed = link.addsAndDrops.filter((change) => change.position <= position);
  return passed.reduce((lanes, { kind }) => lanes + (kind === 'add' ? 1 : -1), link.throughLanes);
}

function isBeside({ kind, length }: AuxiliaryLane, link: FreewayLink, position: number): boolean {
  return kind === 'full' || (kind === 'acceleration' ? position <= length : position >= link.length - length);
}

const lanesOf = (through: number, auxiliary: readonly AuxiliaryLane[]): number[] => [
  ...span(1, through),
  ...auxiliary.map(({ lane }) => lane),
];

export function lanesAt(link: FreewayLink, position: number): number[] {
  return lanesOf(
    throughLanesAt(link, position),
    link.auxiliaryLanes.filter((lane) => isBeside(lane, link, position)),
  );
}

/** The lanes that the links upstream may feed. */
export const lanesAtStart = (link: FreewayLink): number[] =>
  lanesOf(
    link.throughLanes,
    link.auxiliaryLanes.filter(({ kind }) => kind !== 'deceleration'),
  );

/** The lanes that may feed the links downstream. */
export const lanesAtEnd = (link: FreewayLink): number[] =>
  lanesOf(
    throughLanesAt(link, Infinity),
    link.auxiliaryLanes.filter(({ kind }) => kind !== 'acceleration'),
  );

/** Every number that a lane has somewhere on the link. */
export function lanesAnywhere(link: FreewayLink): number[] {
  let [lanes, most] = [link.throughLanes, link.throughLanes];
  for (const { kind } of link.addsAndDrops) most = Math.max(most, (lanes += kind === 'add' ? 1 : -1));
  return lanesOf(most, link.auxiliaryLanes);
}
