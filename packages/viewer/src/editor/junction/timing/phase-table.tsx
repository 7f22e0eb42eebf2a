import type { ActuatedSignal, Phase } from '@corsim/scenario';
import { heedsMaximum } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { NumberInput } from '../../fields/number-input.js';
import { apply, attempt } from '../../working/apply.js';
import { type Outcome, outcomeOf } from '../../working/outcome.js';
import type { Junction } from '../case/junction.js';
import { cycleOf, periodsOf, type Plan, planEdits, type Signal } from '../case/plans.js';
import { Select } from '../parts/select.js';
import { currentSetting } from '../parts/setting.js';
import { type PhaseChange, withClearance, withPhaseTimes } from './phase-times.js';
import { boundsText, StreamArrows, streamsText } from './ring-diagram.js';
import { type Bar, retimeEdit, type Rings, splitsIn, withSplitTyped } from './rings.js';

interface TableProps {
  junction: Junction;
  plan: Plan<Signal>;
  rings: Rings;
  nameOf(bar: Bar): string;
}

const MOST_SECONDS = 600;

const RECALLS = [
  ['none', '–'],
  ['min', 'Min'],
  ['max', 'Max'],
] as const;

const TIMES = [
  ['Minimum', 'minGreen'],
  ['Maximum', 'maxGreen'],
  ['Passage', 'passage'],
  ['Yellow', 'yellow'],
  ['Red', 'redClearance'],
] as const;

/** A column for each phase, as on a timing sheet. */
export function PhaseTable({ junction, plan, rings, nameOf }: TableProps): JSX.Element {
  const { control } = plan;
  const bars = rings.groups.flat(2).sort((a, b) => a.phase - b.phase);
  const replaced = (after: Signal): Outcome => {
    const remarks = cycleOf(after) === cycleOf(control) ? [] : [`The cycle is now ${cycleOf(after)} s, to hold that.`];
    return outcomeOf(planEdits(plan, after, periodsOf(plan, currentSetting())), ...remarks);
  };
  const row = (name: string, cell: (bar: Bar, label: string) => JSX.Element): JSX.Element => (
    <tr key={name}>
      <th scope="row">{name}</th>
      {bars.map((bar) => (
        <td key={bar.phase}>{cell(bar, `${name} of ${nameOf(bar)}`)}</td>
      ))}
    </tr>
  );
  const seconds = (
    label: string,
    value: number | undefined,
    work: (value: number) => Outcome,
    more?: object,
  ): JSX.Element => (
    <NumberInput
      {...{ label, value }}
      hidesUnit
      unit="s"
      min={0}
      max={MOST_SECONDS}
      onChange={(typed) =>
        attempt(`Change the ${label[0].toLowerCase()}${label.slice(1)}`, () => work(Math.round(10 * typed) / 10))
      }
      {...more}
    />
  );
  function actuatedRows(signal: ActuatedSignal): JSX.Element[] {
    const phaseOf = (bar: Bar): Phase => signal.phases.find(({ id }) => id === bar.phase)!;
    const timed = (bar: Bar, change: PhaseChange): Outcome => replaced(withPhaseTimes(signal, bar.phase, change));
    const clearing = (bar: Bar): object => ({
      placeholder: '–',
      onClear: () => apply('Remove a walk', () => timed(bar, { walk: 'none' })),
    });
    return [
      ...TIMES.map(([name, member]) =>
        row(name, (bar, label) =>
          seconds(label, phaseOf(bar)[member], (value) => timed(bar, { [member]: value }), {
            excludesMin: member === 'maxGreen',
            disabled: member === 'maxGreen' && !heedsMaximum(signal, phaseOf(bar)),
          }),
        ),
      ),
      row('Walk', (bar, label) =>
        seconds(label, phaseOf(bar).pedestrians?.walk, (walk) => timed(bar, { walk }), clearing(bar)),
      ),
      row('Don’t walk', (bar, label) =>
        seconds(label, phaseOf(bar).pedestrians?.clearance, (clearance) => timed(bar, { clearance }), clearing(bar)),
      ),
      row('Recall', (bar, label) => (
        <Select
          label={label}
          value={phaseOf(bar).recall}
          options={RECALLS}
          onChange={(recall) => apply('Change a recall', () => timed(bar, { recall }))}
        />
      )),
    ];
  }
  const split = (bar: Bar, value: number): Outcome =>
    outcomeOf([retimeEdit(plan, currentSetting(), { splits: splitsIn(withSplitTyped(rings, bar, value)) })]);
  return (
    <div class="phase-table">
      <table aria-label="Phase times, in seconds">
        <thead>
          <tr>
            <th scope="col" class="muted">
              Seconds
            </th>
            {bars.map((bar) => (
              <th key={bar.phase} scope="col" title={streamsText(junction, bar)}>
                {nameOf(bar)}
                <StreamArrows junction={junction} bar={bar} />
                <small>{boundsText(junction, bar)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {!rings.isFree &&
            row('Split', (bar, label) => seconds(label, bar.seconds, (value) => split(bar, value), { min: bar.least }))}
          {control.kind === 'actuated'
            ? actuatedRows(control)
            : (['yellow', 'red'] as const).map((part) =>
                row(part === 'red' ? 'Red' : 'Yellow', (bar, label) =>
                  seconds(label, bar[part], (value) => replaced(withClearance(control, bar.phase, part, value)), {
                    excludesMin: part === 'yellow',
                  }),
                ),
              )}
        </tbody>
      </table>
      {control.kind === 'actuated' && !control.phases.every((phase) => heedsMaximum(control, phase)) && (
        <p class="muted">A grey maximum is not used: on a cycle, the split ends that green.</p>
      )}
    </div>
  );
}
