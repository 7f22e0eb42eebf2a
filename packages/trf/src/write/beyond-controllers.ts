import type { ActuatedSignal, Diagnostic, Scenario } from '@corsim/scenario';
import { diagnose } from '@corsim/scenario/internal/formats';

/** Each member that records 43 to 49 have no field for: its path within the signal, its value, and its name in words. */
function newerMembers({ rings, clearTogether, coordination, phases }: ActuatedSignal): [string, unknown, string][] {
  return [
    ['rings', rings, 'the rings and barriers'],
    ['clearTogether', clearTogether, 'the clearances that end together'],
    ['coordination.splits', coordination?.splits, 'the splits and offset'],
    ['coordination.phases', coordination?.phases, 'the choice of coordinated phases'],
    ['coordination.forceOffMode', coordination?.forceOffMode, 'the choice of fixed or floating force-offs'],
    ...phases.flatMap((phase, place): [string, unknown, string][] => [
      [`phases[${place}].inhibitMax`, phase.inhibitMax, `the "inhibitMax" of phase ${phase.id}`],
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
