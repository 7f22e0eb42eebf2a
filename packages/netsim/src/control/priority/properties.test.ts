import type { ActuatedSignal } from '@corsim/scenario';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cycleOf, faultsOf, observe, worstSlip } from '../actuated/testing/observe.js';
import { anyPlans, plain, sometimes, splitPlans } from '../actuated/testing/random-plans.js';
import { type Callers, callers, equipped, MAX_SECONDS } from './testing/callers.js';

const check = { seed: 20_270_102, numRuns: 50 };

const EVERYONE: Callers = { buses: 0.04, preemptions: [0.003, 0.005, 0.005] };

test('under priority and preemption, conflicting phases never overlap and no minimum or clearance is cut short', () => {
  const states = new Set<string>();
  fc.assert(
    fc.property(equipped(anyPlans), sometimes(equipped(anyPlans)), fc.nat(), (first, second, seed) => {
      const { ask, seen } = callers(seed, EVERYONE);
      expect(faultsOf(first, second, observe(first, second, seed, 1200, ask).shown)).toEqual([]);
      for (const state of seen.states) states.add(state);
    }),
    check,
  );
  expect(states.size).toBe(6);
});

test('an entry that cuts greens and walks to nothing keeps every clearance, even of a movement that two phases serve', () => {
  fc.assert(
    fc.property(equipped(anyPlans), fc.nat(), (given, seed) => {
      const phases = given.phases.map((item, i, all) => {
        const turns = [item, all[(i + 1) % all.length]].map(({ id }) => ({
          upNode: id,
          movements: ['right' as const],
        }));
        const pedestrians = item.pedestrians && { ...item.pedestrians, leadingInterval: i % 3 };
        return { ...item, pedestrians, serves: [...item.serves, ...turns] };
      });
      const entry = { minGreen: 0, walk: 0, pedestrianClearance: 0 };
      const plan = { ...given, phases, preemptions: given.preemptions!.map((each) => ({ ...each, entry })) };
      const { ask } = callers(seed, EVERYONE);
      const shown = phases.map(() => '');
      const through = observe(plan, undefined, seed, 900, (controller, time) => {
        phases.forEach(({ id }, i) => (shown[i] += controller.display(id, 'right')[0]));
        ask(controller, time);
      });
      expect(faultsOf(plan, undefined, through.shown).filter((fault) => !fault.startsWith('green'))).toEqual([]);
      expect(shown.filter((each) => each.includes('gr'))).toEqual([]);
    }),
    check,
  );
});

/** A coordinated cycle is lengthened by each walk that does not fit its split. */
const longestCycle = (plan: ActuatedSignal) =>
  cycleOf(plan) + (plan.coordination?.splits ? 18 * plan.phases.filter((item) => item.pedestrians).length : 0);

test('however many buses ask for priority, no call waits for longer than two cycles and their extensions', () => {
  fc.assert(
    fc.property(equipped(anyPlans), fc.nat(), (plan, seed) => {
      const { longestWait } = observe(plan, undefined, seed, 1500, callers(seed, { buses: 0.2 }).ask);
      expect(longestWait).toBeLessThan(2 * longestCycle(plan) + plan.phases.length * plan.priority!.maxExtension);
    }),
    check,
  );
});

test('vehicles that never stop preempting starve no call', () => {
  fc.assert(
    fc.property(equipped(anyPlans), fc.nat(), (plan, seed) => {
      const { longestWait } = observe(plan, undefined, seed, 2400, callers(seed, { preemptions: [0, 0.2, 0.02] }).ask);
      // The usual wait, the preemption's own maximum, a minute to leave it, and a cycle that may be doubled to recover.
      expect(longestWait).toBeLessThan(4 * longestCycle(plan) + MAX_SECONDS + 60);
    }),
    check,
  );
});

test.each([
  ['priority', { buses: 0.1 }],
  ['preemption', { preemptions: [0.01, 0.01, 0.01] }],
  ['both', EVERYONE],
] as [string, Callers][])('three cycles after %s, every phase keeps its split again, to the tenth', (_, who) => {
  let disturbed = 0;
  fc.assert(
    fc.property(equipped(splitPlans.map(plain)), fc.nat(), (plan, seed) => {
      const rehearsal = callers(seed, { ...who, until: 400 });
      worstSlip(plan, undefined, 600, rehearsal.ask);
      const from = Math.max(rehearsal.seen.lastSeen, 400) + 3 * cycleOf(plan);
      expect(worstSlip(plan, undefined, from, callers(seed, { ...who, until: 400 }).ask)).toBe(0);
      disturbed += Number(rehearsal.seen.lastSeen > 300);
    }),
    check,
  );
  expect(disturbed).toBeGreaterThan(check.numRuns / 4);
});
