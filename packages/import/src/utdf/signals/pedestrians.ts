// The walk of each phase.
import type { PhaseInput } from '@corsim/scenario';
import { type Controller, toTenth } from './controller.js';

/** Codes in `Recall`. */
const PEDESTRIAN_RECALL = 2;
const REST_IN_WALK = 4;

/** For a phase whose `maxGreen` is settled. Under coordination that is the green of its split. */
export function addPedestrians(controller: Controller, phase: PhaseInput): void {
  const { id, maxGreen } = phase;
  const [walk = 0, clearance = 0] = ['Walk', 'DontWalk'].map((row) => controller.phaseValue(row, id));
  const crossing = toTenth(walk + clearance);
  if (crossing === 0) return;
  const isFixed = controller.type === 'pretimed';
  const recall = controller.phaseValue('Recall', id, 0, 4);
  const calls: Partial<PhaseInput['pedestrians']> = {};
  const perHour = controller.phaseValue('PedCalls', id, 0, 9999);
  if (isFixed || recall === PEDESTRIAN_RECALL) calls.recall = true;
  else if (recall === REST_IN_WALK) calls.restInWalk = true;
  if (perHour && !calls.recall) calls.perHour = perHour;

  const isCalled = Object.keys(calls).length > 0;
  if (crossing <= maxGreen || (isCalled && !isFixed)) {
    phase.pedestrians = { walk, clearance, ...calls };
    return;
  }
  const cause = isFixed ? 'which is fixed' : 'and nobody calls it';
  const message = `The walk of phase ${id} of node ${controller.id} is left out: it takes ${crossing} s, more than the green of ${maxGreen} s, ${cause}.`;
  controller.note('leftOut', 'walks that outlast their phase', message, controller.phasePlace('Walk', id));
}
