import { simulate } from '@corsim/engine';
import { applyEdits, type PretimedSignal, type Scenario } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { localPool, localRunner } from '@corsim/study';
import { resultsOf } from '@corsim/txd';
import { beforeAll, describe, expect, test } from 'vitest';
import { optimize } from './optimize.js';
import { OptimizeError, type OptimizeOptions } from './options.js';
import type { Optimization } from './result.js';
import { arterial, checked, twoPhase } from './testing/cases.js';
import { startWarnings } from './warnings.js';

const signalOf = (scenario: Scenario, { edits }: Optimization, node = 1, period = 0) =>
  applyEdits(scenario, edits).scenario!.periods[period].controls.find((each) => each.node === node) as PretimedSignal;

describe('one signal that gives a quiet street half of its cycle', () => {
  const scenario = checked(arterial({ volumes: [800, 500, 200], seconds: 300 }));
  let result: Optimization;
  beforeAll(async () => void (result = await optimize(scenario, { budget: 60 })));

  test('gives the main street most of a shorter one', () => {
    const seconds = signalOf(scenario, result).intervals.map((each) => each.seconds);
    expect(result.verdict).toBe('improved');
    expect(sum(seconds)).toBeLessThan(90);
    expect(seconds[0]).toBeGreaterThan(1.5 * seconds[3]);
    expect(result.plans[0].signals[0].after.phases.map(({ split }) => split)).toEqual([seconds[0] + 4, seconds[3] + 4]);
  });

  test("reports the catalogue's delay and fuel on the seeds that it names", () => {
    const timed = applyEdits(scenario, result.edits).scenario!;
    const runs = result.checkRuns.map(({ seeds }) => resultsOf(simulate({ ...timed, run: { ...timed.run, seeds } })));
    const meanOf = (read: (run: (typeof runs)[0]) => number) => sum(runs.map(read)) / runs.length;
    const after = (name: string) => result.network.find((each) => each.name === name)!.after.mean;
    expect(after('delay')).toBeCloseTo(
      meanOf((run) => run.network().DelayAllVehicles),
      9,
    );
    expect(after('fuel') / meanOf((run) => run.fuel().FuelConsumptionTotal)).toBeCloseTo(1, 1);
    const { delay } = result.movements.find(({ upNode }) => upNode === 201)!;
    const served = (run: (typeof runs)[0]) => run.streetMovement([201, 1], 'through').DelayControlPerVehicleServed;
    expect(delay.after.mean).toBeCloseTo(
      meanOf((run) => served(run) + run.entry([8201, 201]).WaitingTimePerVehicle),
      9,
    );
  });

  test('finds the same on a pool that ends its runs in another order, and checks on seeds that it did not search on', async () => {
    const asked: number[] = [];
    const pool: OptimizeOptions['pool'] = {
      ...localPool(),
      capacity: 3,
      async run(job, replication) {
        await new Promise((resolve) => setTimeout(resolve, asked.push(replication.run) % 3));
        return localRunner(job).replicate(replication, () => {});
      },
    };
    expect(await optimize(scenario, { budget: 60, pool })).toEqual(result);
    expect(asked.length).toBe(result.runsMade);
    const searched = asked.slice(0, -result.stages.at(-1)!.runs);
    expect(result.checkRuns.filter(({ run }) => searched.includes(run))).toEqual([]);
  });
});

test('a plan is kept where nothing that may change can gain', async () => {
  const result = await optimize(checked(arterial({ seconds: 120 })), {
    budget: 40,
    locks: [{ value: 'splits' }, { value: 'offset' }],
    minCycle: 100,
  });
  expect(result).toMatchObject({ verdict: 'noGain', edits: [] });
  expect(result.warnings).toEqual(['At node 1, the plan that is kept has a cycle outside the bounds.']);
  expect(result.plans[0].signals[0].after).toEqual(result.plans[0].signals[0].before);
});

test('progression on one direction offsets the second signal by the travel time, and leaves the first alone', async () => {
  const control = (node: number, approaches: number[]) => twoPhase(node, approaches, [26, 26]);
  const scenario = checked(arterial({ signals: 2, spacing: 880, volumes: [500, 500, 100], seconds: 300, control }));
  const result = await optimize(scenario, {
    ...{ budget: 40, objective: 'progression', signals: [2], locks: [{ value: 'splits' }] },
    routes: [{ name: 'Eastbound', nodes: [1, 2], isOneWay: true }],
  });
  // 880 ft at 30 mph take 20 s.
  expect(Math.abs(signalOf(scenario, result, 2).offset - 20)).toBeLessThanOrEqual(6);
  expect(result.edits).toMatchObject([{ kind: 'set', path: ['periods', 0, 'controls', { node: 2 }, 'offset'] }]);
  expect(result.routes).toMatchObject([{ name: 'Eastbound', nodes: [101, 1, 2], isGiven: true }]);
});

