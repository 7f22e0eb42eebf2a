import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LoneController, outputsOf, seededRandom } from './testing/bench.js';
import { randomSignal, TURNS } from './testing/random-overlaps.js';

const YELLOW = 3;
const MIN_GREEN = 5;

test('overlaps, arrows and leading walks show no conflict, and cut no green or yellow short', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const { plan, together } = randomSignal(random);
      const controller = new LoneController(plan, random);
      const heads = [
        ...plan.phases.map(({ id }) => ({ upNode: id, movement: 'through' as const, parents: [id], shown: '' })),
        ...[51, 52].flatMap((upNode) => {
          const parents = plan.overlaps!.flatMap((each) => (each.serves[0].upNode === upNode ? each.phases : []));
          return TURNS.map((movement) => ({ upNode, movement, parents, shown: '' }));
        }),
      ];
      for (let time = 0; time < 600; time++) {
        for (const head of heads) head.shown += controller.display(head.upNode, head.movement, 200)[0];
        controller.advance(
          outputsOf((node) => (node >= 1 && node <= 6 && random() < 0.15 ? 1023 : 0)),
          time,
        );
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
