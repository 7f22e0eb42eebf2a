import type { Overlap, Protection } from '@corsim/scenario';
import { crosswalk, phase, signal } from './bench.js';

export const TURNS = ['left', 'right'] as const;

/** Six phases in two rings and up to three groups. The turns from node 50 + n at node 200 are an overlap of some of them. */
export function randomSignal(random: () => number) {
  const upTo = (count: number) => Math.floor(random() * count);
  const ids = [1, 2, 3, 4, 5, 6];
  const groups = 1 + upTo(3);
  const places = ids.map(() => ({ ring: upTo(2), group: upTo(groups) }));
  const rings = [0, 1].map((ring) =>
    Array.from({ length: groups }, (_, group) =>
      ids.filter((_, i) => places[i].ring === ring && places[i].group === group),
    ),
  );
  const phases = ids.map((id) => {
    const pedestrians = crosswalk({ clearance: 3, perHour: 60, leadingInterval: upTo(8) });
    const serves = [100, 200].map((downNode) => ({ upNode: id, downNode, movements: ['through' as const] }));
    return phase(id, { serves, maxGreen: 15, redClearance: 2 + upTo(4), ...(random() < 0.5 && { pedestrians }) });
  });
  const protections: (Protection | undefined)[] = [undefined, 'protected', 'permitted'];
  const overlaps = [51, 51, 52, 52].map((upNode, place): Overlap => {
    const serves = [{ upNode, downNode: 200, movements: [...TURNS], protection: protections[upTo(3)] }];
    return { name: String(place), phases: [1 + upTo(6), 1 + upTo(6)], serves, trailingGreen: upTo(3) };
  });
  const together = (a: number, b: number) =>
    a === b || (places[a - 1].ring !== places[b - 1].ring && places[a - 1].group === places[b - 1].group);
  return { plan: signal(phases, { rings, overlaps, clearTogether: random() < 0.5 }), together };
}
