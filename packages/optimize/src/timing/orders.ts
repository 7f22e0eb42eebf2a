// The orders of lead and lag that a controller may be given.
import { countsAs } from '@corsim/scenario/internal';
import type { Order, Service, Stage } from './controller.js';

/** Two neighbouring stages of a ring that may change places. */
export interface Swap {
  group: number;
  ring: number;
  stages: [number, number];
}

const MOST_SWAPS = 4;

export const isSameApproach = (a: Service, b: Service): boolean => a.upNode === b.upNode && a.downNode === b.downNode;

export const hasLeftArrow = ({ services }: Stage): boolean =>
  services.some(({ movement, opposedBy }) => countsAs(movement) === 'left' && opposedBy === undefined);

export const isThrough = ({ movement }: Service): boolean => !['left', 'right'].includes(countsAs(movement));

/** The permitted lefts whose green ends while the opposing through traffic may go on. */
function yellowTraps(order: Order, stages: readonly Stage[], isOneRing: boolean): string[] {
  return order.flatMap((group) =>
    group.flatMap((ring) =>
      ring.flatMap((stage, place) => {
        const next = ring[place + 1] ?? (isOneRing ? ring[0] : undefined);
        if (next === undefined) return [];
        const beside = [next, ...group.filter((other) => other !== ring).flat()].map((each) => stages[each]);
        const isTrapped = (left: Service): boolean => {
          const goesOn = ({ services }: Stage): boolean =>
            services.some((each) => isSameApproach(each, left) && each.movement === left.movement);
          const opposes = (each: Service): boolean =>
            each.upNode === left.opposedBy && each.downNode === left.downNode && isThrough(each);
          return !goesOn(stages[next]) && beside.some((each) => each.services.some(opposes) && !goesOn(each));
        };
        // Lagging lefts that start together trap nobody, so a trap that the case has excuses none in another order.
        const where = isOneRing ? next : JSON.stringify(group);
        return stages[stage].services.filter(isTrapped).map(({ upNode }) => `${stage} ${upNode} ${where}`);
      }),
    ),
  );
}

/** The case's own, and then every combination of the swaps that makes no new yellow trap. */
export function ordersOf(own: Order, swaps: readonly Swap[], stages: readonly Stage[], isOneRing = false): Order[] {
  const orders = [own];
  for (const { group, ring, stages: pair } of swaps.slice(0, MOST_SWAPS)) {
    for (const order of [...orders]) {
      const swapped = structuredClone(order);
      swapped[group][ring] = order[group][ring].map((each) => pair[1 - pair.indexOf(each)] ?? each);
      orders.push(swapped);
    }
  }
  const known = yellowTraps(own, stages, isOneRing);
  return orders.filter((order) => yellowTraps(order, stages, isOneRing).every((trap) => known.includes(trap)));
}
