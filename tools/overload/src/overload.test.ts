import { describe, expect, test } from 'vitest';
import { demand, link, nominalFlow } from './bottleneck.js';
import { measureCapacity } from './capacity.js';
import { generate, KIND_NAMES } from './kinds.js';
import { pretimed } from './street-parts.js';
import { judge } from './verdict.js';
import { judgeWeave } from './weave-verdict.js';
import { weaveBottleneck, weaveCapacity } from './weaves.js';

test.each(
  KIND_NAMES.flatMap((kind) => [1, 2].flatMap((seed) => ['corsim', 'hcm'].map((driving) => [kind, seed, driving]))),
)('an overloaded %s (%i) keeps flowing with %s driving, and clears when it is relieved', (kind, seed, driving) => {
  expect(judge(generate(kind, seed, driving), { checkInvariants: seed === 1 }).faults).toEqual([]);
});

describe('the judge', () => {
  const street = (change) => ({
    label: '',
    network: {
      streets: {
        links: [
          { ...link(8001, 1), receivers: { through: 2 } },
          { ...link(1, 2), length: 800, receivers: { through: 8002 } },
        ],
        longEvents: change,
      },
    },
    demands: [demand(8001, 1, 600)],
    truckPercent: 0,
    settings: {
      controls: [
        pretimed(
          2,
          [1],
          [
            [27, 'green'],
            [27, 'red'],
          ],
        ),
      ],
    },
  });

  test("finds a signal's capacity, which is 2,000 vehicles an hour of green", () => {
    const capacity = measureCapacity(street([])) * nominalFlow(street([]));
    expect(Math.abs(capacity / ((2000 * 27) / 57) - 1)).toBeLessThan(0.1);
  });

  test('finds fault with a street that is closed for good', () => {
    const closure = { ...link(1, 2), lane: 1, startSeconds: 1400, durationSeconds: 9000 };
    expect(judge(street([closure])).faults).toContain('does not clear');
  });
});

describe('a weave', () => {
  const example = {
    kind: 'ramp',
    throughLanes: 3,
    length: 1000,
    mph: 75,
    truckPercent: 0,
    on: 0.12,
    off: 0.06,
    across: 0.02,
  };

  test("has the capacity of the Highway Capacity Manual's ramp weave, 8,580, until its mainline is the limit", () => {
    expect(weaveCapacity({ ...example, on: 0.09, off: 0.09, across: 0.08 })).toBeCloseTo(8580, -1);
    expect(weaveCapacity(example)).toBeCloseTo((3 * 2400) / 0.92);
  });

  test.each([
    ['ramp', 1, 500, 15],
    ['ramp', 4, 500, 0],
    ['ramp', 2, 2500, 15],
    ['major', 3, 1000, 0],
    ['two-sided', 2, 500, 15],
    ['two-sided', 5, 2500, 0],
  ])(
    '(%s, %i through lanes, %i ft, %i percent trucks) carries 90% of that, and 80% when overloaded',
    (kind, throughLanes, length, truckPercent) => {
      const shares =
        kind === 'two-sided' ? { on: 0.08, off: 0.08, across: 0.04 } : { on: 0.17, off: 0.17, across: 0.03 };
      const weave = weaveBottleneck({ kind, throughLanes, length, mph: 65, truckPercent, ...shares });
      expect(judgeWeave(weave).faults).toEqual([]);
    },
  );
});
