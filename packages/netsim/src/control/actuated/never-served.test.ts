import { checkScenario, type ActuatedSignal } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { coordination, phase, run, saturated, seededRandom, signal } from './testing/bench.js';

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

/** The warning, if there is one, that the approach from `node` never has a green when those in `used` have traffic. */
function warningOf(plan: ActuatedSignal, used: number[], node: number) {
  const links = plan.approaches.flatMap((id) => [
    { upNode: 8000 + id, downNode: id, receivers: { through: plan.node } },
    { upNode: id, downNode: plan.node, length: 500, receivers: { through: 8100 + id } },
  ]);
  const entries = plan.approaches.map((id) => ({
    upNode: 8000 + id,
    downNode: id,
    vehiclesPerHour: used.includes(id) ? 500 : 0,
  }));
  const { scenario, diagnostics } = checkScenario({
    streets: { links },
    periods: [{ seconds: 600, entries, controls: [plan] }],
  });
  expect(scenario).toBeDefined();
  return diagnostics.find(({ code, link }) => code === 9307 && link?.upNode === node)?.message;
}

test('the input check says that a phase is never served only if the controller does not serve it', () => {
  const random = seededRandom(7);
  const tally = { dead: 0, live: 0, missed: 0 };
  for (let plan = 0; plan < 40; plan++) {
    const { phases, changes } = randomPlan(random);
    for (const each of phases) {
      // A phase has its best chance when no other has traffic. The first cycles start wherever the run does.
      const used = [each.id, ...(each.dualEntry ? [((each.id + 3) % 8) + 1] : [])];
      const warning = warningOf(signal(phases, changes), used, each.id);
      const bench = run(phases, saturated(...used), 500, changes);
      const isServed = bench.spans(each.id).some((span) => span.endsWith('-') || Number(span.split('-')[1]) > 250);
      if (warning) expect(isServed, `plan ${plan}: ${warning}`).toBe(false);
      tally[warning ? 'dead' : isServed ? 'live' : 'missed']++;
    }
  }
  expect(tally.dead).toBeGreaterThan(20);
  expect(tally.missed).toBeLessThan(tally.dead / 4);
});
