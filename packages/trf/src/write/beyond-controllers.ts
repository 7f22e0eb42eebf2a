import type { ActuatedSignal, Diagnostic, Scenario } from '@corsim/scenario';
import { diagnose } from '@corsim/scenario/internal/formats';

/** Each member that records 43 to 49 have no field for: its path within the signal, its value, and its name in words. */
function newerMembers(signal: ActuatedSignal): [string, unknown, string][] {
  const { rings, clearTogether, overlaps, free, coordination, phases } = signal;
  return [
    ['rings', rings, 'the rings and barriers'],
    ['clearTogether', clearTogether, 'the clearances that end together'],
    ['overlaps', overlaps, 'the named overlaps'],
    ['free', free, 'the free movements'],
    ['coordination.splits', coordination?.splits, 'the splits and offset'],
    ['coordination.phases', coordination?.phases, 'the choice of coordinated phases'],
    ['coordination.forceOffMode', coordination?.forceOffMode, 'the choice of fixed or floating force-offs'],
    ...phases.flatMap((phase, place): [string, unknown, string][] => [
      [`phases[${place}].inhibitMax`, phase.inhibitMax, `the "inhibitMax" of phase ${phase.id}`],
      [`phases[${place}].leastGreen`, phase.leastGreen, `the "leastGreen" of phase ${phase.id}`],
      [
        `phases[${place}].pedestrians.leadingInterval`,
        phase.pedestrians?.leadingInterval,
        'a leading pedestrian interval',
      ],
      ...phase.serves.flatMap(({ downNode, protection }, item): [string, unknown, string][] => [
        [`phases[${place}].serves[${item}].downNode`, downNode, `the movements at node ${downNode}`],
        [`phases[${place}].serves[${item}].protection`, protection, `the movements marked "${protection}"`],
      ]),
    ]),
  ];
}

/** CORSIM's controller is the NEMA dual ring at one node, with force-offs from the end of phases 2 and 6. */
export function beyondControllers({ periods }: Scenario): Diagnostic[] {
  return periods.flatMap(({ controls }, period) =>
    controls.flatMap((control, place) =>
      (control.kind === 'actuated' ? newerMembers(control) : [])
        .filter(([, value]) => value !== undefined)
        .map(([member, , what]) =>
          diagnose(
            'cannotWrite',
            { path: `periods[${period}].controls[${place}].${member}` },
            `A .trf file cannot hold ${what} of the signal at node ${control.node}.`,
            `Keep this scenario as JSON, or code the signal without "${member.split('.').at(-1)}".`,
          ),
        ),
    ),
  );
}
