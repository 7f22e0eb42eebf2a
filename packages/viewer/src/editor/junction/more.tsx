// All that a node has beyond the panel's own controls, in the forms that are made from the schema.
import { boundOf } from '@corsim/geometry/internal';
import type { Edit, Scenario } from '@corsim/scenario';
import { capitalised } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { streetName } from '../fields/names.js';
import { NumberField } from '../fields/number-input.js';
import { Form } from '../forms/form.js';
import { period } from '../state.js';
import { change } from '../working/change.js';
import { type Junction, streetsOf } from './case/junction.js';
import { isSignal, planAt } from './case/plans.js';

const SIDES = { NB: 'north', EB: 'east', SB: 'south', WB: 'west' };
const MOST_PEDESTRIANS = 5000;

function legName({ scenario, node, bearings, hasNorth }: Junction, leg: number): string {
  const angle = (bearings.get(leg)! * Math.PI) / 180;
  const street =
    streetName(scenario, { upNode: leg, downNode: node }) ?? streetName(scenario, { upNode: node, downNode: leg });
  const side = hasNorth ? `${SIDES[boundOf(Math.cos(angle), Math.sin(angle))]} leg` : `leg to node ${leg}`;
  return street ? `${street}, ${side}` : capitalised(side);
}

/** A flow holds from the period that gives it. */
function crosswalkEdits({ scenario, node }: Junction, leg: number, pedestriansPerHour: number): Edit[] {
  const path = ['periods', period.value, 'crosswalks'];
  const statements = scenario.periods.map(({ crosswalks = [] }) =>
    crosswalks.some((each) => each.node === node && each.leg === leg),
  );
  const value = { node, leg, pedestriansPerHour };
  if (!statements[period.value]) return [{ kind: 'add', path, value }];
  const isNeeded = pedestriansPerHour > 0 || statements.indexOf(true) < period.value;
  return [
    isNeeded
      ? { kind: 'set', path: [...path, { node, leg }], value }
      : { kind: 'remove', path: [...path, { node, leg }] },
  ];
}

function Crosswalks({ junction }: { junction: Junction }): JSX.Element {
  const { scenario, node, bearings } = junction;
  const given = scenario.periods.slice(0, period.value + 1).flatMap(({ crosswalks = [] }) => crosswalks);
  return (
    <>
      <h3>
        Crosswalks{' '}
        <span class="muted">people an hour{scenario.periods.length > 1 && `, from period ${period.value + 1} on`}</span>
      </h3>
      {[...bearings.keys()].map((leg) => (
        <NumberField
          key={leg}
          label={legName(junction, leg)}
          value={given.findLast((each) => each.node === node && each.leg === leg)?.pedestriansPerHour ?? 0}
          min={0}
          max={MOST_PEDESTRIANS}
          onChange={(flow) => change('Change a crosswalk', crosswalkEdits(junction, leg, flow))}
        />
      ))}
    </>
  );
}

export function More({
  scenario,
  node,
  junction,
}: {
  scenario: Scenario;
  node: number;
  junction?: Junction;
}): JSX.Element {
  const plan = junction && planAt(scenario, node, period.value);
  const hasForm = plan && (isSignal(plan.control) || plan.control.kind === 'roundabout');
  const [first, last] = [plan?.periods[0] ?? 0, plan?.periods.at(-1) ?? 0];
  return (
    <>
      {hasForm && (
        <>
          <h3>
            {isSignal(plan.control) ? 'Controller' : 'Roundabout'}{' '}
            {scenario.periods.length > 1 && (
              <span class="muted">{first === last ? `period ${first + 1}` : `periods ${first + 1}–${last + 1}`}</span>
            )}
          </h3>
          <Form path={['periods', first, 'controls', { node: plan.control.node }]} omit={['kind', 'node']} />
        </>
      )}
      {junction && <Crosswalks junction={junction} />}
      {streetsOf(scenario).points.has(node) && (
        <>
          <h3>
            Position <span class="muted">node {node}</span>
          </h3>
          <Form path={['drawing', 'nodes', { id: node }]} only={['x', 'y']} />
        </>
      )}
    </>
  );
}
