import type { ActuatedSignal } from '@corsim/scenario';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detector, LoneController, outputsOf, seededRandom } from './testing/bench.js';
import { randomSignal } from './testing/random-overlaps.js';
import { anyPlans, sometimes } from './testing/random-plans.js';

/** Gives a plan detectors of every kind, leading walks, extensions and permissive periods. */
function varied(plan: ActuatedSignal, seed: number): ActuatedSignal {
  const random = seededRandom(seed);
  const upTo = (count: number) => Math.floor(random() * count);
  const maybe = (most: number) => (random() < 0.6 ? 0 : upTo(10 * most) / 10);
  const phases = plan.phases.map((item) => ({
    ...item,
    pedestrians: item.pedestrians && { leadingInterval: maybe(4), ...item.pedestrians },
    detectors: Array.from({ length: upTo(4) }, () =>
      detector(1 + upTo(8), {
        mode: random() < 0.2 ? 'passage' : 'presence',
        role: random() < 0.2 ? 'calling' : 'extending',
        delaySeconds: maybe(4),
        carryoverSeconds: maybe(2),
        limitSeconds: maybe(5),
      }),
    ),
  }));
  const { coordination } = plan;
  if (!coordination || coordination.splits) return { ...plan, phases };
  const forceOffs = coordination.forceOffs.map((each) => ({ ...each, extension: maybe(5) }));
  const permissives = Array.from({ length: upTo(3) }, () => ({
    begin: maybe(10),
    end: 10 + maybe(30),
    phases: phases.map(({ id }) => id).filter(() => random() < 0.7),
  }));
  return { ...plan, phases, coordination: { ...coordination, forceOffs, permissives } };
}

const withOverlaps = fc.nat().map((seed) => randomSignal(seededRandom(seed)).plan);
const plans = fc.tuple(fc.oneof(anyPlans, anyPlans, withOverlaps), fc.nat()).map(([plan, seed]) => varied(plan, seed));

/** All that a controller shows and counts in ten minutes, and the ticks at which its intervals begin. */
function history(first: ActuatedSignal, second: ActuatedSignal | undefined, seed: number, decidesAlways: boolean) {
  const random = seededRandom(seed);
  const controller = new LoneController(first, random);
  if (decidesAlways) {
    const decide = controller.decide.bind(controller);
    controller.decide = (now) => Math.min(decide(now), now + 1);
    Object.defineProperty(controller['heads'], 'dueAt', { get: () => 0, set() {} });
  }
  const busy = Array.from({ length: 9 }, () => random() ** 3 / 2);
  const outputs = outputsOf(() => 0);
  const lines: string[] = [];
  for (let time = 0; time < 600; time++) {
    if (second && time === 200) controller.setPlan(second);
    for (let row = 1; row <= 8; row++) {
      let isOn = outputs[row] >= 512;
      outputs[row] = 0;
      for (let tenth = 0; tenth < 10; tenth++) {
        if (random() < (isOn ? 0.08 : busy[row] / 3)) isOn = !isOn;
        if (isOn) outputs[row] |= 1 << tenth;
      }
    }
    const { timers } = controller['sequencer'];
    if (random() < 0.03) timers[Math.floor(random() * timers.length)].pressButton();
    controller.advance(outputs, time);
    const shown = controller['heads']['heads'].map(({ indication, protection }) => indication + protection);
    const ticks = timers.map((timer) => `${timer.greenStart} ${timer.yellowEnd} ${timer.pedestrians.clearAt(0)}`);
    lines.push(`${time} ${controller.changed} ${shown} ${ticks}`);
  }
  return [...lines, String(controller.cabinets.phases.totals)];
}

test('passing over quiet ticks changes nothing that a controller does', () => {
  fc.assert(
    fc.property(plans, sometimes(plans), fc.nat(), (first, second, seed) => {
      expect(history(first, second, seed, false)).toEqual(history(first, second, seed, true));
    }),
    { seed: 20_240_611, numRuns: 60 },
  );
});

test('plans that come into force again and again need no more room, and run as fresh copies of them do', () => {
  fc.assert(
    fc.property(plans, plans, fc.nat(), (first, second, seed) => {
      const both = [first, second];
      const totalsOf = (roomFor: ActuatedSignal[], next: (plan: ActuatedSignal) => ActuatedSignal) => {
        const random = seededRandom(seed);
        const controller = new LoneController(first, random, 0, roomFor);
        for (let time = 1; time < 1500; time++) {
          if (time % 300 === 0) controller.setPlan(next(both[(time / 300) % 2]));
          controller.advance(
            outputsOf(() => (random() < 0.2 ? 1023 : 0)),
            time,
          );
        }
        return controller.cabinets.phases.totals;
      };
      expect(totalsOf(both, (plan) => plan)).toEqual(totalsOf([...both, ...both, ...both], structuredClone));
    }),
    { seed: 20_270_102, numRuns: 12 },
  );
});
