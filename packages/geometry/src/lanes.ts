import type { TurnName } from '@corsim/scenario';
import { channelOf, MEDIAN_LANE, pocketTurns, TRACK_LANE } from '@corsim/scenario/internal';
import { clamp } from './path.js';
import type { FreewaySketch, StreetSketch } from './plan.js';

export const LANE_WIDTH = 12;
const STREET_TAPER = 60;
/** Feet over which a channel's lane parts from its street. */
const GORE = 25;
const FREEWAY_TAPER = 220;

/** One unbroken piece of lane. Positions are feet from the upstream node, as the simulation counts them. */
export interface Lane {
  /** 0 for a through lane, whose number depends on the lanes that are beside it. */
  number: number;
  /** Infinite where the lane carries on into another link. */
  start: number;
  end: number;
  /** Where its tapers begin and finish. */
  opensAt: number;
  fullFrom: number;
  fullTo: number;
  closesAt: number;
  movements: TurnName[];
  /** Where the lane of a channelized right turn leaves its street. */
  leavesAt?: number;
}

export interface CrossSection {
  /** From the driver's left. */
  lanes: Lane[];
  /** Offsets count rightwards from the left edge of this lane, so that tapers push outwards. */
  anchor: number;
  /** The offset of the middle of a rail track in the median. */
  track?: number;
  /** A raised median or a two-way left-turn lane. `bay` is the feet before the stop line that are its own left pocket's. */
  centre?: { isTurnLane: boolean; width: number; bay: number; offset: number };
}

function lane(number: number, length: number, taper: number, start = -Infinity, end = Infinity): Lane {
  // A taper lies outside the usable lane if the link has room for it.
  const shortest = Math.min(taper / 2, length / 3);
  const opensAt = start === -Infinity ? -2e9 : Math.max(0, start - taper);
  const closesAt = end === Infinity ? 2e9 : Math.min(length, end + taper);
  const fullFrom = Math.max(start, opensAt + Math.max(1, shortest));
  const fullTo = Math.min(end, closesAt - Math.max(1, shortest));
  return { number, start, end, opensAt, fullFrom, fullTo, closesAt, movements: [] };
}

function sectionOf(lanes: Lane[]): CrossSection {
  const anchor = lanes.findIndex(({ number, start, end }) => number === 0 && start === -Infinity && end === Infinity);
  return { lanes, anchor: Math.max(0, anchor) };
}

export function plainSection(count: number): CrossSection {
  return sectionOf(Array.from({ length: count }, () => lane(0, 0, 0)));
}

/** The lanes of a channel are no part of the street's pavement once they have left it. */
function branchOff(link: StreetSketch, lanes: readonly Lane[]): void {
  const channel = channelOf(link);
  if (!channel || link.length === 0) return;
  const leavesAt = link.length - channel.radius;
  const closesAt = leavesAt + Math.min(GORE, channel.radius / 2);
  for (const each of lanes.filter(({ movements }) => movements.includes('right')))
    Object.assign(each, { leavesAt, fullFrom: Math.min(each.fullFrom, leavesAt), fullTo: leavesAt, closesAt });
}

export function streetSection(link: StreetSketch, median?: { isTurnLane: boolean; width: number }): CrossSection {
  const { lanes, length, receivers } = link;
  let number = 7;
  /** From the inside outwards. Only the outermost lane serves a U-turn. */
  function pocket(side: 'left' | 'right'): Lane[] {
    const { lanes: count = 0, length: own = 0 } = link[`${side}Pocket`] ?? {};
    const served = pocketTurns(link, side).filter((turn) => turn === side || receivers[turn] !== undefined);
    return Array.from({ length: count }, (_, place) => {
      const movements = served.filter((turn) => turn !== 'uTurn' || place === count - 1);
      return Object.assign(lane(number--, length, STREET_TAPER, length - own), { movements });
    });
  }
  const full = lanes.map(({ movements }) => Object.assign(lane(0, length, 0), { movements })).reverse();
  const [left, right] = [pocket('left'), pocket('right')];
  // The turn lane is there all along, and is the innermost lane of any pocket.
  if (median?.isTurnLane) left[0] = { ...lane(7, length, 0), movements: left[0]?.movements ?? [] };
  branchOff(link, [...full, ...right]);
  const section = sectionOf([...left.reverse(), ...full, ...right]);
  if (!median) return section;
  const { isTurnLane, width } = median;
  return { ...section, centre: { isTurnLane, width, bay: link.leftPocket?.length ?? 0, offset: -width / 2 } };
}

export function freewaySection(link: FreewaySketch): CrossSection {
  const { length, throughLanes, addsAndDrops = [], auxiliaryLanes = [] } = link;
  const through = plainSection(throughLanes).lanes;
  for (const { kind, lane: number, position } of addsAndDrops) {
    const open = through.filter(({ end }) => end === Infinity);
    const place = number > open.length ? through.length : through.indexOf(open[number - 1]);
    if (kind === 'add') through.splice(place, 0, lane(0, length, FREEWAY_TAPER, position));
    else if (through[place]) through[place] = lane(0, length, FREEWAY_TAPER, through[place].start, position);
  }
  const auxiliary = auxiliaryLanes
    .map(({ lane: number, kind, length: own }) => {
      const start = kind === 'deceleration' ? length - own : -Infinity;
      return lane(number, length, FREEWAY_TAPER, start, kind === 'acceleration' ? own : Infinity);
    })
    .sort((a, b) => a.number - b.number);
  const left = auxiliary.filter(({ number }) => number < 9).reverse();
  return sectionOf([...left, ...through.reverse(), ...auxiliary.filter(({ number }) => number >= 9)]);
}

export function widthAt({ opensAt, fullFrom, fullTo, closesAt }: Lane, position: number): number {
  if (position >= fullFrom && position <= fullTo) return LANE_WIDTH;
  const share = Math.min((position - opensAt) / (fullFrom - opensAt), (closesAt - position) / (closesAt - fullTo));
  const t = clamp(share, 0, 1);
  return LANE_WIDTH * t * t * (3 - 2 * t);
}

/** The offset of the left edge of the lane at `index`; one past the last lane gives the right edge of the road. */
export function edgeAt({ lanes, anchor }: CrossSection, index: number, position: number): number {
  let offset = 0;
  for (let i = anchor; i < index; i++) offset += widthAt(lanes[i], position);
  for (let i = index; i < anchor; i++) offset -= widthAt(lanes[i], position);
  return offset;
}

/** The piece that has a lane number at a position. Failing that, the nearest thing to it. */
export function laneIndex({ lanes, anchor }: CrossSection, number: number, position: number): number {
  let count = 0;
  let nearest = anchor;
  let isNamed = false;
  for (let i = lanes.length - 1; i >= 0; i--) {
    const each = lanes[i];
    const isOpen = position >= each.start && position <= each.end;
    if (each.number === number) {
      if (isOpen) return i;
      nearest = i;
      isNamed = true;
    } else if (each.number === 0 && isOpen) {
      if (++count === number) return i;
      if (!isNamed && (number < 9 || count === 1)) nearest = i;
    }
  }
  return nearest;
}

export function middleAt(section: CrossSection, index: number, position: number): number {
  return edgeAt(section, index, position) + widthAt(section.lanes[index], position) / 2;
}

export function laneOffset(section: CrossSection, number: number, position: number): number {
  if (number === TRACK_LANE && section.track !== undefined) return section.track;
  if (number === MEDIAN_LANE && section.centre) return section.centre.offset;
  return middleAt(section, laneIndex(section, number, position), position);
}
