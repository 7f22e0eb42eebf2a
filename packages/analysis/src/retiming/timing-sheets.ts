// A sheet for each controller and plan, from which the timing can be keyed in.
import type { Optimization, PhaseTiming, SignalPlans, SignalTiming } from '@corsim/optimize';
import { type Block, callout, type Html, type RingBar, ringDiagram, type Section, type Table } from '@corsim/pages';
import type { Coordination } from '@corsim/scenario';
import { groupBy, listed, mainPhasesOf, sum } from '@corsim/scenario/internal';
import { inTenths, REFERENCES } from '../report/phase-section.js';
import { capital } from '../wording.js';
import type { Names } from './names.js';
import {
  FIXED,
  intervalTable,
  phaseIdsOf,
  phaseName,
  phaseTable,
  PLANNED,
  shortWalks,
  valueCell,
  valueOf,
} from './sheet-tables.js';

const OFFSET_POINTS = { ...REFERENCES, yieldPoint: 'the yield point', firstInterval: 'the start of interval 1' };

const coordinationOf = ({ control }: SignalTiming): Coordination | undefined =>
  control.kind === 'actuated' ? control.coordination : undefined;

/** By ring, then by barrier group. A pretimed signal has no barriers to show. */
function ringsOf({ phases, mode }: SignalTiming): PhaseTiming[][][] {
  if (mode === 'pretimed') return [[phases]];
  const groups = [...groupBy(phases, ({ barrier }) => barrier).values()];
  const rings = [...new Set(phases.map(({ ring }) => ring))].sort();
  return rings.map((ring) => groups.map((group) => group.filter((each) => each.ring === ring)));
}

function modeOf({ mode, control, isHalfCycle }: SignalTiming): string {
  const isFixed = control.kind === 'actuated' && control.phases.every(({ recall }) => recall === 'max');
  return `${capital(mode)}${isFixed ? ', fixed time' : ''}${isHalfCycle ? ', half cycle' : ''}`;
}

function forceOffText({ control }: SignalTiming): string | undefined {
  if (control.kind !== 'actuated' || !control.coordination) return undefined;
  const { forceOffMode = 'fixed', inhibitMax } = control.coordination;
  const others = control.phases.filter((phase) => !mainPhasesOf(control).includes(phase));
  const timedOut = others.filter((phase) => !(phase.inhibitMax ?? inhibitMax)).map(({ id }) => id);
  return `${capital(forceOffMode)}; maximums ${timedOut.length > 0 ? `apply to ${listed(timedOut)}` : 'inhibited'}`;
}

function settingsOf(timing: SignalTiming): Record<string, string | number | undefined> {
  const { cycle, offset, reference, phases } = timing;
  const plan = coordinationOf(timing);
  const coordinated = phases.filter(({ isCoordinated }) => isCoordinated).map(({ phase }) => phase);
  const sequences = ringsOf(timing).map((groups) =>
    groups.map((group) => group.map(({ phase }) => phase).join(' ') || '–').join(' | '),
  );
  const permissives = plan?.permissives.map((each) => `${each.begin} to ${each.end} s for ${listed(each.phases)}`);
  return {
    Mode: modeOf(timing),
    'Cycle, s': cycle,
    'Offset, s': offset,
    'Offset is to': reference && capital(OFFSET_POINTS[reference]),
    'Coordinated phases': coordinated.length > 0 ? listed(coordinated.sort((a, b) => a - b)) : undefined,
    'Force-offs': forceOffText(timing),
    'Permissive periods': permissives?.join('; ') || undefined,
    Sequence: sequences.map((text, ring) => (sequences.length > 1 ? `Ring ${ring + 1}: ${text}` : text)).join('; '),
  };
}

function planTable(timing: SignalTiming, old?: SignalTiming): Table {
  const [before, after] = [settingsOf(old ?? timing), settingsOf(timing)];
  const cellOf = (value: string | number | undefined, isChanged = false): ReturnType<typeof valueCell> =>
    valueCell(typeof value === 'number' ? String(value) : value, isChanged);
  return {
    ...{ title: 'Plan', only: 'page' },
    columns: (old ? ['', 'Old', 'New'] : ['', 'Setting']).map((heading) => ({ heading })),
    rows: Object.keys(after)
      .filter((name) => (before[name] ?? after[name]) !== undefined)
      .map((name) => [name, ...(old ? [cellOf(before[name])] : []), cellOf(after[name], after[name] !== before[name])]),
  };
}

