// Synchro's timing as the scenario's controls.
import type { ActuatedSignalInput } from '@corsim/scenario';
import { counted } from '@corsim/scenario/internal';
import type { Account } from '../../account.js';
import type { UtdfFile } from '../file.js';
import type { UtdfMovements } from '../movements.js';
import { type Controller, controllersOf, type PlacedPhase } from './controller.js';
import { alignToStarts, readCoordination } from './coordination.js';
import { addDetectors } from './detectors.js';
import { addPedestrians } from './pedestrians.js';
import { assumedPhase, barrierGroups, fitMinimum, readPhases } from './phases.js';
import { namedPhases, readServices, serve } from './services.js';

export { controlsByPeriod } from './periods.js';

function phasesOf(controller: Controller): PlacedPhase[] {
  const named = namedPhases(controller);
  const timed = readPhases(controller, named);
  if (timed.length > 0) return timed;
  const phasing = named.length > 0 ? 'the phases that its lanes name' : 'a phase for each street';
  const message = `Node ${controller.id} has no timing, so it is given an actuated plan with ${phasing}.`;
  controller.note('assumed', 'signals without timing', message, controller.phasePlace('MaxGreen', 1));
  return named.map((id) => assumedPhase(id));
}

function readController(controller: Controller): ActuatedSignalInput {
  const placed = phasesOf(controller);
  const services = readServices(controller, placed);
  // Where no movement ever stops, there must still be a phase.
  if (placed.length === 0) placed.push(assumedPhase(1));
  const groups = barrierGroups(placed);
  const signal: ActuatedSignalInput = {
    kind: 'actuated',
    node: controller.node,
    phases: placed.map(({ phase }) => phase),
    rings: groups[0].map((_, ring) => groups.map((group) => group[ring].map(({ id }) => id))),
  };
  serve(signal, services);

  const isWhole = placed.every(({ isAssumed }) => !isAssumed);
  const coordination = isWhole ? readCoordination(controller, groups) : undefined;
  if (coordination) signal.coordination = coordination;
  else signal.clearTogether = true;
  if (!isWhole && controller.type !== 'free' && placed.some(({ isAssumed }) => !isAssumed)) {
    const message = `Node ${controller.id} runs free, since its cycle has no room for the phase that was added.`;
    controller.note('repaired', 'movements without a phase', message, controller.planPlace('Cycle Length'));
  }
  for (const { phase } of placed.filter(({ isAssumed }) => !isAssumed)) {
    fitMinimum(controller, phase);
    if (phase.yellow === 0 && phase.serves.length > 0) {
      const message = `Phase ${phase.id} of node ${controller.id} has a yellow of 0 s, which is kept, so its traffic goes from green to red.`;
      controller.note('assumed', 'phases without a yellow', message, controller.phasePlace('Yellow', phase.id));
    }
    addPedestrians(controller, phase, services);
  }
  if (coordination) alignToStarts(controller, signal, coordination);
  if (controller.type !== 'pretimed' || !isWhole) addDetectors(controller, signal, services);
  return signal;
}

/** A control for every signal of `movements`, whatever is wrong with its timing. */
export function readControllers(file: UtdfFile, movements: UtdfMovements, account: Account): ActuatedSignalInput[] {
  const controllers = controllersOf(file, movements, account);
  const timed = controllers.filter(({ id }) => file.phases.row('MaxGreen', id)?.filled.length);
  if (timed.length > 0) {
    const count = (type: Controller['type']): number => timed.filter((each) => each.type === type).length;
    const kinds = `${count('pretimed')} pretimed, ${count('coordinated')} coordinated and ${count('free')} running free`;
    account.add('read', 'controllers', `${counted(timed.length, 'controller')}: ${kinds}.`, { file: file.name });
  }
  return controllers.map(readController);
}
