import type { Roundabout, RoundaboutApproach, SignControl, StreetLink } from '@corsim/scenario';
import { layOutRoundabouts, listed, movementsOf, nodesRunBy, turnDegrees } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { approachName, nodeName } from '../../fields/names.js';
import { NumberField } from '../../fields/number-input.js';
import { textOf } from '../../fields/quantity.js';
import { period, units, working } from '../../state.js';
import { apply, attempt } from '../../working/apply.js';
import { type Outcome, outcomeOf } from '../../working/outcome.js';
import type { Junction } from '../case/junction.js';
import { isSignal, periodsOf, type Plan, planAt, planEdits, type Signal } from '../case/plans.js';
import { Select } from '../parts/select.js';
import { currentSetting, ScopeChoice } from '../parts/setting.js';
import { Timing } from '../timing/timing.js';
import { chooseKind, chooseLeftTurn, type Kind, kindOfControl, KINDS, newControl } from './kinds.js';
import { leftTurnIn, opposedOf } from './left-turns.js';
import { opposingEdits } from './new-signal.js';

interface PartProps<Control extends Plan['control']> {
  junction: Junction;
  plan: Plan<Control>;
}

const SIGNS = [
  ['none', 'No sign'],
  ['yield', 'Yield'],
  ['stop', 'Stop'],
] as const;

const PHASINGS = [
  ['permitted', 'Permitted'],
  ['protectedPermitted', 'Protected + permitted'],
  ['protected', 'Protected'],
  ['split', 'Split phasing'],
] as const;

const ORDERS = [
  [false, 'Leads'],
  [true, 'Lags'],
] as const;

const CIRCULATING = [
  [1, '1 lane'],
  [2, '2 lanes'],
] as const;

const BYPASSES = [
  [undefined, 'No bypass'],
  ['yield', 'Bypass, yield'],
  ['free', 'Bypass, free'],
] as const;

function Signs({ junction, plan }: PartProps<SignControl>): JSX.Element {
  const { control } = plan;
  return (
    <>
      {junction.approaches.map(({ link, bound }) => {
        const { upNode } = link;
        const others = control.approaches.filter((each) => each.upNode !== upNode && each.sign !== 'none');
        return (
          <div key={upNode} class="junction-row">
            <span class="grow">{approachName(junction.scenario, link)}</span>
            <Select
              label={`${bound} sign`}
              value={control.approaches.find((each) => each.upNode === upNode)?.sign ?? 'none'}
              options={SIGNS}
              onChange={(sign) =>
                apply('Change a sign', () => {
                  const after = { ...control, approaches: sign === 'none' ? others : [...others, { upNode, sign }] };
                  return outcomeOf([
                    ...opposingEdits(junction),
                    ...planEdits(plan, after, periodsOf(plan, currentSetting())),
                  ]);
                })
              }
            />
          </div>
        );
      })}
    </>
  );
}

function Circle({ junction, plan: { control } }: PartProps<Roundabout>): JSX.Element {
  const { scenario, node } = junction;
  const layout = working.value!.canRun
    ? layOutRoundabouts(scenario).find((each) => each.control.node === node)
    : undefined;
  const changed = (members: Partial<Roundabout>): Outcome =>
    outcomeOf([{ kind: 'setControl', period: 'all', control: { ...control, ...members } }]);
  const withEntry = ({ upNode }: StreetLink, members: Partial<RoundaboutApproach>): void =>
    apply('Change the roundabout', () =>
      changed({
        approaches: control.approaches.map((each) =>
          each.upNode === upNode ? { ...each, ...members, lanes: undefined } : each,
        ),
      }),
    );
  const optional = (
    label: string,
    member: 'diameter' | 'circulatingMph',
    unit: string,
    min: number,
    max: number,
  ): JSX.Element => (
    <NumberField
      {...{ label, unit, min, max }}
      value={control[member]}
      placeholder={layout && textOf(member === 'diameter' ? layout.diameter : layout.mph, unit, units.value)}
      onChange={(value) => attempt('Change the roundabout', () => changed({ [member]: value }))}
      onClear={() => apply('Change the roundabout', () => changed({ [member]: undefined }))}
    />
  );
  const everywhere = (circulatingLanes: number): Partial<Roundabout> => ({
    circulatingLanes,
    approaches: control.approaches.map(({ upNode, bypass }) => ({ upNode, bypass })),
  });
  return (
    <>
      <label class="field">
        Circulating lanes
        <Select
          label="Circulating lanes"
          value={control.circulatingLanes ?? 1}
          options={CIRCULATING}
          onChange={(lanes) => apply('Change the roundabout', () => changed(everywhere(lanes)))}
        />
      </label>
      {optional('Inscribed diameter', 'diameter', 'ft', 45, 600)}
      {optional('Circulating speed', 'circulatingMph', 'mph', 5, 40)}
      <h3>
        Entries <span class="muted">the lanes that pass in front, and the right turn</span>
      </h3>
      {junction.approaches.map(({ link, bound }) => {
        const own = control.approaches.find(({ upNode }) => upNode === link.upNode);
        return (
          <div key={link.upNode} class="junction-row">
            <span class="grow">{approachName(scenario, link)}</span>
            <Select
              label={`Circulating lanes at ${bound}`}
              value={own?.circulatingLanes ?? control.circulatingLanes ?? 1}
              options={CIRCULATING.map(([lanes]) => [lanes, `${lanes} circulating`] as const)}
              onChange={(circulatingLanes) => withEntry(link, { circulatingLanes })}
            />
            <Select
              label={`${bound} bypass`}
              value={own?.bypass}
              options={BYPASSES}
              disabled={!movementsOf(link).some((turn) => turnDegrees(link, turn) < 0)}
              onChange={(bypass) => withEntry(link, { bypass })}
            />
          </div>
        );
      })}
    </>
  );
}

