// The values of a timing sheet, laid out as a controller has them.
import type { PhaseTiming, SignalTiming } from '@corsim/optimize';
import type { Cell, Column, Table } from '@corsim/pages';
import type { Display, Phase, PretimedSignal } from '@corsim/scenario';
import { clearanceOf, crossingTimeOf } from '@corsim/scenario/internal';
import { inTenths } from '../report/phase-section.js';
import type { Names } from './names.js';

type Value = string | number | undefined;

/** A value of one phase. `phase` is absent at a pretimed signal. */
type Read = (times: PhaseTiming, phase: Phase | undefined, timing: SignalTiming) => Value;

const CHANGED = '#fbcb6b';

const DISPLAYS: Record<Display, string> = {
  ...{ green: 'G', amber: 'Y', red: 'R', stop: 'Stop', leftArrow: '←', throughArrow: '↑', rightArrow: '→' },
  ...{ diagonalArrow: '↗', leftAndRightArrows: '←→', throughAndRight: '↑→' },
};

/** To the tenth, where it has one. */
export function valueCell(value: Value, isChanged = false): Cell {
  const shown = typeof value === 'number' ? inTenths(value) : value;
  const digits = typeof shown === 'number' && shown % 1 !== 0 ? 1 : 0;
  return { value: shown ?? (isChanged ? 'none' : undefined), digits, colour: isChanged ? CHANGED : undefined };
}

const greenOf = ({ split, yellow, redClearance }: PhaseTiming): number => split - yellow - redClearance;

/** Seconds after the moment that the offset gives. */
function localTime({ greenStart }: PhaseTiming, later: number, { cycle, offset = 0 }: SignalTiming): Value {
  if (greenStart === undefined || cycle === undefined) return undefined;
  return inTenths(inTenths(greenStart + later - offset + 2 * cycle) % cycle) % cycle;
}

const forceOffOf: Read = (times, phase, timing) => {
  const plan = timing.control.kind === 'actuated' ? timing.control.coordination : undefined;
  if (!plan) return undefined;
  if (plan.splits) return localTime(times, greenOf(times), timing);
  return plan.forceOffs.find((each) => each.phase === phase?.id)?.seconds;
};

/** What a new plan may change. */
export const PLANNED: Record<string, Read> = {
  Split: (times, _, { mode }) => (mode === 'free' ? undefined : times.split),
  Green: (times, phase) => (phase ? undefined : greenOf(times)),
  'Maximum green': (_, phase) => phase?.maxGreen,
  'Green starts': (times, _, timing) => localTime(times, 0, timing),
  'Force-off or yield': forceOffOf,
};

/** What it never does. */
export const FIXED: Record<string, Read> = {
  'Minimum green': (_, phase) => phase?.minGreen,
  // Without a detector it times nothing.
  Passage: (_, phase) => (phase?.detectors.length && phase.passage) || undefined,
  Yellow: ({ yellow }) => yellow,
  'Red clearance': ({ redClearance }) => redClearance,
  Walk: (_, phase) => phase?.pedestrians?.walk,
  'Pedestrian clearance': (_, phase) => phase?.pedestrians?.clearance,
  'Leading walk': (_, phase) => phase?.pedestrians?.leadingInterval || undefined,
  'Minimum split': ({ minSplit }) => minSplit,
};

const recallOf: Read = (_, phase) => {
  const recalls = [
    phase?.recall === 'min' && 'Min',
    phase?.recall === 'max' && 'Max',
    phase?.pedestrians?.recall && 'Ped',
  ];
  return [...recalls, phase?.pedestrians?.restInWalk && 'Rest'].filter(Boolean).join('+') || undefined;
};

export function valueOf(timing: SignalTiming, id: number, read: Read): Value {
  const phase = timing.control.kind === 'actuated' ? timing.control.phases.find((each) => each.id === id) : undefined;
  const value = read(
    timing.phases.find((each) => each.phase === id)!,
    phase,
    timing,
  );
  return typeof value === 'number' ? inTenths(value) : value;
}

