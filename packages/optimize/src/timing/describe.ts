// A controller's timing, as the result gives it.
import type { Scenario } from '@corsim/scenario';
import { Nodes, nodesRunBy, ringPlacesOf } from '@corsim/scenario/internal';
import type { PhaseTiming, PlanPeriod, SignalTiming } from '../result.js';
import { type Controller, modulo, offsetOf, type Signal, startsOf, type Timing, toTenth } from './controller.js';
import { type Schedule, signalOf, type Span } from './periods.js';

function offsetIn(control: Signal): Pick<SignalTiming, 'offset' | 'reference'> {
  if (control.kind === 'pretimed') return { offset: control.offset, reference: 'firstInterval' };
  const { splits, offset = 0, reference = 'firstGreen', yieldPoint } = control.coordination!;
  return splits ? { offset, reference } : { offset: yieldPoint, reference: 'yieldPoint' };
}

function describe(controller: Controller, timing: Timing, isHalfCycle: boolean): SignalTiming {
  const { isFree, cycle, splits } = timing;
  const control = signalOf(controller, timing);
  const order = controller.orders[timing.order];
  const coded = isFree ? undefined : offsetIn(control);
  // The offset is rounded when it is written.
  const start = coded ? timing.start + coded.offset! - offsetOf(controller, timing) : 0;
  const starts = startsOf(order, splits);
  const places = control.kind === 'actuated' && ringPlacesOf(control);
  const phases = controller.stages.map(
    ({ phase, yellow, redClearance, minSplit, isMain, services }, stage): PhaseTiming => ({
      phase,
      ...(places ? places.get(phase)! : { ring: 0, barrier: order[0][0].indexOf(stage), position: 0 }),
      ...{ split: splits[stage], yellow, redClearance, minSplit },
      ...(coded && { greenStart: toTenth(modulo(toTenth(start + starts[stage]), cycle)) }),
      isCoordinated: isMain && !isFree && control.kind === 'actuated',
      movements: services.map(({ opposedBy, ...movement }) => ({ ...movement, isPermitted: opposedBy !== undefined })),
    }),
  );
  phases.sort((a, b) => a.barrier - b.barrier || a.ring - b.ring || a.position - b.position);
  const mode = control.kind === 'pretimed' ? 'pretimed' : isFree ? 'free' : 'coordinated';
  return { mode, ...(coded && { cycle, isHalfCycle, ...coded }), phases, control };
}

export function describePlans(
  scenario: Scenario,
  spans: readonly Span[],
  schedules: Record<'before' | 'start' | 'after', Schedule>,
): PlanPeriod[] {
  const nodes = new Nodes(scenario);
  return spans.map(({ controllers, cycles, ...periods }, span) => ({
    ...periods,
    signals: controllers.flatMap((controller, place) => {
      if (!controller.isChosen) return [];
      const [before, start, after] = [schedules.before, schedules.start, schedules.after].map((schedule) => {
        const timing = schedule[span][place];
        const isHalf = timing.frame > timing.cycle && schedule[span].some(({ cycle }) => cycle === timing.frame);
        return describe(controller, timing, isHalf);
      });
      const { node, control } = controller;
      const name = nodes.nameOf(node);
      return { node, nodes: nodesRunBy(control), ...(name !== undefined && { name }), before, start, after };
    }),
  }));
}