function LeftTurns({ junction, plan }: PartProps<Signal>): JSX.Element | null {
  const rows = junction.approaches.flatMap(({ link, bound }) => {
    const opposed = opposedOf(junction, link);
    if (!opposed) return [];
    const now = leftTurnIn(plan.control, opposed);
    const choose = (choice: Partial<typeof now>): void =>
      apply(`Change the ${bound} left turn`, () =>
        chooseLeftTurn(junction, opposed, { ...now, ...choice }, currentSetting()),
      );
    return (
      <div key={bound} class="junction-row left-turn">
        <span title={approachName(junction.scenario, link)}>{bound} left</span>
        <Select
          label={`${bound} left turn`}
          value={now.phasing}
          options={PHASINGS}
          onChange={(phasing) => choose({ phasing })}
        />
        {now.phasing.startsWith('protected') && (
          <Select
            label={`${bound} lead or lag`}
            value={now.lags}
            options={ORDERS}
            onChange={(lags) => choose({ lags })}
          />
        )}
      </div>
    );
  });
  return rows.length > 0 ? <div class="left-turns">{rows}</div> : null;
}

export function ControlTab({ junction }: { junction: Junction }): JSX.Element {
  const { scenario, node } = junction;
  const plan = planAt(scenario, node, period.value);
  const control = plan?.control;
  const kind = kindOfControl(control);
  const sharers = control ? nodesRunBy(control).filter((each) => each !== node) : [];
  const isTimed = isSignal(control);
  return (
    <>
      <div class="junction-row">
        <span>Control</span>
        <Select
          label="Control"
          value={kind}
          options={Object.entries(KINDS) as [Kind, string][]}
          onChange={(chosen) =>
            apply(`Change the control to ${KINDS[chosen].toLowerCase()}`, () =>
              chooseKind(junction, chosen, currentSetting()),
            )
          }
        />
        {isTimed && (
          <button
            type="button"
            title="Start again with the phases and times that the lanes and volumes warrant, in every period"
            onClick={() => apply('Make a new signal plan', () => newControl(junction, kind, currentSetting()))}
          >
            New plan
          </button>
        )}
      </div>
      {sharers.length > 0 && (
        <p class="muted">
          One controller runs this junction and {listed(sharers.map((each) => nodeName(scenario, each)))}, so its timing
          is theirs too.
        </p>
      )}
      {plan && kind !== 'roundabout' && <ScopeChoice scenario={scenario} plan={plan} />}
      {plan && control?.kind === 'signs' && <Signs junction={junction} plan={{ ...plan, control }} />}
      {plan && control?.kind === 'roundabout' && <Circle junction={junction} plan={{ ...plan, control }} />}
      {plan && isTimed && <LeftTurns junction={junction} plan={{ ...plan, control }} />}
      {plan && isTimed && <Timing junction={junction} plan={{ ...plan, control }} />}
      {scenario.periods.length > 1 && (
        <p class="muted">
          Another kind of control holds for the whole run, but a signal may run free in one period and be coordinated in
          the next.
        </p>
      )}
    </>
  );
}
