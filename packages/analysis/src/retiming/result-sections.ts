// Before and after: the network, each intersection and movement, and the runs that it took.
import type { BeforeAndAfter, Estimate, NetworkMeasure, Optimization, StageName } from '@corsim/optimize';
import { type Block, bullets, callout, type Cell, formatNumber, intervalChart } from '@corsim/pages';
import { type Column, type Section, type Table, tiles } from '@corsim/pages';
import { levelOf } from '../levels.js';
import { levelCell, plural } from '../wording.js';
import { changeCell, Comparer } from './change-cells.js';
import type { Names } from './names.js';
import { retimingVerdict } from './verdict.js';

const STAGES: Record<StageName, string> = {
  existing: 'Measuring the flows under the case’s plan',
  analytic: 'The analytic plan',
  proposals: 'Racing the plans of the platoon model',
  choices: 'Choosing orders, half cycles and free running',
  refinement: 'Refining splits and offsets',
  selection: 'Selecting among the last plans',
  check: 'The check on fresh seeds',
};

export const isNewPlan = ({ verdict }: Optimization): boolean => verdict === 'improved';

const digitsOf = ({ unit }: NetworkMeasure): number => (['stops', 'veh'].includes(unit) ? 0 : 1);

/** A chart cuts a longer one at its start, where the node's number is. */
const chartLabel = (name: string): string => (name.length > 35 ? `${name.slice(0, 34)}…` : name);

const TONES = { improved: 'good', noGain: undefined, overLimit: 'bad' } as const;

const verdictOf = (result: Optimization): Block => callout(retimingVerdict(result), TONES[result.verdict]);

function networkTable(result: Optimization): Table {
  const { network } = result;
  const shown = network.filter(({ name, label }) => name === 'objective' || label !== network[0].label);
  const row = (plan: string, read: (measure: NetworkMeasure) => Estimate): Cell[] => [
    plan,
    ...shown.map(read).map(({ mean, margin }) => ({ value: mean, margin })),
  ];
  const before = [row('Before', (each) => each.before), row('Analytic plan', (each) => each.start)];
  const after = [
    row('After', (each) => each.after),
    { total: ['After less before', ...shown.map(({ change }) => changeCell(change))] },
    ['After less analytic', ...shown.map(({ changeFromStart }) => changeCell(changeFromStart))],
  ];
  return {
    title: 'The network',
    note: 'Over the whole run, with the vehicles still on the road and those waiting to enter. The search started from the analytic plan.',
    columns: [
      { heading: 'Plan' },
      ...shown.map((each) => ({
        ...{ heading: each.label, digits: digitsOf(each) },
        unit: each.unit === 'stops' ? undefined : each.unit,
      })),
    ],
    rows: isNewPlan(result) ? [...before, ...after] : before,
  };
}

function planTable(result: Optimization, names: Names): Table {
  const both = new Comparer(isNewPlan(result));
  return {
    title: 'The plans',
    note: 'Each controller’s timing sheet says what its offset is measured to.',
    columns: [
      { heading: 'Plan', isKey: true, isHeading: true },
      { heading: 'Controller' },
      ...[...both.columns('Cycle', 's'), ...both.columns('Offset', 's')].map((each) => ({ ...each, isFigure: true })),
      ...(both.isNew ? [{ heading: 'Also' }] : []),
    ],
    rows: result.plans.flatMap((plan) =>
      plan.signals.map(({ node, before, after }) => {
        const exact = (value?: number): Cell => ({ value, digits: value && value % 1 !== 0 ? 1 : 0 });
        const [cycles, offsets] = [
          [before, after].map(({ cycle }) => (cycle === undefined ? 'Free' : exact(cycle))),
          [before, after].map(({ offset }) => exact(offset)),
        ];
        const isReordered = after.phases.some(({ phase }, at) => phase !== before.phases[at].phase);
        const remarks = [after.isHalfCycle && 'Half cycle', isReordered && 'New sequence'].filter(Boolean).join('; ');
        return [
          ...[names.times(plan), names.node(node)],
          ...[cycles, offsets].flatMap(([old, now]) => both.pair(old, now)),
          ...(both.isNew ? [remarks] : []),
        ];
      }),
    ),
  };
}