export const phaseName = ({ mode }: SignalTiming, id: number): string => (mode === 'pretimed' ? `G${id}` : `Ø${id}`);

export const phaseIdsOf = ({ phases }: SignalTiming): number[] =>
  phases.map(({ phase }) => phase).sort((a, b) => a - b);

/** Those whose split cannot hold their walk. */
export function shortWalks({ control, phases, mode }: SignalTiming): number[] {
  if (control.kind !== 'actuated' || mode === 'free') return [];
  const splitOf = ({ id }: Phase): number => phases.find(({ phase }) => phase === id)!.split;
  return control.phases
    .filter((each) => inTenths(crossingTimeOf(each) + clearanceOf(each)) > splitOf(each))
    .map(({ id }) => id);
}

/** The one that a technician would call the phase by: a through movement if it has one, and else one with an arrow. */
function chiefMovement({ movements }: PhaseTiming, names: Names): Value {
  const sorted = names.sorted(movements);
  const chief =
    sorted.find(({ movement }) => movement === 'through') ??
    sorted.find(({ movement, isPermitted }) => movement === 'left' && !isPermitted) ??
    sorted.at(0);
  return chief && names.movement(chief);
}

/** Without `old`, there is one plan to show. */
export function phaseTable(timing: SignalTiming, old: SignalTiming | undefined, names: Names): Table {
  const ids = phaseIdsOf(timing);
  const across = (plan: SignalTiming, read: Read): Value[] => ids.map((id) => valueOf(plan, id, read));
  const isBlank = (values: Value[]): boolean => values.every((value) => value === undefined);
  const single = ([name, read]: [string, Read]): Table['rows'] => {
    const values = across(timing, read);
    return isBlank(values) ? [] : [[name, '', ...values.map((value) => valueCell(value))]];
  };
  const paired = ([name, read]: [string, Read]): Table['rows'] => {
    const [before, after] = [across(old!, read), across(timing, read)];
    if (isBlank([...before, ...after])) return [];
    return [
      [name, 'Old', ...before.map((value) => valueCell(value))],
      { total: [name, 'New', ...after.map((value, at) => valueCell(value, value !== before[at]))] },
    ];
  };
  return {
    ...{ title: timing.mode === 'pretimed' ? 'Stages' : 'Phases', only: 'page' },
    note: `In seconds.${timing.mode === 'free' ? '' : ' Starts and force-offs count from the moment that the offset is measured to, with every split used in full.'}`,
    columns: [
      { heading: '', isKey: true },
      { heading: '' },
      ...ids.map((id) => ({ heading: phaseName(timing, id), isFigure: true })),
    ],
    rows: [
      ...single(['Movement', (times) => chiefMovement(times, names)]),
      ...Object.entries(PLANNED).flatMap(old ? paired : single),
      ...Object.entries({ ...FIXED, Recall: recallOf }).flatMap(single),
    ],
  };
}

export function intervalTable(signal: PretimedSignal, old: PretimedSignal | undefined, names: Names): Table {
  const columnsOf = (group?: string): Column[] => [
    { group, heading: 'Length', unit: 's' },
    ...signal.approaches.map((upNode) => ({ group, heading: names.approach({ upNode, downNode: signal.node }) })),
  ];
  const cellsOf = ({ intervals }: PretimedSignal, at: number, other = intervals): Cell[] => [
    valueCell(intervals[at].seconds, intervals[at].seconds !== other[at].seconds),
    ...intervals[at].displays.map((shown, approach) =>
      valueCell(DISPLAYS[shown], shown !== other[at].displays[approach]),
    ),
  ];
  return {
    ...{ title: 'Intervals', note: 'G is a green ball, Y yellow and R red. An arrow is a green one.', only: 'page' },
    columns: [{ heading: 'Interval' }, ...(old ? [...columnsOf('Old'), ...columnsOf('New')] : columnsOf())],
    rows: signal.intervals.map((_, at) => [
      String(at + 1),
      ...(old ? cellsOf(old, at) : []),
      ...cellsOf(signal, at, old?.intervals),
    ]),
  };
}
