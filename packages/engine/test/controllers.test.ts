import type { ActuatedSignalInput, ScenarioInput } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { allFrom, fixed, from, twoStages, twoStopLines } from './controller-builders.js';
import { expectWithin, link, type Pair, rowOf, run } from './running.js';
import { crossroads, EAST, type Leg, SOUTH, WEST } from './street-builders.js';

/** What a link's left (0), through (1) or right (2) head shows in each second. */
function shownTo(input: ScenarioInput, pair: Pair, head: number): string[] {
  const shown: string[] = [];
  run(input, (view) => {
    const signal = view.frame().signals.find((each) => each.link === rowOf(view, pair));
    shown.push(signal?.indications[head] ?? 'none');
  });
  return shown;
}

const share = (shown: string[], name: string): number => shown.filter((each) => each === name).length / shown.length;

describe('one controller for two nodes', () => {
  const second = { ...link(2, 3), movements: ['through' as const] };

  test('shows both the same phase, and counts it once', () => {
    const input = twoStopLines(300);
    const shown = shownTo(input, [2, 3], 1);
    expect(shown).toEqual(shownTo(input, [1, 2], 1));
    expectWithin(share(shown, 'go'), 26 / 60, 2);
    expect(run(input).simulation.description.phases).toEqual([2, 4].map((phase) => ({ node: 2, phase })));
  });

  test('is called by a detector at the other node', () => {
    const detectors = [{ ...link(2, 3), length: 40 }];
    const phases = [fixed(2, 26, [from(1, 'through')]), fixed(4, 26, [second], { recall: 'none', detectors })];
    expectWithin(run(twoStopLines(120, { phases })).results.streetLink([2, 3]).Volume, 120, 10);
  });

  test('clears the road between them with a trailing green', () => {
    const stopsWith = (trailingGreen: number): number => {
      const phases = [fixed(2, 26, [from(1, 'through')], { redClearance: 9 }), fixed(4, 18, [])];
      const overlaps = [{ name: 'inside', phases: [2], serves: [second], trailingGreen }];
      return run(twoStopLines(700, { phases, overlaps })).results.streetLink([2, 3]).StoppedVehiclesPercent;
    };
    expect(stopsWith(0)).toBeGreaterThan(5);
    expect(stopsWith(8)).toBe(0);
  });

  test.each(['corsim', 'hcm'] as const)(
    'takes a new plan at both, and clears an overload, under %s driving',
    (driving) => {
      const input = twoStopLines(1500);
      const [first] = input.periods;
      const splits = [2, 4].map((phase) => ({ phase, seconds: phase === 2 ? 60 : 20 }));
      const controls = [{ ...(first.controls![0] as ActuatedSignalInput), coordination: { cycle: 80, splits } }];
      const later = { seconds: 900, controls, entries: [{ ...link(8001, 1), vehiclesPerHour: 0 }] };
      const relieved = { ...input, run: { driving }, periods: [first, later] };
      const { results, notices } = run(relieved);
      expect(notices.filter(({ kind }) => kind === 'standstill')).toEqual([]);
      expect([results.streetLink([1, 2]).ContentCurrent, results.streetLink([2, 3]).ContentCurrent]).toEqual([0, 0]);
      expectWithin(share(shownTo(relieved, [2, 3], 1).slice(-400), 'go'), 56 / 80, 1);
    },
  );
});

