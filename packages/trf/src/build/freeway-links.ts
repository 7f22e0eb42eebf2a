import type { AuxiliaryLane, FreewayLink, LaneAddOrDrop, TruckLanes } from '@corsim/scenario';
import { ByLink, CORSIM_NODES, linkName } from '@corsim/scenario/internal';
import { anticipationMph } from '@corsim/scenario/internal/formats';
import type { RecordValues, TrfRecord } from '../records/record.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

export const TRUCK_RULES: Record<
  Exclude<RecordValues<20>['trucks'], 'free'>,
  Pick<TruckLanes, 'rule' | 'exclusive'>
> = {
  biased: { rule: 'biased', exclusive: false },
  restricted: { rule: 'restricted', exclusive: false },
  restrictedExclusive: { rule: 'restricted', exclusive: true },
  biasedExclusive: { rule: 'biased', exclusive: true },
};

function readAuxiliaryLanes(builder: Builder, record: TrfRecord<19>): AuxiliaryLane[] {
  const { auxiliaryLane, auxiliaryKind, auxiliaryLength, length } = record.values;
  return auxiliaryKind.flatMap((kind, index) => {
    const lane = auxiliaryLane[index];
    if (lane === 0 && kind === 'none') return [];
    const lacking =
      lane === 0
        ? 'Lane'
        : kind === 'none'
          ? 'Kind'
          : kind !== 'full' && auxiliaryLength[index] === 0
            ? 'Length'
            : undefined;
    if (lacking || kind === 'none') {
      builder.report(
        'missingValue',
        record,
        [`auxiliary${lacking}`, index],
        `An auxiliary lane of link ${linkName(record.values)} is incomplete.`,
        'Give its number, its type and its length.',
      );
      return [];
    }
    return [
      builder.from(
        record,
        { lane, kind, length: kind === 'full' ? length : auxiliaryLength[index] },
        'auxiliaryLane',
        index,
      ),
    ];
  });
}

function readAddsAndDrops(builder: Builder, record: TrfRecord<32>): LaneAddOrDrop[] {
  const { lane, position, signDistance } = record.values;
  return record.values.kind.flatMap((kind, index) => {
    if (kind === 'none') return [];
    if (lane[index] === 0)
      builder.report(
        'missingValue',
        record,
        ['lane', index],
        `A lane ${kind} on link ${linkName(record.values)} names no lane.`,
      );
    return [
      builder.from(
        record,
        { kind, lane: lane[index], position: position[index], signDistance: signDistance[index] },
        'kind',
        index,
      ),
    ];
  });
}

function applyOperation(builder: Builder, record: TrfRecord<20>, link: Partial<FreewayLink>): void {
  const { values } = record;
  builder.from(record, link);
  link.gradePercent = values.gradePercent;
  link.superelevationPercent = values.superelevationPercent;
  link.curveRadius = values.curveRadius;
  link.pavement = values.pavement;
  link.freeFlowMph = values.freeFlowMph;
  link.startupDelay = values.startupDelay;
  link.sensitivityPercent = values.sensitivityPercent;
  link.anticipation = { belowMph: values.belowMph || anticipationMph(values.freeFlowMph), distance: values.distance };
  if (values.dataStation > 0) link.dataStation = values.dataStation;
  if (values.trucks === 'free') return;
  if (values.truckLane === 0)
    builder.report('missingValue', record, 'truckLane', `Link ${linkName(values)} has a truck rule but names no lane.`);
  const lanes = { lane: values.truckLane, side: values.truckSide, signDistance: values.truckSignDistance };
  link.trucks = builder.from(record, { ...TRUCK_RULES[values.trucks], ...lanes }, 'truckLane');
}

function readLink(
  builder: Builder,
  record: TrfRecord<19>,
  operation?: TrfRecord<20>,
  exit?: TrfRecord<25>,
): FreewayLink {
  const { values } = record;
  const link: Partial<FreewayLink> = builder.from(record, {
    upNode: values.upNode,
    downNode: values.downNode,
    kind: values.kind,
    throughLanes: values.throughLanes,
    receivingLane: values.receivingLane,
    length: CORSIM_NODES.isEntry(values) ? 0 : values.length,
    auxiliaryLanes: readAuxiliaryLanes(builder, record),
    addsAndDrops: [],
    barriers: values.barriers.filter(Boolean),
  });
  if (values.throughNode > 0 && CORSIM_NODES.isInterface(values.downNode)) {
    builder.report(
      'noEffect',
      record,
      'throughNode',
      `Link ${linkName(values)} ends at an interface node, so its receiver is ignored.`,
    );
  } else if (values.throughNode > 0) link.throughNode = values.throughNode;

  if (operation) applyOperation(builder, operation, link);
  else
    builder.report(
      'missingRecord',
      record,
      'upNode',
      `Link ${linkName(values)} has a record 19 but no record 20.`,
      'Add a record 20. Its two nodes are enough.',
    );

  if (!exit && values.feederLane > 0) {
    builder.report(
      'noEffect',
      record,
      'feederLane',
      `Link ${linkName(values)} names a lane that feeds an off-ramp, but no record 25 gives it one.`,
    );
  }
  if (exit && operation) {
    const { signDistance, hovSignDistance } = operation.values;
    if (values.feederLane === 0)
      builder.report(
        'missingValue',
        record,
        'feederLane',
        `Link ${linkName(values)} has an off-ramp, but names no lane that feeds it.`,
      );
    link.offRamp = {
      node: exit.values.offRamp,
      feederLane: values.feederLane,
      signDistance,
      hovSignDistance: hovSignDistance || signDistance,
    };
    for (const source of [exit, record, operation]) builder.from(source, link.offRamp, 'offRamp');
  }
  return link as FreewayLink;
}

function indexed<Kind extends 20 | 25>(records: readonly TrfRecord<Kind>[]): ByLink<TrfRecord<Kind>> {
  const index = new ByLink<TrfRecord<Kind>>();
  for (const record of records) index.set((record as TrfRecord<20 | 25>).values, record);
  return index;
}

/** The links lack only what their defaults will supply. */
export function buildFreewayLinks(builder: Builder, records: PeriodRecords): FreewayLink[] {
  const operations = indexed<20>(builder.latestByLink(records.of(20)));
  const exits = indexed<25>(records.of(25).filter(({ values }) => values.offRamp > 0));
  const links = records
    .of(19)
    .map((record) => readLink(builder, record, operations.get(record.values), exits.get(record.values)));
  const index = ByLink.of(links);
  for (const record of operations.values()) builder.linkOf(record, index, 'record 19');
  for (const record of records.of(32)) {
    if (used(record.values.kind).length > 0)
      builder.linkOf(record, index, 'record 19')?.addsAndDrops.push(...readAddsAndDrops(builder, record));
  }
  return links;
}
