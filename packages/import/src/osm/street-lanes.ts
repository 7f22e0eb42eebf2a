// The lanes and pockets of an approach, from its arrows or, without any, from where it widens.
import type { Pocket, TurnName } from '@corsim/scenario';
import { commonest, type Edge, lastRoad } from './graph.js';
import { degreesOf, type Movements } from './movements.js';
import type { Arrow, Carriageway } from './tags.js';

export interface ApproachLanes {
  /** The movements of each full lane, from the right. */
  lanes: TurnName[][];
  leftPocket?: Pocket;
  rightPocket?: Pocket;
  /** Of a channelized right turn. */
  radius?: number;
}

type Side = 'left' | 'right';

const [MOST_LANES, MOST_POCKET_LANES] = [7, 3];
/** In feet: the least that a pocket holds, that of a centre turn lane, and the most that a whole link's turn lane is one. */
const [SHORTEST_POCKET, CENTRE_POCKET, LONGEST_POCKET] = [50, 150, 600];
/** Feet before the junction at which arrows may stop and still be for it. */
const ARROW_GAP = 120;
/** Feet of a channel's radius, and of its lane before the curve. */
const [RADIUS, THROAT] = [{ least: 30, most: 120 }, 50];

const SIDE_ARROWS: Record<Side, Arrow[]> = { left: ['reverse', 'left', 'slightLeft'], right: ['right', 'slightRight'] };

/** What each arrow stands for: the first of these groups of which the junction has any. */
const MEANINGS: Record<Arrow, TurnName[][]> = {
  reverse: [['uTurn']],
  left: [['left', 'hardLeft'], ['leftDiagonal'], ['through'], ['uTurn']],
  slightLeft: [['leftDiagonal'], ['through'], ['left']],
  through: [['through'], ['leftDiagonal', 'rightDiagonal']],
  slightRight: [['rightDiagonal'], ['through'], ['right']],
  right: [['right', 'hardRight'], ['rightDiagonal'], ['through']],
};

const isToward = (side: Side, name: TurnName): boolean => degreesOf(name) * (side === 'left' ? 1 : -1) > 0;

/** How many lanes on one side are marked only for turning to it. */
function turnLanesOf({ arrows = [] }: Carriageway, side: Side): number {
  const lanes = side === 'left' ? arrows : arrows.toReversed();
  const count = lanes.findIndex(
    (lane) => lane.length === 0 || lane.some((arrow) => !SIDE_ARROWS[side].includes(arrow)),
  );
  return count < 0 ? lanes.length : count;
}

export const throughLanesOf = (road: Carriageway): number =>
  road.lanes - turnLanesOf(road, 'left') - turnLanesOf(road, 'right') || road.lanes;

/** Feet back from the end of an edge for which something holds, which need not begin within the last `gap` feet. */
function feetWhile({ steps }: Edge, holds: (road: Carriageway) => boolean, gap = 0): number {
  let [feet, found] = [0, 0];
  for (const { road, length } of steps.toReversed()) {
    if (holds(road)) found = feet + length;
    else if (found > 0 || feet + length > gap) break;
    feet += length;
  }
  return found;
}

/** The road as it is at the stop line. */
function markedRoad(edge: Edge): Carriageway {
  let feet = 0;
  for (const { road, length } of edge.steps.toReversed()) {
    if (feet > ARROW_GAP) break;
    if (road.arrows && road.lanes >= lastRoad(edge).lanes) return road;
    feet += length;
  }
  return lastRoad(edge);
}

/** From the left. A lane whose arrows point only at a road that is left out has none. */
function markedUse(arrows: Arrow[][], names: TurnName[]): TurnName[][] {
  const hasThrough = arrows.some((lane) => lane.length === 0 || lane.includes('through'));
  const meaning = (arrow: Arrow): TurnName[] =>
    MEANINGS[arrow]
      .map((group) => group.filter((name) => names.includes(name)))
      .find((group) => group.length > 0 && !(hasThrough && arrow !== 'through' && group[0] === 'through')) ?? [];
  return arrows.map((lane) => [...new Set((lane.length > 0 ? lane : (['through'] as const)).flatMap(meaning))]);
}

/** Lanes that an unmarked street gains before a junction are for its turns, the left first. */
function gainedLanes(edge: Edge, road: Carriageway, names: TurnName[]): Record<Side, number> {
  const usual = commonest(edge.steps, ({ lanes }) => lanes);
  const [hasLeft, hasRight] = (['left', 'right'] as const).map((side) => names.some((name) => isToward(side, name)));
  const gained = Math.max(0, road.lanes - usual);
  const left = hasLeft ? (hasRight ? Math.ceil(gained / 2) : gained) : 0;
  return { left, right: hasRight ? gained - left : 0 };
}

/** Gives every movement a lane and every lane a movement. `use` is from the left. */
function complete(use: TurnName[][], unserved: TurnName[], names: TurnName[]): void {
  for (const name of unserved) {
    const degrees = degreesOf(name);
    // Beside the lanes that go further to its side, so that no paths cross.
    const lane =
      degrees > 0
        ? use.find((own) => own.length === 0 || own.some((other) => degreesOf(other) < degrees))
        : use.findLast((own) => own.length === 0 || own.some((other) => degreesOf(other) > degrees));
    (lane ?? use[degrees > 0 ? use.length - 1 : 0]).push(name);
  }
  use.forEach((lane, i) => {
    if (lane.length > 0) return;
    const inwards = names.toSorted((a, b) => Math.abs(degreesOf(a)) - Math.abs(degreesOf(b)));
    const side = i < use.length / 2 ? 'left' : 'right';
    lane.push(names.includes('through') ? 'through' : (inwards.find((name) => isToward(side, name)) ?? inwards[0]));
  });
}