test('a limit on delay keeps a side street from being starved', async () => {
  const control = (node: number, approaches: number[]) => twoPhase(node, approaches, [56, 56]);
  const scenario = checked(arterial({ volumes: [900, 900, 80], seconds: 480, control }));
  const sideGreen = async (maxDelay: number) => {
    const result = await optimize(scenario, { budget: 40, maxDelay, locks: [{ value: 'cycle' }] });
    return signalOf(scenario, result).intervals[3].seconds;
  };
  // Webster's uniform delay, r² / 2C, is above 40 s if the red is longer than 98 s of the 120.
  expect(await sideGreen(Infinity)).toBeLessThan(22);
  expect(await sideGreen(40)).toSatisfy((green: number) => green >= 22 && green < 56);
});

test('says why, when the limit on delay leaves a result that is worse than the analytic plan', () => {
  const delay = (before: number, after: number) => ({
    ...{ before: { mean: before, margin: 1 }, after: { mean: after, margin: 1 } },
    change: { mean: after - before, margin: 1 },
  });
  const over = [
    { upNode: 1, downNode: 2, movement: 'through', delay: delay(130, 150) },
    { upNode: 3, downNode: 2, movement: 'left', delay: delay(90, 140) },
  ];
  const change = (mean: number) => ({ changeFromStart: { mean, margin: 2 } });
  expect(startWarnings(change(3), over)).toEqual([
    'The analytic plan does better in all, but puts 2 movements over the limit on delay. It takes the delay of the left of link (3,2) from 90 s to 140 s.',
  ]);
  expect([...startWarnings(change(1), over), ...startWarnings(change(3), [])]).toEqual([]);
});

test('each period that is asked for gets a plan for its own traffic', async () => {
  const input = arterial({ volumes: [800, 800, 150], seconds: 300 });
  const entries = arterial({ volumes: [150, 150, 800] }).periods[0].entries;
  const scenario = checked({
    ...input,
    periods: [...input.periods, { seconds: 420, entries }],
  });
  const result = await optimize(scenario, { budget: 40, periods: [1] });
  const [first, second] = [0, 1].map((period) => signalOf(scenario, result, 1, period).intervals);
  expect(applyEdits(scenario, result.edits).diagnostics).toEqual([]);
  expect(first[0].seconds).toBeGreaterThan(first[3].seconds);
  expect(second[0].seconds).toBeLessThan(second[3].seconds);
});

test.each<[OptimizeOptions, string]>([
  [{ signals: [7] }, 'There is no signal to retime at node 7.'],
  [{ locks: [{ node: 1, value: 'splits', phase: 2 }] }, 'Node 1 has no phase 2 to lock.'],
  [{ locks: [{}] }, 'Every value is locked'],
  [{ maxCycle: 25 }, 'Node 1 needs a cycle of 28 s'],
  [{ minCycle: 90, maxCycle: 60 }, 'The shortest cycle is longer'],
  [{ periods: [1] }, 'The case has no period 2'],
  [{ objective: 'progression' }, 'Progression needs a route.'],
  [{ routes: [{ name: 'Elm St' }] }, 'No street is named "Elm St".'],
  [{ routes: [{ name: 'A', nodes: [1, 9] }] }, 'No streets lead through nodes 1 and 9'],
  [{ locks: [{ value: 'sequence', phase: 1 }] }, 'Only a lock on splits'],
  [{ budget: 10 }, 'A budget of 10 runs'],
])('%j is refused', async (options, message) => {
  const refusal = optimize(checked(arterial()), options);
  await expect(refusal).rejects.toThrow(OptimizeError);
  await expect(refusal).rejects.toThrow(message);
});

test('a quiet signal runs twice in the long cycle of a neighbour that is locked, unless that is forbidden', async () => {
  const control = (node: number, approaches: number[]) => twoPhase(node, approaches, [56, 56]);
  const scenario = checked(arterial({ signals: 2, volumes: [300, 300, 300], seconds: 240, control }));
  const options = { budget: 40, locks: [{ node: 1 }], minCycle: 60 };
  const [{ plans }, whole] = [
    await optimize(scenario, options),
    await optimize(scenario, { ...options, halfCycles: false }),
  ];
  expect(plans[0].signals).toMatchObject([{}, { node: 2, start: { cycle: 60, isHalfCycle: true } }]);
  expect(whole.plans[0].signals).toMatchObject([{}, { node: 2, start: { cycle: 120, isHalfCycle: false } }]);
});
