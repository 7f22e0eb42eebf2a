import type { Overlap, Protection } from '@corsim/scenario';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ActuatedController } from './controller.js';
import { crosswalk, phase, seededRandom, signal } from './testing/bench.js';

const YELLOW = 3;
const MIN_GREEN = 5;
const TURNS = ['left', 'right'] as const;

/** Six phases in two rings and up to three groups. The turns from node 50 + n at node 200 are an overlap of some of them. */
function randomSignal(random: () => number) {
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

test('overlaps, arrows and leading walks show no conflict, and cut no green or yellow short', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const { plan, together } = randomSignal(random);
      const options = { systemZero: 0, random, phaseTotals: new Float64Array(100), phaseRow: (id: number) => id };
      const controller = new ActuatedController(plan, options);
      const heads = [
        ...plan.phases.map(({ id }) => ({ upNode: id, movement: 'through' as const, parents: [id], shown: '' })),
        ...[51, 52].flatMap((upNode) => {
          const parents = plan.overlaps!.flatMap((each) => (each.serves[0].upNode === upNode ? each.phases : []));
          return TURNS.map((movement) => ({ upNode, movement, parents, shown: '' }));
        }),
      ];
      for (let time = 0; time < 600; time++) {
        for (const head of heads) head.shown += controller.display(head.upNode, head.movement, 200)[0];
        controller.advance(() => (random() < 0.15 ? 1023 : 0), time);
      }
      const faults: string[] = [];
      for (const { upNode, movement, parents, shown } of heads) {
        const name = `${upNode} ${movement}`;
        if (new RegExp(`ga{0,${YELLOW - 1}}r|ga{1,${YELLOW - 1}}g|ra`).test(shown)) faults.push(`yellow of ${name}`);
        if (new RegExp(`rg{1,${MIN_GREEN - 1}}a`).test(shown)) faults.push(`green of ${name}`);
        for (const other of heads.slice(0, 6).filter((each) => !parents.some((id) => together(id, each.upNode)))) {
          if ([...shown].some((letter, time) => letter !== 'r' && other.shown[time] !== 'r'))
            faults.push(`${name} with ${other.upNode}`);
        }
      }
      expect(faults).toEqual([]);
    }),
    { seed: 20_240_611, numRuns: 150 },
  );
});