function servedText({ movements }: PhaseTiming, isShared: boolean, names: Names): string {
  const atNodes = [...groupBy(names.sorted(movements), ({ downNode }) => downNode)].map(([node, own]) => {
    const labels = own.map((each) => (each.isPermitted ? `(${names.movement(each)})` : names.movement(each)));
    return `${[...new Set(labels)].join(', ')}${isShared ? ` at ${node}` : ''}`;
  });
  return atNodes.join(', ') || 'no vehicles';
}

function diagramOf(title: string, timing: SignalTiming, note?: string): Html {
  const rings = ringsOf(timing);
  const lengthOf = (phases: PhaseTiming[]): number => sum(phases.map(({ split }) => split));
  const barriers = [0];
  for (const group of rings[0].keys())
    barriers.push(inTenths(barriers[group] + Math.max(...rings.map((ring) => lengthOf(ring[group])))));
  const barsOf = (phases: PhaseTiming[], group: number): RingBar[] =>
    phases.map(({ phase, split, yellow, redClearance: red, isCoordinated }, place) => {
      const start = barriers[group] + lengthOf(phases.slice(0, place));
      const end = place === phases.length - 1 ? barriers[group + 1] : start + split;
      const label = `${phaseName(timing, phase)} ${inTenths(split)} s`;
      return { label, note: label, start, green: end - start - yellow - red, yellow, red, isCoordinated };
    });
  return ringDiagram({ title, note, barriers, rings: rings.map((ring) => ring.flatMap(barsOf)) });
}

function sheetBlocks({ node, nodes, before, after }: SignalPlans, names: Names): Block[] {
  const old = JSON.stringify(before.control) === JSON.stringify(after.control) ? undefined : before;
  const noteOn = ({ mode }: SignalTiming): string | undefined =>
    mode === 'free' ? 'It runs free, and is drawn with every phase at its maximum.' : undefined;
  const served = after.phases
    .toSorted((a, b) => a.phase - b.phase)
    .map((each) => `${phaseName(after, each.phase)}: ${servedText(each, nodes.length > 1, names)}`);
  const others = nodes.filter((each) => each !== node).map((each) => names.node(each));
  const short = shortWalks(after);
  const hasWalks = after.control.kind === 'actuated' && after.control.phases.some(({ pedestrians }) => pedestrians);
  return [
    [
      old ? 'Values that change are shaded.' : 'The timing does not change.',
      ...(others.length > 0 ? [`The controller also runs node ${listed(others)}.`] : []),
      'A movement in brackets gives way.',
      `${served.join('; ')}.`,
      ...(hasWalks ? [] : ['The case has no pedestrian times here, so check the greens against any crossings.']),
    ].join(' '),
    short.length > 0 && callout(`The split of phase ${listed(short)} is too short for its pedestrians.`, 'bad'),
    planTable(after, old),
    old && diagramOf('Old rings and barriers', old, noteOn(old)),
    diagramOf(old ? 'New rings and barriers' : 'Rings and barriers', after, noteOn(after)),
    phaseTable(after, old, names),
    after.control.kind === 'pretimed' &&
      intervalTable(after.control, old?.control.kind === 'pretimed' ? old.control : undefined, names),
  ];
}

export function timingSheets({ plans }: Optimization, names: Names): Section[] {
  return plans.flatMap((plan, place) =>
    plan.signals.map((signal) => ({
      title: `Timing: node ${names.node(signal.node)}, ${names.times(plan)}`,
      shortTitle: `Node ${names.node(signal.node)}${plans.length > 1 ? `, plan ${place + 1}` : ''}`,
      isSheet: true,
      blocks: sheetBlocks(signal, names),
    })),
  );
}

/** All the sheets' phases in one table, for the workbook. */
export function timingTable({ plans }: Optimization, names: Names): Table {
  return {
    ...{ title: 'The timing of each phase', sheet: 'Phases', only: 'workbook' },
    columns: [
      ...['Plan', 'Controller', 'Phase'].map((heading) => ({ heading, isKey: true })),
      ...Object.keys(PLANNED).flatMap((group) => ['Old', 'New'].map((heading) => ({ group, heading, unit: 's' }))),
      ...Object.keys(FIXED).map((heading) => ({ heading, unit: 's' })),
    ],
    rows: plans.flatMap((plan) =>
      plan.signals.flatMap(({ node, before, after }) =>
        phaseIdsOf(after).map((id) => [
          ...[names.times(plan), names.node(node), id],
          ...Object.values(PLANNED).flatMap((read) => [before, after].map((timing) => valueOf(timing, id, read))),
          ...Object.values(FIXED).map((read) => valueOf(after, id, read)),
        ]),
      ),
    ),
  };
}