export function summarySection(result: Optimization, names: Names): Section {
  const { network, gainPercent, runsMade, budget, movements } = result;
  const { before, after } = network.find(({ name }) => name === 'delayPerVehicle')!;
  const changed = (tone: string): number =>
    movements.filter(({ delay }) => changeCell(delay.change).tone === tone).length;
  const [least, most] = [-1, 1].map((side) => formatNumber(gainPercent.mean + side * gainPercent.margin, 1));
  const figures = tiles([
    {
      ...{ label: network[0].label, tone: 'good' },
      value: `${formatNumber(-gainPercent.mean, 1)}%`,
      note: `A gain of ${least}% to ${most}%`,
    },
    {
      label: 'Delay a vehicle',
      value: `${formatNumber(after.mean, 1)} s`,
      note: `It was ${formatNumber(before.mean, 1)} s`,
    },
    {
      label: 'Movements with less delay',
      value: `${changed('good')} of ${movements.length}`,
      note: `${changed('bad')} with more`,
    },
    { label: 'Runs used', value: formatNumber(runsMade), note: `Of a budget of ${formatNumber(budget)}` },
  ]);
  return {
    title: 'Result',
    blocks: [
      verdictOf(result),
      ...result.warnings.map((text) => callout(text)),
      isNewPlan(result) && figures,
      networkTable(result),
      planTable(result, names),
    ],
  };
}

const serviceColumns = (both: Comparer): Column[] => [
  ...both.columns('Volume', 'veh/h'),
  ...both.columns('Control delay', 's/veh', 1, true),
  ...both.columns('Level of service').map((each) => ({ ...each, isFigure: true })),
];

const serviceCells = (both: Comparer, { volume, delay }: Record<'volume' | 'delay', BeforeAndAfter>): Cell[] => [
  ...both.means(volume),
  ...both.withChange(delay),
  ...both.pair(levelCell(levelOf('signal', delay.before.mean)), levelCell(levelOf('signal', delay.after.mean))),
];

export function intersectionSection(result: Optimization, names: Names): Section {
  const both = new Comparer(isNewPlan(result));
  const intersections = result.intersections.toSorted((a, b) => a.node - b.node);
  return {
    title: 'Intersections',
    blocks: [
      {
        title: 'Each intersection',
        note: 'Over the whole run. The volume is that served.',
        columns: [{ heading: 'Node' }, ...serviceColumns(both)],
        rows: intersections.map((each) => [names.node(each.node), ...serviceCells(both, each)]),
      },
      both.isNew &&
        intersections.length > 1 &&
        intervalChart({
          title: 'Change in control delay',
          axis: 'After less before, s/veh',
          rows: intersections.map(({ node, delay: { change } }) => ({
            ...{
              label: chartLabel(names.node(node)),
              value: change.mean,
              margin: change.margin,
              tone: changeCell(change).tone,
            },
          })),
        }),
    ],
  };
}

export function movementSection(result: Optimization, names: Names): Section {
  const both = new Comparer(isNewPlan(result));
  const limit =
    result.maxDelay === undefined ? '' : ` The limit was ${result.maxDelay} s, or the delay before if that was more.`;
  const table: Table = {
    title: 'Each movement',
    note: `A movement’s delay includes queueing on any link or entry that leads only to its approach.${limit}`,
    columns: [
      { heading: 'Node', isKey: true, isHeading: true },
      { heading: 'Movement' },
      ...serviceColumns(both),
      ...both.columns('Stopped', '%'),
    ],
    rows: names
      .sorted(result.movements)
      .map((each) => [
        names.node(each.downNode),
        names.movement(each),
        ...serviceCells(both, each),
        ...both.means(each.stopped),
      ]),
  };
  return { title: 'Movements', blocks: [table] };
}

export function searchSection({ stages, runsMade, budget, checkRuns, network: [objective] }: Optimization): Section {
  return {
    title: 'The search',
    blocks: [
      {
        title: 'Runs used',
        note: `The budget was ${plural(budget, 'run')}. The best plan of a stage is measured on the seeds that chose it, which flatters it.`,
        columns: [
          { heading: 'Stage' },
          { heading: 'Runs' },
          { heading: `${objective.label} of its best plan`, unit: objective.unit, digits: 1 },
        ],
        rows: [...stages.map((each) => [STAGES[each.name], each.runs, each.objective]), { total: ['All', runsMade] }],
      },
      bullets([
        `Every other figure is the mean of ${plural(checkRuns.length, 'run')} of each plan, on the same fresh seeds, and ± gives its 95% confidence interval. A change is paired by seed, and is in colour if its interval leaves out 0. Among many movements, one in twenty does so by chance.`,
        'The time-space diagrams and the bands are from the first of those runs, which was made again outside the budget.',
        'Levels of service are by the thresholds of the Highway Capacity Manual, 6th edition, from delay alone.',
        'The plan is only as good as the model and its counts. Check each sheet against the controller and the agency’s standards before it is keyed in.',
      ]),
    ],
  };
}
