import type { Display, PretimedSignal, Sign, SignControl, StreetLink } from '@corsim/scenario';
import { linkName } from '@corsim/scenario/internal';
import type { TrfRecord } from '../records/record.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

/** By code on record 36. */
export const DISPLAYS: readonly Display[] = [
  'amber',
  'green',
  'red',
  'rightArrow',
  'leftArrow',
  'stop',
  'diagonalArrow',
  'throughArrow',
  'leftAndRightArrows',
  'throughAndRight',
];

export const SIGNS: Readonly<Record<number, Sign>> = { 0: 'yield', 1: 'none', 5: 'stop' };

const codeAt = (codes: TrfRecord<36>, interval: number, approach: number): number =>
  Number(codes.values.displays[interval][approach] ?? 0);

export function isExternal(builder: Builder, record: TrfRecord<36 | 43>): boolean {
  if (record.values.control === 'microNode') {
    builder.report(
      'notSimulated',
      record,
      'control',
      `The micro-node option of node ${record.values.node} is not simulated: CORSIM's rules for moving vehicles inside an intersection are not published, so it runs as an ordinary node.`,
    );
  }
  return record.values.control === 'external';
}

/** The values before the first blank. One after it is an error. */
function gapless(builder: Builder, record: TrfRecord<35>, field: 'approaches' | 'seconds', noun: string): number[] {
  const values = record.values[field];
  const count = used(values).length;
  const gap = values.slice(0, count).indexOf(0);
  if (gap >= 0)
    builder.report(
      'missingValue',
      record,
      [field, gap],
      `Node ${record.values.node} has no ${noun} ${gap + 1}, but has a later one.`,
      'Close the gap, and move the codes on record 36 to match.',
    );
  return values.filter(Boolean);
}

function readSigns(
  builder: Builder,
  timing: TrfRecord<35>,
  codes: TrfRecord<36>,
  upNodes: number[],
  arriving: readonly StreetLink[],
): SignControl {
  const { node } = timing.values;
  const approaches = upNodes.map((upNode, index) => {
    const code = codeAt(codes, 0, index);
    if (!(code in SIGNS)) {
      const remedy = 'Use 1 (no sign), 0 (yield) or 5 (stop), or give the node interval durations on record 35.';
      builder.report(
        'outOfRange',
        codes,
        ['displays', 0],
        `Node ${node} has no signal timing, but approach ${index + 1} has signal code ${code}.`,
        remedy,
      );
    }
    return builder.from(timing, { upNode, sign: SIGNS[code] ?? 'none' }, 'approaches', index);
  });
  for (const link of arriving) {
    if (upNodes.includes(link.upNode)) continue;
    builder.report(
      'noControl',
      timing,
      'approaches',
      `Link ${linkName(link)} is not listed as an approach to node ${node}, so it has no sign.`,
      'CORSIM needs every link into the node on record 35.',
    );
  }
  isExternal(builder, codes);
  return { kind: 'signs', node, approaches };
}

function readPretimed(
  builder: Builder,
  timing: TrfRecord<35>,
  codes: TrfRecord<36>,
  approaches: number[],
  durations: number[],
): PretimedSignal {
  const { node, offset, minMainGreen } = timing.values;
  const intervals = durations.map((seconds, interval) => ({
    seconds,
    displays: approaches.map((_, approach) => DISPLAYS[codeAt(codes, interval, approach)]),
  }));
  const external = isExternal(builder, codes);
  return { kind: 'pretimed', node, approaches, offset, intervals, ...(minMainGreen > 0 && { minMainGreen }), external };
}

/** Signs and pretimed signals. `arriving` gives the street links into each node. */
export function buildFixedControls(
  builder: Builder,
  records: PeriodRecords,
  arriving: ReadonlyMap<number, StreetLink[]>,
): (SignControl | PretimedSignal)[] {
  const nodeOf = ({ values }: TrfRecord<35 | 36>): number => values.node;
  const sixApproaches = new Set(records.of(136).map(({ values }) => values.node));
  for (const record of records.of(136)) {
    builder.report(
      'noControl',
      record,
      'node',
      `Node ${record.values.node} runs without its signal, because record 136 is not simulated.`,
      'Convert the file to JSON, where a signal may have any number of approaches.',
    );
  }
  const timings = builder.latest(
    records.of(35).filter((record) => !sixApproaches.has(nodeOf(record))),
    nodeOf,
  );
  const unpaired = new Map(builder.latest(records.of(36), nodeOf).map((record) => [nodeOf(record), record]));
  const controls = timings.flatMap((timing) => {
    const { node } = timing.values;
    const codes = unpaired.get(node);
    unpaired.delete(node);
    const approaches = gapless(builder, timing, 'approaches', 'approach');
    if (approaches.length === 0 && !arriving.has(node)) return [];
    if (!codes) {
      builder.report(
        'missingRecord',
        timing,
        'node',
        `Node ${node} has a record 35 but no record 36.`,
        'Add a record 36 with a code for each approach.',
      );
      return [];
    }
    const durations = gapless(builder, timing, 'seconds', 'interval');
    const control =
      durations.length > 1
        ? readPretimed(builder, timing, codes, approaches, durations)
        : readSigns(builder, timing, codes, approaches, arriving.get(node) ?? []);
    return [builder.from(codes, builder.from(timing, control, 'node'))];
  });
  for (const [node, codes] of unpaired) {
    builder.report(
      'missingRecord',
      codes,
      'node',
      `Node ${node} has a record 36 but no record 35.`,
      'Add a record 35 that lists its approaches.',
    );
  }
  return controls;
}