const isOnlyToward = (side: Side, turns: TurnName[]): boolean => turns.every((name) => isToward(side, name));

/** An approach while its pockets are taken out of its lanes. */
class Approach {
  /** The full lanes, from the left. */
  private use: TurnName[][];
  private readonly road: Carriageway;
  private readonly result: Omit<ApproachLanes, 'lanes'> = {};
  /** Feet from the end of the edge to the middle of its junction. */
  private readonly lead: number;

  constructor(
    private readonly edge: Edge,
    private readonly names: TurnName[],
    private readonly length: number,
  ) {
    const road = markedRoad(edge);
    const gained = gainedLanes(edge, road, names);
    const arrows =
      road.arrows ??
      Array.from({ length: road.lanes }, (_, i): Arrow[] =>
        i < gained.left ? ['left'] : i >= road.lanes - gained.right ? ['right'] : [],
      );
    this.road = { ...road, arrows };
    this.use = markedUse(arrows, names);
    this.lead = Math.max(0, length - edge.length) / 2;
  }

  private setPocket(side: Side, lanes: number, feet: number, served: TurnName[]): void {
    const length = Math.round(Math.min(this.length, Math.max(SHORTEST_POCKET, feet)));
    this.result[`${side}Pocket`] = { lanes, length, movements: [...new Set(served)] };
  }

  private takeFromLanes(turns: TurnName[]): void {
    this.use = this.use.map((lane) => lane.filter((name) => !turns.includes(name)));
  }

  /** Turn lanes that run the whole of a long link, or of one with no through movement, stay full lanes. */
  addTurnLanes(side: Side): void {
    const { edge, road, use, names } = this;
    const isThere = (own: Carriageway): boolean => (own.arrows ? turnLanesOf(own, side) > 0 : own.lanes >= road.lanes);
    const feet = feetWhile(edge, isThere, ARROW_GAP);
    const isWhole = feet > edge.length - 1;
    const outer = (count: number): TurnName[][] => (side === 'left' ? use : use.toReversed()).slice(0, count);
    let count = Math.min(turnLanesOf(road, side), MOST_POCKET_LANES, use.length - 1);
    while (!isOnlyToward(side, outer(count).flat())) count--;
    const served = outer(count).filter((lane) => lane.length > 0);
    if (isWhole && served.length > 0 && (edge.length > LONGEST_POCKET || !names.includes('through'))) return;
    use.splice(side === 'left' ? 0 : use.length - count, count);
    if (served.length === 0) return;
    const beyond = names.filter((name) => isToward(side, name) && Math.abs(degreesOf(name)) > 90);
    this.setPocket(side, served.length, isWhole ? this.length : feet + this.lead, [...served.flat(), ...beyond]);
  }

  addCentreLane(): void {
    const lefts = this.names.filter((name) => degreesOf(name) >= 90);
    const hasOwnLane = this.result.leftPocket ?? (this.use[0].length > 0 && isOnlyToward('left', this.use[0]));
    if (!this.road.hasCentreLane || hasOwnLane || lefts.length === 0 || lefts.length === this.names.length) return;
    this.setPocket('left', 1, Math.min(CENTRE_POCKET, this.length / 2), lefts);
    this.takeFromLanes(lefts);
  }

  /** The slip lane is taken for a quarter of a circle. Its turn lane ends where it leaves, before the stop line. */
  addChannel(slip: number): void {
    const radius = Math.round(
      Math.min(RADIUS.most, this.length - THROAT, Math.max(RADIUS.least, slip / (Math.PI / 2))),
    );
    if (radius < RADIUS.least || this.names.length === 1) return;
    this.result.radius = radius;
    const feet = feetWhile(this.edge, (own) => turnLanesOf(own, 'right') > 0, slip) + this.lead;
    this.setPocket('right', this.result.rightPocket?.lanes ?? 1, Math.max(feet, radius + THROAT), ['right']);
    this.takeFromLanes(['right']);
  }

  finish(): ApproachLanes {
    const { use, names, result } = this;
    const pockets = [result.leftPocket, result.rightPocket].flatMap((each) => each ?? []);
    const room = MOST_LANES - pockets.reduce((total, { lanes }) => total + lanes, 0);
    if (use.length > room) use.splice(Math.floor(room / 2), use.length - room);
    const served = [...use.flat(), ...pockets.flatMap((each) => each.movements!)];
    const unserved = names.filter((name) => !served.includes(name));
    complete(use, unserved, result.radius ? names.filter((name) => name !== 'right') : names);
    return { ...result, lanes: use.toReversed() };
  }
}

export function lanesOf(edge: Edge, movements: Movements, length: number): ApproachLanes {
  const names: TurnName[] = movements.size > 0 ? [...movements.keys()] : ['through'];
  const { roundabout } = edge.to;
  if (roundabout) {
    const isWide = Math.min(roundabout.lanes, lastRoad(edge).lanes) > 1;
    return { lanes: isWide ? [names.slice(-1), names.slice(0, Math.max(1, names.length - 1))] : [names] };
  }
  if (names.length === 1 && names[0] === 'through')
    return { lanes: Array.from({ length: Math.min(MOST_LANES, commonest(edge.steps, throughLanesOf)) }, () => names) };
  const approach = new Approach(edge, names, length);
  approach.addTurnLanes('right');
  approach.addTurnLanes('left');
  approach.addCentreLane();
  const slip = movements.get('right')?.slip;
  if (slip) approach.addChannel(slip);
  return approach.finish();
}
