// A street with more full lanes or fewer.
import { completeLanes } from '../defaults/complete-streets.js';
import type { TurnName } from '../model/common.js';
import type { StreetLane, StreetLink } from '../model/streets.js';
import { isReserved } from '../network/street-lanes.js';
import { turnDegrees } from '../network/turns.js';
import { cloned, isEqual } from './sharing.js';

interface Doubling {
  /** Of the lane that becomes two. */
  place: number;
  left: TurnName[];
  right: TurnName[];
}

/**
 * Where a new lane goes, among lanes that are listed from the right curb. The last that goes nearest to straight on is
 * doubled, and its turns go to their own sides.
 */
export function doublingOf(link: StreetLink, lanes: readonly Omit<StreetLane, 'channelized'>[]): Doubling {
  const isOpen = (lane: (typeof lanes)[number]): boolean => !isReserved(lane) && lane.movements.length > 0;
  const among = lanes.some(isOpen) ? lanes.filter(isOpen) : lanes;
  const degrees = (turn: TurnName): number => turnDegrees(link, turn);
  const [ahead] = among
    .flatMap(({ movements }) => movements)
    .sort((a, b) => Math.abs(degrees(a)) - Math.abs(degrees(b)) || degrees(b) - degrees(a));
  const twin = among.findLast(({ movements }) => movements.includes(ahead)) ?? among[among.length - 1];
  const [place, turns] = [lanes.indexOf(twin), twin.movements.toSorted((a, b) => degrees(b) - degrees(a))];
  if (ahead !== 'through' && turns.length > 1) return { place, left: turns.slice(0, 1), right: turns.slice(1) };
  return {
    place,
    left: turns.filter((turn) => degrees(turn) >= degrees(ahead)),
    right: turns.filter((turn) => degrees(turn) <= degrees(ahead)),
  };
}

/** A lane that does only what another does too, and goes through unless nothing does. */
function sparePlace({ receivers }: StreetLink, lanes: readonly StreetLane[]): number {
  const isSpare = (lane: StreetLane, place: number): boolean =>
    !isReserved(lane) &&
    lane.movements.length === 1 &&
    (lane.movements[0] === 'through' || receivers.through === undefined) &&
    lanes.some((other, at) => at !== place && !isReserved(other) && other.movements.includes(lane.movements[0]));
  return lanes.findLastIndex(isSpare);
}

/**
 * Marked lanes keep their turns, so it is through lanes that come or go. When there is none to spare, the two on the left
 * become one, and that is a guess unless they all went through or only one is left.
 */
export function widened(link: StreetLink, count: number): { lanes: number | StreetLane[]; isGuess: boolean } {
  const isUnmarked = !link.lanes.some(({ channelized }) => channelized);
  const leadsOn = Object.keys(link.receivers).length > 0;
  if (!leadsOn || (isUnmarked && completeLanes(link, count).every(({ movements }) => movements.length > 0)))
    return { lanes: count, isGuess: false };
  const lanes = cloned(link.lanes);
  let isGuess = false;
  while (lanes.length < count) {
    const { place, left, right } = doublingOf(link, lanes);
    const [twin, fresh] = [lanes[place], { movements: right, channelized: true }];
    // The lane that was there keeps the side on which it turns, so that one that is unmarked can stay so.
    if (left.length > right.length) lanes.splice(place, 1, fresh, { ...twin, movements: left });
    else lanes.splice(place, 1, { ...twin, movements: right }, { ...fresh, movements: left });
  }
  while (lanes.length > count) {
    const spare = sparePlace(link, lanes);
    const merged = spare < 0 ? lanes.splice(-2) : [];
    if (spare >= 0) lanes.splice(spare, 1);
    else lanes.push({ movements: merged.flatMap(({ movements }) => movements), channelized: true });
    isGuess ||= count > 1 && !isUnmarked && merged.some(({ movements }) => !movements.includes('through'));
  }
  const made = completeLanes(link, lanes);
  const usual = completeLanes(
    link,
    made.map((lane) => (lane.channelized ? { ...lane } : {})),
  );
  const saysTheSame = made.every(({ movements }, place) => isEqual(movements, usual[place].movements));
  return { lanes: saysTheSame ? made : made.map((lane) => ({ ...lane, channelized: true })), isGuess };
}
