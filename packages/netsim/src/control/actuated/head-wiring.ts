import type { ActuatedSignal, LinkRef, Phase, ServedMovements, TurnName } from '@corsim/scenario';
import {
  approachItemsOf,
  approachOf,
  countsAs,
  isFreeAt,
  isProtected,
  linkKey,
  phasesServing,
} from '@corsim/scenario/internal';
import { phaseBit } from './phase-timing.js';
import { toTicks } from './ticks.js';

/** Which phases drive the signal head of one movement. Sets of phases are bit masks. */
export interface HeadWiring extends LinkRef {
  movement: TurnName;
  /** It is never stopped. */
  isFree: boolean;
  servedBy: number;
  /** Those of them that are said to protect it, and to permit it. */
  protectedBy: number;
  permittedBy: number;
  /** It is a turn that has to find gaps when it loses its arrow. */
  givesWay: boolean;
  /** It is in a named overlap, or has its protection given, and never cuts its yellow short to turn green again. */
  finishesYellow: boolean;
  /** For a left turn, the phases under which it has to give way. */
  opposedBy: number;
  /** The phases whose green it outlasts, and by how long. */
  trails: { id: number; ticks: number }[];
}

const setOf = (phases: readonly Phase[]): number => phases.reduce((set, { id }) => set | phaseBit(id), 0);

function trailsOf(signal: ActuatedSignal, link: LinkRef, movement: TurnName): HeadWiring['trails'] {
  const longest = new Map<number, number>();
  for (const { phases, serves, trailingGreen } of signal.overlaps ?? []) {
    if (!trailingGreen) continue;
    for (const { id } of phasesServing(signal, link, movement, (served) => serves.includes(served))) {
      if (phases.includes(id)) longest.set(id, Math.max(longest.get(id) ?? 0, toTicks(trailingGreen)));
    }
  }
  return [...longest].map(([id, ticks]) => ({ id, ticks })).sort((a, b) => a.id - b.id);
}

export function headWirings(signal: ActuatedSignal): HeadWiring[] {
  const items = approachItemsOf(signal);
  const links = items.map((item) => approachOf(signal, item));
  const isMarked = (served: ServedMovements): boolean =>
    served.protection !== undefined || (signal.overlaps ?? []).some(({ serves }) => serves.includes(served));
  const wirings = new Map<string, HeadWiring>();
  links.forEach((link, place) => {
    for (const movement of items[place].movements) {
      const key = `${linkKey(link)} ${movement}`;
      if (wirings.has(key)) continue;
      const isLeft = countsAs(movement) === 'left';
      // The only other through traffic of its node that can run with a left turn is the opposing one.
      const others = links.filter(({ upNode, downNode }) => downNode === link.downNode && upNode !== link.upNode);
      wirings.set(key, {
        upNode: link.upNode,
        downNode: link.downNode,
        movement,
        isFree: isFreeAt(signal, link, movement),
        servedBy: setOf(phasesServing(signal, link, movement)),
        protectedBy: setOf(phasesServing(signal, link, movement, isProtected)),
        permittedBy: setOf(phasesServing(signal, link, movement, ({ protection }) => protection === 'permitted')),
        givesWay: movement !== 'through' && countsAs(movement) !== 'right',
        finishesYellow: phasesServing(signal, link, movement, isMarked).length > 0,
        opposedBy: isLeft ? setOf(others.flatMap((other) => phasesServing(signal, other, 'through'))) : 0,
        trails: trailsOf(signal, link, movement),
      });
    }
  });
  return [...wirings.values()];
}

export function sameWiring(a: HeadWiring, b: HeadWiring): boolean {
  const members = ({ isFree, servedBy, protectedBy, permittedBy, trails }: HeadWiring): string =>
    JSON.stringify([isFree, servedBy, protectedBy, permittedBy, trails]);
  return members(a) === members(b);
}
