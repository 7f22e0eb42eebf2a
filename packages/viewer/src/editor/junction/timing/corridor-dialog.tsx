import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton, Switch } from '../../../ui/widgets.js';
import { streetName } from '../../fields/names.js';
import { NumberField } from '../../fields/number-input.js';
import { period } from '../../state.js';
import { attempt } from '../../working/apply.js';
import { type Outcome, outcomeOf } from '../../working/outcome.js';
import { boundAt, type Junction } from '../case/junction.js';
import { cycleOf } from '../case/plans.js';
import { currentSetting, ScopeChoice } from '../parts/setting.js';
import { type Corridor, corridorsAt } from './corridor.js';
import {
  commonCycleOf,
  onCommonCycle,
  progressionEdits,
  shiftEdit,
  stopsAlong,
  suggestedCycle,
} from './progression.js';
import { CYCLE_RANGE } from './splits.js';
import { TimeSpace } from './time-space.js';

/** The time-space diagram of a street through the junction. */
export function CorridorDialog({ junction, onClose }: { junction: Junction; onClose(): void }): JSX.Element {
  const { scenario, node } = junction;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const [chosen, choose] = useState(0);
  const [typedCycle, setCycle] = useState<number>();
  const [fault, setFault] = useState<string>();
  const corridors = corridorsAt(junction, period.value).filter(({ stops }, place) => place === 0 || stops.length > 1);
  const { street, stops } = corridors[chosen] ?? corridors[0];
  const nameOf = (corridor: Corridor): string =>
    streetName(scenario, corridor.street[0]) ?? corridor.street.map((link) => boundAt(scenario, link)).join(' and ');
  const cycle = typedCycle ?? suggestedCycle(scenario, stops, period.value);
  const make = (label: string, work: () => Outcome, gesture?: unknown): void => setFault(attempt(label, work, gesture));
  return (
    <dialog ref={dialog} class="corridor" aria-labelledby="corridor-title" onClose={onClose}>
      <header>
        <h2 id="corridor-title">Time-space diagram: {nameOf({ street, stops })}</h2>
        <div class="grow" />
        {corridors.length > 1 && (
          <Switch
            label="Street"
            value={chosen}
            options={corridors.map((each, place) => [place, nameOf(each)] as const)}
            onChange={choose}
          />
        )}
        <IconButton icon={X} label="Close" onClick={() => dialog.current!.close()} />
      </header>
      <div class="corridor-body">
        {stops.length > 1 ? (
          <TimeSpace
            {...{ scenario, node, stops }}
            street={streetName(scenario, street[0])}
            onShift={(stop, seconds, isKey) =>
              make(
                'Move an offset',
                () => outcomeOf([shiftEdit(stop, seconds, currentSetting())]),
                isKey ? `offset ${stop.node}` : undefined,
              )
            }
          />
        ) : (
          <p>
            No other signal lies on this street. Give a neighbour a signal, and the bands between them are drawn here.
          </p>
        )}
      </div>
      {stops.length > 1 && (
        <footer>
          <NumberField label="Cycle" value={cycle} unit="s" {...CYCLE_RANGE} onChange={setCycle} />
          <button
            type="button"
            class={commonCycleOf(stops) ? '' : 'primary'}
            disabled={stops.every(({ plan }) => cycleOf(plan.control) === cycle)}
            onClick={() =>
              make('Put the corridor on a common cycle', () => onCommonCycle(scenario, stops, cycle, currentSetting()))
            }
          >
            Put all on this cycle
          </button>
          {street.map((link, side) => {
            const direction = side === 0 ? 0 : 1;
            const along = stopsAlong(stops, direction);
            return (
              <button
                key={side}
                type="button"
                title="Set the offsets so that each green starts as this direction’s traffic arrives"
                disabled={along.length < 2 || !commonCycleOf(along)}
                onClick={() =>
                  make('Set the offsets', () => outcomeOf(progressionEdits(stops, direction, currentSetting())))
                }
              >
                Favour {boundAt(scenario, link)}
              </button>
            );
          })}
          <ScopeChoice scenario={scenario} />
          <p class={fault ? 'error' : 'muted'} role={fault ? 'alert' : undefined}>
            {fault ??
              'Drag a signal sideways, or use the arrow keys, to move its offset. Greens are those of full demand, and bands are at the free-flow speeds.'}
          </p>
        </footer>
      )}
    </dialog>
  );
}
