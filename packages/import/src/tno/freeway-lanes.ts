// TRAFED stores neither the numbers of auxiliary lanes nor which lane feeds which. These rules give what TSIS wrote for
// every freeway link of the samples, which have auxiliary lanes only on the right and one ramp on the left.
import { span } from '@corsim/scenario/internal';
import { isExit, type TnoLink } from './network.js';

const FIRST_AUXILIARY = { Right: 9, Left: 6 };
const MOST_THROUGH_LANES = 20;

type Side = keyof typeof FIRST_AUXILIARY;

export interface AuxiliaryLane {
  lane: number;
  side: Side;
  kind: 'full' | 'acceleration' | 'deceleration';
  length?: number;
}

export interface LaneChange {
  kind: 'add' | 'drop';
  lane?: number;
  position?: number;
  signDistance?: number;
}

export const isMainline = ({ element }: TnoLink): boolean => element.flag('Mainline');

/** Listed from the inside out. An acceleration lane and a deceleration lane may share a number. */
export function auxiliaryLanes({ element }: TnoLink): AuxiliaryLane[] {
  return (['Right', 'Left'] as const).flatMap((side) => {
    const next = { acceleration: FIRST_AUXILIARY[side], deceleration: FIRST_AUXILIARY[side] };
    return element.runs(`${side}AuxLanes`, 'Type').flatMap((listed) => {
      const kind = listed.choice('Type', ['full', 'acceleration', 'deceleration']);
      if (!kind) return [];
      const lane = kind === 'full' ? Math.max(next.acceleration, next.deceleration) : next[kind];
      if (kind !== 'deceleration') next.acceleration = lane + 1;
      if (kind !== 'acceleration') next.deceleration = lane + 1;
      return { lane, side, kind, length: listed.number('Length') };
    });
  });
}

export function laneChanges({ element }: TnoLink): LaneChange[] {
  return element.runs('LaneAddDrops', 'Add').map((listed) => {
    // Despite its name, it is 1 for a drop.
    const kind = listed.flag('Add') ? 'drop' : 'add';
    const [lane, position, reaction] = ['LaneNum', 'Distance', 'Reaction'].map((name) => listed.number(name));
    return { kind, lane, position, signDistance: (kind === 'drop' && reaction) || undefined };
  });
}

/** The lanes across one end of a link, from the right. Those of `kinds` are there beside the through lanes. */
function lanesAcross(link: TnoLink, end: 'up' | 'down', kinds: AuxiliaryLane['kind'][]): number[] {
  const changes = end === 'down' ? laneChanges(link) : [];
  const through = changes.reduce(
    (count, { kind }) => count + (kind === 'add' ? 1 : -1),
    link.element.number('NumThroughLanes') ?? 1,
  );
  const beside = (side: Side): number[] =>
    auxiliaryLanes(link).flatMap((each) => (each.side === side && kinds.includes(each.kind) ? each.lane : []));
  const count = Math.max(1, Math.min(Math.round(through), MOST_THROUGH_LANES));
  return [...beside('Right').reverse(), ...span(1, count), ...beside('Left')];
}

const arriving = (link: TnoLink): number[] => lanesAcross(link, 'down', ['full', 'deceleration']);

const isOnLeft = ({ down }: TnoLink): boolean => down.element.number('RightRamp') === 0;

/** The lane of `next` that lane 1 of `link` feeds. */
export function receivingLane(link: TnoLink, next: TnoLink): number {
  if (isExit(next) || !isMainline(next) || next.model !== 'freeways') return 1;
  const own = arriving(link);
  const isOnRamp = !isMainline(link) && link.down.arriving.length > 1;
  const ahead = lanesAcross(next, 'up', isOnRamp ? ['full', 'acceleration'] : ['full']);
  const hasLeftRamp = isOnLeft(link) && link.down.arriving.length + link.down.leaving.length > 2;
  // A ramp keeps to the edge on its own side, and the mainline to the other.
  const keepsRight = isOnRamp !== hasLeftRamp;
  const place = own.indexOf(1) + (keepsRight ? 0 : ahead.length - own.length);
  return ahead[Math.max(0, Math.min(place, ahead.length - 1))];
}

/** The lane of `link` that feeds lane 1 of its off-ramp. */
export function feederLane(link: TnoLink, ramp: TnoLink): number {
  const own = arriving(link);
  return own[isOnLeft(link) ? Math.max(0, own.length - lanesAcross(ramp, 'up', []).length) : 0];
}