describe('protection', () => {
  const legs = { [WEST]: { flow: 900, shares: { left: 100 } }, [EAST]: { flow: 500 } };
  const withLeft = (protection: 'protected' | 'permitted', opposing: boolean): ScenarioInput => {
    const [own, other] = [{ ...from(WEST, 'left'), protection }, from(EAST, 'through')];
    const phases = [fixed(2, 26, opposing ? [own, other] : [own]), fixed(4, 26, [other])];
    return crossroads(legs, { kind: 'actuated', node: 1, phases }, { period: { seconds: 900 } });
  };

  test('a permitted left is shown as such even while the opposing traffic is held', () => {
    expectWithin(share(shownTo(withLeft('permitted', false), [WEST, 1], 0), 'permitted'), 26 / 60, 2);
    expectWithin(share(shownTo(withLeft('protected', false), [WEST, 1], 0), 'protected'), 26 / 60, 2);
  });

  test('a permitted left gives way to the opposing traffic', () => {
    const [free, opposed] = [withLeft('protected', false), withLeft('permitted', true)].map(
      (input) => run(input).results.streetLink([WEST, 1]).Volume,
    );
    // The manual's permitted saturation flow against 500 veh/h is 890, against 1,800 with an arrow.
    expectWithin(opposed / free, 0.5, 30);
  });

  test('a free movement carries more than any green could', () => {
    const main = { serves: [from(WEST, 'left', 'right'), allFrom(EAST)] };
    const control = twoStages(main, { free: [from(WEST, 'through')] });
    const input = crossroads({ [WEST]: { flow: 1500 } }, control, { period: { seconds: 600 } });
    expectWithin(run(input).results.streetLink([WEST, 1]).Volume, 1500, 2);
  });
});

describe('pedestrians', () => {
  const pedestrians = { walk: 7, clearance: 11 };
  const turning = (flow: number): Record<number, Leg> => ({
    [WEST]: { flow, shares: { right: 100 }, rightTurnOnRed: false },
  });
  const crossing = (control: ActuatedSignalInput, pedestriansPerHour: number, flow = 1500): ScenarioInput =>
    crossroads(turning(flow), control, { period: { crosswalks: [{ node: 1, leg: SOUTH, pedestriansPerHour }] } });
  const volumeOf = (input: ScenarioInput): number => run(input).results.streetLink([WEST, 1]).Volume;

  test('a leading interval holds the turn while the waiting crowd crosses, so that it costs little more', () => {
    const [plain, leading] = [0, 5].map((leadingInterval) =>
      twoStages({ pedestrians: { ...pedestrians, leadingInterval, recall: true } }),
    );
    expectWithin(share(shownTo(crossing(leading, 240), [WEST, 1], 2), 'go'), 21 / 60, 2);
    const [costAlone, costInCrowd] = [0, 240].map(
      (flow) => volumeOf(crossing(plain, flow)) - volumeOf(crossing(leading, flow)),
    );
    // With nobody there, 5 s of each 26 s green are lost.
    expectWithin(costAlone / volumeOf(crossing(plain, 0)), 5 / 26, 25);
    expect(costInCrowd).toBeLessThan(costAlone / 2);
  });

  test('an all-pedestrian phase in a barrier group of its own takes them out of the way of the turns', () => {
    const { phases } = twoStages();
    const scramble = fixed(9, 18, [], { recall: 'none', pedestrians });
    const rings = [[[2], [4], [9]]];
    const control = twoStages({}, { phases: [...phases, scramble], rings });
    const { results } = run(crossing(control, 600));
    // It is called in every cycle, which it lengthens from 60 to 82 s. Those who wait have a walk of 7 s in that.
    expectWithin(results.streetLink([WEST, 1]).Volume, (volumeOf(crossing(control, 0)) * 60) / 82, 5);
    expectWithin(results.all('crosswalk')[0].values.DelayPerPedestrian, (82 - 7) ** 2 / (2 * 82), 10);
  });

  test('a walk is not shown with a protected turn across it', () => {
    const arrow = fixed(1, 10, [{ ...from(WEST, 'right'), protection: 'protected' }, from(WEST, 'through')], {
      pedestrians,
    });
    const control = twoStages({ pedestrians }, { rings: [[[1, 2], [4]]] });
    const { results } = run(crossing({ ...control, phases: [arrow, ...control.phases] }, 200, 100));
    const walks = results.all('phase').map(({ values }) => values.Walks);
    expect([walks[0], walks[1] > 15]).toEqual([0, true]);
  });
});
