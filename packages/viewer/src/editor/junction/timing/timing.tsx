import type { Coordination } from '@corsim/scenario';
import { listed, mainPhasesOf } from '@corsim/scenario/internal';
import { ChartNoAxesGantt } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NumberField } from '../../fields/number-input.js';
import { apply, attempt } from '../../working/apply.js';
import { type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import type { Junction } from '../case/junction.js';
import { cycleOf, periodsOf, type Plan, planEdits, type Signal } from '../case/plans.js';
import { currentSetting } from '../parts/setting.js';
import { CorridorDialog } from './corridor-dialog.js';
import { retimedFromVolumes } from './from-volumes.js';
import { PhaseTable } from './phase-table.js';
import { RingDiagram } from './ring-diagram.js';
import { type Bar, cycleIn, offsetOf, retimeEdit, ringsAt, splitsIn } from './rings.js';
import { CYCLE_RANGE, hasForceOffs, leastCycleOf, modulo } from './splits.js';
import './timing.css';

const REFERENCES: Record<NonNullable<Coordination['reference']>, string> = {
  firstGreen: 'the first start of green',
  lastGreen: 'the last start of green',
  yellow: 'the start of yellow',
  endOfRed: 'the end of the red clearance',
  dontWalk: 'the start of flashing don’t walk',
};

function offsetMeaning(signal: Signal): string {
  if (signal.kind === 'pretimed') return 'The offset is to the start of its first interval.';
  const main = listed(mainPhasesOf(signal).map(({ id }) => `Ø${id}`));
  if (hasForceOffs(signal)) return `The yield point is the end of the green of ${main}.`;
  return `The offset is to ${REFERENCES[signal.coordination?.reference ?? 'firstGreen']} in ${main}.`;
}

/** A signal's cycle, offset, splits and phase times. */
export function Timing({ junction, plan }: { junction: Junction; plan: Plan<Signal> }): JSX.Element {
  const { scenario } = junction;
  const { control } = plan;
  const [showsCorridor, showCorridor] = useState(false);
  const [rings, cycle] = [ringsAt(scenario, control), cycleOf(control)];
  if (rings.groups.length === 0)
    return <p class="muted">This signal has no greens to time. Choose “New plan” for some.</p>;
  const stages = rings.groups.flat(2).map(({ phase }) => phase);
  const nameOf = ({ phase }: Bar): string =>
    control.kind === 'actuated' ? `Ø${phase}` : `S${stages.indexOf(phase) + 1}`;
  const retimed = (timing: Parameters<typeof retimeEdit>[2]): Outcome =>
    outcomeOf([retimeEdit(plan, currentSetting(), timing)]);
  function withCycle(seconds: number): Outcome {
    const least = leastCycleOf(rings.groups);
    if (seconds < least) throw new Refusal(`The minimum greens, walks and clearances need ${least} s.`);
    return retimed({ cycle: seconds });
  }
  const fromVolumes = (): Outcome =>
    outcomeOf(
      planEdits(
        plan,
        retimedFromVolumes(scenario, currentSetting().period, control),
        periodsOf(plan, currentSetting()),
      ),
    );
  const isUneven = cycle !== undefined && Math.abs(cycleIn(rings) - cycle) > 0.05;
  return (
    <>
      {cycle === undefined ? (
        <h3>
          Maximum greens <span class="muted">with clearances, {cycleIn(rings)} s in all</span>
        </h3>
      ) : (
        <div class="junction-row cycle-row">
          <NumberField
            label="Cycle"
            value={cycle}
            unit="s"
            {...CYCLE_RANGE}
            onChange={(seconds) => attempt('Change the cycle', () => withCycle(seconds))}
          />
          <NumberField
            label={control.kind === 'actuated' && hasForceOffs(control) ? 'Yield point' : 'Offset'}
            value={offsetOf(control)}
            unit="s"
            onChange={(seconds) => attempt('Change the offset', () => retimed({ offset: modulo(seconds, cycle) }))}
          />
        </div>
      )}
      {cycle !== undefined && <p class="muted">{offsetMeaning(control)}</p>}
      <RingDiagram
        {...{ junction, rings, nameOf }}
        onChange={(after, isKey) =>
          apply(
            'Change the splits',
            () => retimed({ splits: splitsIn(after) }),
            isKey ? `splits ${control.node}` : undefined,
          )
        }
      />
      {isUneven && <p class="error">The splits do not come to the cycle. “Time from volumes” gives ones that do.</p>}
      <div class="junction-row">
        <button
          type="button"
          title="Work out the cycle and the greens again, by Webster’s method"
          onClick={() => apply('Time the signal from its volumes', fromVolumes)}
        >
          Time from volumes
        </button>
        <button type="button" onClick={() => showCorridor(true)}>
          <ChartNoAxesGantt /> Time-space diagram
        </button>
      </div>
      <PhaseTable {...{ junction, plan, rings, nameOf }} />
      {showsCorridor && <CorridorDialog junction={junction} onClose={() => showCorridor(false)} />}
    </>
  );
}
