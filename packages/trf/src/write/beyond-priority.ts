import type { Diagnostic, Scenario } from '@corsim/scenario';
import { diagnose } from '@corsim/scenario/internal/formats';

function refuse<Item>(path: string, item: Item, member: keyof Item & string, what: string): Diagnostic[] {
  if (item[member] === undefined) return [];
  const remedy = `Keep this scenario as JSON, or take "${member}" out.`;
  return [diagnose('cannotWrite', { path: `${path}.${member}` }, `A .trf file cannot hold ${what}.`, remedy)];
}

/** Priority and preemption, and the schedules that they go by. */
export function beyondPriority({ transit, periods }: Scenario): Diagnostic[] {
  const routes = transit.routes.flatMap((route, place) => [
    ...refuse(`transit.routes[${place}]`, route, 'schedule', "a route's time points"),
    ...refuse(`transit.routes[${place}]`, route, 'fleet', "a route for one of the scenario's own fleets"),
  ]);
  const changes = periods.flatMap(({ controls, busHeadways }, period) => [
    ...controls.flatMap((control, place) => {
      if (control.kind !== 'actuated') return [];
      const path = `periods[${period}].controls[${place}]`;
      return [
        ...refuse(path, control, 'priority', 'transit signal priority'),
        ...refuse(path, control, 'preemptions', 'preemption'),
        ...control.phases.flatMap((phase, at) => refuse(`${path}.phases[${at}]`, phase, 'queueJump', 'a queue jump')),
      ];
    }),
    ...busHeadways.flatMap((headway, place) =>
      (['meanLateness', 'latenessDeviation'] as const).flatMap((member) =>
        refuse(`periods[${period}].busHeadways[${place}]`, headway, member, 'buses that leave late'),
      ),
    ),
  ]);
  return [...routes, ...changes];
}
