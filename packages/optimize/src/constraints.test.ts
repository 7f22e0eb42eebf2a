import { type ActuatedSignal, applyEdits, checkScenario, type Edit, type PretimedSignal } from '@corsim/scenario';
import { ringsOf, sum } from '@corsim/scenario/internal';
import { editFile, scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { optimize } from './optimize.js';
import type { OptimizeOptions } from './options.js';
import { randomCase } from './testing/random-cases.js';

type Signal = ActuatedSignal | PretimedSignal;

const CASES = Number(process.env['CORSIM_OPTIMIZE_CASES'] ?? 6);

const isGreen = ({ displays }: PretimedSignal['intervals'][number]) =>
  !displays.includes('amber') && displays.some((each) => each !== 'red');

/** Read from the written controller, by the manual's definitions. */
function valuesOf(signal: Signal) {
  if (signal.kind === 'pretimed') {
    const greens = signal.intervals.filter(isGreen);
    const byKind = ['leftArrow', 'throughAndRight', 'red'].map((kind) =>
      greens.find((each) => each.displays[0] === kind)!,
    );
    return {
      ...{ cycle: sum(signal.intervals.map(({ seconds }) => seconds)), offset: signal.offset },
      ...{ splits: byKind.map(({ seconds }) => seconds), split4: byKind[1].seconds },
      sequence: greens.map(({ displays }) => displays[0]),
    };
  }
  const { coordination: plan, phases } = signal;
  const split4 = plan?.splits?.find(({ phase }) => phase === 4)?.seconds ?? (plan ? undefined : phases[2].maxGreen);
  const splits = plan ? plan.splits : phases.map(({ maxGreen }) => maxGreen);
  return { cycle: plan?.cycle, offset: plan?.offset ?? plan?.yieldPoint, splits, split4, sequence: ringsOf(signal) };
}

function expectSameSafety(old: Signal, signal: Signal) {
  if (old.kind === 'pretimed' && signal.kind === 'pretimed') {
    const clearances = ({ intervals }: PretimedSignal) => intervals.map((each) => (isGreen(each) ? 0 : each.seconds));
    expect(clearances(signal)).toEqual(clearances(old));
    for (const [place, { seconds, displays }] of signal.intervals.entries()) {
      if (place % 3 > 0) continue;
      expect(seconds).toBeGreaterThanOrEqual(displays[0] === 'leftArrow' ? 5 : 10);
      expect(signal.intervals[place + 1].displays).toEqual(displays.map((each) => (each === 'red' ? 'red' : 'amber')));
    }
  } else if (old.kind === 'actuated' && signal.kind === 'actuated') {
    const fixed = ({ phases }: ActuatedSignal) => phases.map(({ lag, maxGreen, ...rest }) => rest);
    expect(fixed(signal)).toEqual(fixed(old));
    for (const { id, minGreen, maxGreen, yellow, redClearance, pedestrians } of signal.phases) {
      const split = signal.coordination?.splits?.find(({ phase }) => phase === id)?.seconds ?? Infinity;
      const crossing = pedestrians ? pedestrians.walk + pedestrians.clearance : 0;
      expect(split + 1e-9).toBeGreaterThanOrEqual(Math.max(minGreen, crossing) + yellow + redClearance);
      expect(maxGreen).toBeGreaterThanOrEqual(minGreen);
    }
    // A left that lags beside a green ball would trap the opposing one.
    if (old.phases[1].serves[0].movements.includes('left')) expect(ringsOf(signal)).toEqual(ringsOf(old));
  } else expect.unreachable('The kind of a signal changed.');
}

function expectLocksAndBounds(old: Signal, signal: Signal, { locks = [], minCycle, maxCycle }: OptimizeOptions) {
  const [before, after] = [valuesOf(old), valuesOf(signal)];
  const own = locks.filter(({ node }) => node === old.node);
  for (const { value, phase } of own) {
    const name = phase ? 'split4' : value!;
    if (before[name] !== undefined || name === 'cycle') expect(after[name], name).toEqual(before[name]);
  }
  const isCycleLocked = own.some(({ value, phase }) => value === 'cycle' || (value === 'splits' && !phase));
  if (after.cycle === undefined || isCycleLocked) return;
  expect(after.cycle).toBeGreaterThanOrEqual(minCycle!);
  expect(after.cycle).toBeLessThanOrEqual(maxCycle!);
}

test.each(Array.from({ length: CASES }, (_, at) => at + 1))(
  'no plan for random case %i breaks a minimum, a lock or a bound, or draws a new message',
  async (seed) => {
    const { scenario, options } = randomCase(seed);
    const plans: Edit[][] = [];
    const result = await optimize(scenario, {
      ...options,
      onPlan: (stage, edits) => stage !== 'existing' && plans.push(edits),
    });
    expect(result.runsMade).toBeLessThanOrEqual(40);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(plans.flat().length).toBeGreaterThan(0);

    const known = checkScenario(scenario).diagnostics.map(({ message }) => message);
    const { text } = scenarioToTrf(scenario);
    for (const edits of plans) {
      const { scenario: timed, diagnostics } = applyEdits(scenario, edits);
      expect(diagnostics.filter(({ message }) => !known.includes(message))).toEqual([]);
      for (const [place, old] of scenario.periods[0].controls.entries()) {
        if (old.kind !== 'actuated' && old.kind !== 'pretimed') continue;
        expectSameSafety(old, timed!.periods[0].controls[place] as Signal);
        expectLocksAndBounds(old, timed!.periods[0].controls[place] as Signal, options);
      }
    }
    if (!options.forceOffs) return;
    const written = editFile(text!, plans.at(-1)!);
    expect(written.diagnostics.filter(({ severity, code }) => severity === 'error' || code === 9402)).toEqual([]);
  },
  60_000,
);
