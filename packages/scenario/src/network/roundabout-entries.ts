// Which of an approach's lanes enter a roundabout, and what each of them serves.
import { span } from '../lists.js';
import type { TurnName } from '../model/common.js';
import type { RoundaboutApproach } from '../model/roundabout.js';
import type { StreetLink } from '../model/streets.js';
import { pocketLanes } from './street-lanes.js';
import { bearsLeft, movementsOf, turnDegrees } from './turns.js';

export interface EntryLane {
  /** As its link numbers it. */
  number: number;
  movements: TurnName[];
}

/** What the circle leaves room for. */
export interface Room {
  /** Whether the way of a movement has two lanes in front of every entry that it passes. */
  isWide(movement: TurnName): boolean;
  exitLanes(movement: TurnName): number;
}

type Turning = Pick<StreetLink, 'receivers' | 'diagonalSide'>;

/** The movement that a bypass takes: the one that goes furthest to the right. */
export function bypassTurn(link: Turning): TurnName | undefined {
  const [turn] = movementsOf(link).sort((a, b) => turnDegrees(link, a) - turnDegrees(link, b));
  return turnDegrees(link, turn) < 0 ? turn : undefined;
}

/** The outermost lane of the right pocket or, failing that, the right lane of several. */
export function bypassLane(link: StreetLink): EntryLane | undefined {
  const turn = bypassTurn(link);
  const number = pocketLanes(link, 'right').at(0) ?? (link.lanes.length > 1 ? 1 : undefined);
  return turn && number ? { number, movements: [turn] } : undefined;
}

/** The one or two lanes, from the right, that could be an entry's: full lanes before pockets. */
export function candidateLanes(link: StreetLink, bypass: EntryLane | undefined): number[] {
  const isFree = (number: number): boolean => number !== bypass?.number;
  const full = span(1, link.lanes.length).filter(isFree);
  const open = full.filter((number) => link.lanes[number - 1].movements.length > 0);
  if (open.length > 1) return open.slice(-2);
  const main = open.at(0) ?? full[0];
  const [right, left] = (['right', 'left'] as const).map((side) => pocketLanes(link, side).filter(isFree).at(-1));
  return right ? [right, main] : left ? [main, left] : [main];
}

/** Two lanes go on side by side only where the circle and the exit have two. Otherwise the right lane only turns right. */
function usualUse(link: StreetLink, numbers: number[], turns: TurnName[], room: Room): TurnName[][] {
  const [isRightPocket, isLeftPocket] = numbers.map((number) => number > link.lanes.length);
  const isRight = (turn: TurnName): boolean => turnDegrees(link, turn) < 0 && room.isWide(turn);
  const fitsRight = (turn: TurnName): boolean => !bearsLeft(link, turn) && room.isWide(turn);
  const hasLeft = turns.some((turn) => bearsLeft(link, turn));
  if (isRightPocket) return [turns.filter(isRight), turns.filter((turn) => !isRight(turn))];
  if (isLeftPocket) {
    const lefts = turns.every((turn) => bearsLeft(link, turn) || fitsRight(turn))
      ? turns.filter((turn) => bearsLeft(link, turn))
      : [];
    return [turns.filter((turn) => !lefts.includes(turn)), lefts];
  }
  const isShared = (turn: TurnName): boolean => fitsRight(turn) && !isRight(turn) && room.exitLanes(turn) > 1;
  const right = turns.filter((turn) => isRight(turn) || isShared(turn) || (fitsRight(turn) && hasLeft));
  return [right, turns.filter((turn) => isShared(turn) || !right.includes(turn))];
}

/** What the approach gives comes first, and then the link's own markings. A lane that is left idle is no entry lane. */
export function entryLanes(link: StreetLink, approach: RoundaboutApproach, room: Room): EntryLane[] {
  const bypass = approach.bypass && bypassLane(link);
  const turns = movementsOf(link).filter((turn) => !bypass?.movements.includes(turn));
  const numbers = candidateLanes(link, bypass);
  const main = numbers.findLast((number) => number <= link.lanes.length)!;
  if (numbers.length === 1 || approach.lanes?.length === 1)
    return turns.length > 0 ? [{ number: main, movements: turns }] : [];
  const markings = numbers.map((number) => {
    const lane = link.lanes.at(number - 1);
    return lane?.channelized ? turns.filter((turn) => lane.movements.includes(turn)) : [];
  });
  const isMarked = markings.every(({ length }) => length > 0) && turns.every((turn) => markings.flat().includes(turn));
  const use = approach.lanes ?? (isMarked ? markings : usualUse(link, numbers, turns, room));
  const lanes = numbers.map((number, place) => ({ number, movements: use[place] }));
  const used = lanes.filter(({ movements }) => movements.length > 0);
  return used.length === 1 && used[0].number > link.lanes.length ? [{ ...used[0], number: main }] : used;
}
