// The walk of each phase.
import type { PhaseInput } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { type Controller, toTenth } from './controller.js';
import { pedestriansOf, type Services } from './services.js';

/** Codes in `Recall`. */
const PEDESTRIAN_RECALL = 2;
const REST_IN_WALK = 4;

/** `PedCalls`, less the people on the crosswalks beside the phase's right turns, who press the button themselves. */
function furtherCalls(controller: Controller, id: number, services: Services): number {
  const beside = [...services].filter(
    ([{ turn }, { phases }]) =>
      turn === 'right' && phases.some((each) => each.id === id && each.protection !== 'protected'),
  );
  const crossing = sum(beside.map(([movement]) => pedestriansOf(controller, movement)));
  return Math.max(0, toTenth((controller.phaseValue('PedCalls', id, 0, 9999) ?? 0) - crossing));
}

/** For a phase whose `maxGreen` is settled. Under coordination that is the green of its split. */
export function addPedestrians(controller: Controller, phase: PhaseInput, services: Services): void {
  const { id, maxGreen } = phase;
  const [walk = 0, clearance = 0] = ['Walk', 'DontWalk'].map((row) => controller.phaseValue(row, id));
  const crossing = toTenth(walk + clearance);
  if (crossing === 0) return;
  const isFixed = controller.type === 'pretimed';
  const recall = controller.phaseValue('Recall', id, 0, 4);
  const calls: Partial<PhaseInput['pedestrians']> = {};
  const perHour = furtherCalls(controller, id, services);
  if (isFixed || recall === PEDESTRIAN_RECALL) calls.recall = true;
  else if (recall === REST_IN_WALK) calls.restInWalk = true;
  if (perHour && !calls.recall) calls.perHour = perHour;

  const isCalled = Object.keys(calls).length > 0 || controller.phaseValue('PedCalls', id, 0, 9999);
  if (crossing <= maxGreen || (isCalled && !isFixed)) {
    phase.pedestrians = { walk, clearance, ...calls };
    return;
  }
  phase.leastGreen = maxGreen;
  const cause = isFixed ? 'which is fixed' : 'and it has no calls';
  const message = `The walk of phase ${id} of node ${controller.id} is left out: it takes ${crossing} s, more than the green of ${maxGreen} s, ${cause}.`;
  controller.note('leftOut', 'walks that outlast their phase', message, controller.phasePlace('Walk', id));
}
