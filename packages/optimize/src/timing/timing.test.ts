import type { ActuatedSignal, PretimedSignal } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { arterial, checked } from '../testing/cases.js';
import { Dice, dualRing, type Kind, KINDS, threePhase } from '../testing/random-cases.js';
import { spansOf } from './periods.js';
import { transferred } from './splits.js';

function controllerOf(
  kind: Kind,
  change: (control: ActuatedSignal) => unknown = () => {},
  options = {},
  isPermitted = false,
) {
  const control = (node: number, approaches: number[]) => {
    const made =
      kind === 'pretimed'
        ? threePhase(node, approaches, 3, 17)
        : dualRing(kind, node, approaches, new Dice(1), isPermitted);
    change(made as ActuatedSignal);
    return made;
  };
  return spansOf(checked(arterial({ hasPockets: true, control })), options)[0].controllers[0];
}

const plainClearances = ({ phases }: ActuatedSignal) =>
  phases.forEach((phase) => Object.assign(phase, { yellow: 3, redClearance: 1, minGreen: 5, pedestrians: undefined }));

test.each(KINDS)("a signal of %s that is written with its own timing is the case's", (kind) => {
  const controller = controllerOf(kind);
  expect(controller.write({ ...controller.own })).toEqual(controller.control);
});

test('force-offs are read as the splits that they give', () => {
  const { own } = controllerOf('forceOffs', plainClearances);
  expect(own.splits).toEqual([20, 40, 40, 20, 40, 40]);
});

test('with a lagging left, force-offs count from the end of the through phase that it follows', () => {
  const { own, write, orders } = controllerOf('forceOffs', plainClearances);
  const order = orders.findIndex(([home]) => String(home) === '0,1,4,3');
  const { coordination } = write({ ...own, order, start: 0 }) as ActuatedSignal;
  // Phase 6 is green from 0 to 36 s, 5 to 56 s, 4 and 8 to 96 s, and 1 from 0 to 16 s.
  expect(coordination!.yieldPoint).toBe(36);
  expect(Object.fromEntries(coordination!.forceOffs.map(({ phase, seconds }) => [phase, seconds]))).toEqual({
    5: 20,
    4: 60,
    8: 60,
    1: 80,
  });
});

test('protected lefts may lead or lag, but none lags where it would trap a permitted one', () => {
  expect(controllerOf('splits').orders).toHaveLength(4);
  expect(controllerOf('splits', undefined, {}, true).orders).toHaveLength(1);
});

test("a pretimed signal's left arrows can be moved behind their street's green", () => {
  const { own, write } = controllerOf('pretimed');
  const { intervals } = write({ ...own, order: 1 }) as PretimedSignal;
  expect(intervals.map(({ seconds, displays }) => `${seconds} ${displays[0]} ${displays[2]}`)).toEqual([
    ...['16 leftArrow red', '3 amber red', '1 red red', '36 red green', '3 red amber', '1 red red'],
    ...['36 throughAndRight red', '3 amber red', '1 red red'],
  ]);
});

test('a split that is too short for its walk is made to hold it, unless that is waived', () => {
  const longWalk = (signal: ActuatedSignal) => {
    plainClearances(signal);
    Object.assign(signal.phases[2], { pedestrians: { walk: 7, clearance: 38 } });
  };
  expect(controllerOf('splits', longWalk).stages[2].least).toBe(49);
  expect(controllerOf('splits', longWalk, { keepShortSplits: true }).stages[2].least).toBe(40);
});

test.each(['splits', 'free'] as const)('a green of a signal of %s is shortened only down to its leastGreen', (kind) => {
  const shortened = (spare: number, seconds: number) => {
    const controller = controllerOf(kind, (signal) => {
      plainClearances(signal);
      const [, , phase] = signal.phases;
      const split = signal.coordination?.splits!.find((each) => each.phase === phase.id)!.seconds;
      phase.leastGreen = (split ? split - 4 : phase.maxGreen) - spare;
    });
    return transferred(controller, controller.own, [[], [2]], seconds) !== undefined;
  };
  expect([shortened(0, 1), shortened(3, 3), shortened(3, 4)]).toEqual([false, true, false]);
});

test("a pretimed green holds a walk and the time to cross a crosswalk's leg", () => {
  const input = arterial();
  const crosswalks = [{ node: 1, leg: 101, pedestriansPerHour: 100 }];
  const [{ controllers }] = spansOf(checked({ ...input, periods: [{ ...input.periods[0], crosswalks }] }), {});
  // 7 s of walk, 24 ft at 3.5 ft/s, and 4 s of clearance.
  expect(controllers[0].stages.map(({ least }) => least)).toEqual([14, 18]);
});
