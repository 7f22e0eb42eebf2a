import { expect, test } from 'vitest';
import { coordination, phase, run, saturated, seededRandom, signal } from '../../netsim/src/actuated/testing/bench.js';
import { deadPhases } from '../src/checks/junctions/phases.js';

/** A coordinated or free controller, with splits from ample to hopeless. */
function randomPlan(random: () => number) {
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const ids = [1, 2, 3, 4, 5, 6, 7, 8].filter((id) => id % 4 === 2 || random() < 0.7);
  const lagging = [1, 5].filter(() => random() < 0.3);
  const phases = ids.map((id) =>
    phase(id, {
      minGreen: pick(5, 10, 15),
      yellow: pick(3, 4),
      recall: pick('none', 'none', 'min', 'max'),
      lag: lagging.includes(id),
      dualEntry: random() < 0.2,
      ...(random() < 0.25 && { detectors: [] }),
    }),
  );
  const forceOffs: Record<number, number> = {};
  let time = 0;
  for (const stage of [lagging, [3, 7], [4, 8], [1, 5].filter((id) => !lagging.includes(id))]) {
    if (stage.length > 0) time += pick(8, 12, 16, 25);
    for (const id of stage) if (ids.includes(id)) forceOffs[id] = time;
  }
  return { phases, changes: random() < 0.75 ? { coordination: coordination(120, forceOffs) } : {} };
}

test("a phase is said to be never served only if the engine's controller does not serve it", () => {
  const random = seededRandom(7);
  const tally = { dead: 0, live: 0, missed: 0 };
  for (let plan = 0; plan < 40; plan++) {
    const { phases, changes } = randomPlan(random);
    for (const each of phases) {
      // A phase has its best chance when no other has traffic. The first cycles start wherever the run does.
      const used = [each.id, ...(each.dualEntry ? [((each.id + 3) % 8) + 1] : [])];
      const dead = deadPhases(signal(phases, changes), ({ upNode }) => used.includes(upNode));
      const bench = run(phases, saturated(...used), 500, changes);
      const isServed = bench.spans(each.id).some((span) => span.endsWith('-') || Number(span.split('-')[1]) > 250);
      if (dead.has(each)) expect(isServed, `plan ${plan}, phase ${each.id}: ${dead.get(each)}`).toBe(false);
      tally[dead.has(each) ? 'dead' : isServed ? 'live' : 'missed']++;
    }
  }
  expect(tally.dead).toBeGreaterThan(20);
  expect(tally.missed).toBeLessThan(tally.dead / 4);
});
