import type {
  GapReduction,
  LinkRef,
  Movement,
  PedestrianPhase,
  Phase,
  PhaseDetector,
  StreetLink,
} from '@corsim/scenario';
import { type ByLink, pick } from '@corsim/scenario/internal';
import type { TrfRecord } from '../records/record.js';
import { type Builder, used } from './builder.js';
import { sensorLanes } from './street-features.js';

export const OVERLAPS = ['A', 'B', 'C', 'D'] as const;

/** The records in force for one phase. */
export interface PhaseRecords {
  movements?: TrfRecord<45>;
  timing?: TrfRecord<47>;
  pedestrians?: TrfRecord<48>;
  detectors?: TrfRecord<46>[];
}

const MOVEMENT_COLUMNS: readonly Movement[] = ['left', 'through', 'right', 'diagonal', 'diagonal'];

export function readServes(builder: Builder, record: TrfRecord<45>, approaches: readonly LinkRef[]): Phase['serves'] {
  const { node, id, serves } = record.values;
  return serves.flatMap((codes, index) => {
    const movements = [...new Set(MOVEMENT_COLUMNS.filter((_, column) => codes[column] === '1'))];
    if (movements.length === 0) return [];
    if (approaches[index]?.downNode === node)
      return [builder.from(record, { upNode: approaches[index].upNode, movements }, 'serves', index)];
    builder.report(
      'noEffect',
      record,
      ['serves', index],
      `Phase ${id} serves approach ${index + 1}, but record 43 gives node ${node} no such approach.`,
    );
    return [];
  });
}

export function readDetectors(
  builder: Builder,
  record: TrfRecord<46>,
  approaches: readonly LinkRef[],
  links: ByLink<StreetLink>,
): PhaseDetector[] {
  const { values } = record;
  const approach = approaches[values.approach - 1];
  if (!approach) {
    builder.report(
      'unknownReference',
      record,
      'approach',
      `Node ${values.node} has no approach ${values.approach}.`,
      'List the link on record 43, or correct the number.',
    );
    return [];
  }
  if (used(values.lanes).length === 0)
    builder.report('noEffect', record, ['lanes', 0], 'The record names no lane, so it adds no detector.');
  return used(values.lanes).map((index) => {
    const detector = {
      ...approach,
      lanes: sensorLanes([values.lanes[index], values.secondLane[index]], links.get(approach), true),
      setback: values.setback[index],
      length: values.length[index],
      mode: values.mode[index],
      role: values.role,
      delaySeconds: values.delaySeconds[index],
      carryoverSeconds: values.carryoverSeconds[index],
      limitSeconds: values.limitSeconds[index],
    };
    return builder.from(record, detector, 'lanes', index);
  });
}

function readGapReduction(builder: Builder, record: TrfRecord<47>): GapReduction | undefined {
  const { gapMethod, maxGap, minGap, reduceBy, reductionTime } = record.values;
  if (minGap > maxGap && maxGap > 0) {
    builder.report(
      'inconsistent',
      record,
      'minGap',
      `The minimum gap of ${minGap} s is above the maximum gap of ${maxGap} s.`,
      'Both are in hundredths of a second.',
    );
  }
  const reduction: GapReduction =
    gapMethod === 'linear'
      ? { method: 'linear', maxGap, minGap, reduceBy: 0, reductionSeconds: reductionTime }
      : {
          method: 'stepped',
          maxGap,
          minGap,
          reduceBy,
          reductionSeconds: gapMethod === 'everySecond' ? 1 : reductionTime / 10,
        };
  const active = maxGap > minGap && reduction.reductionSeconds > 0 && (gapMethod === 'linear' || reduceBy > 0);
  return active ? builder.from(record, reduction) : undefined;
}

export function readTiming(builder: Builder, record: TrfRecord<47>): Omit<Phase, 'serves' | 'detectors'> {
  const { values } = record;
  if (values.minRecall && values.maxRecall) {
    builder.report(
      'inconsistent',
      record,
      'maxRecall',
      `Phase ${values.id} of node ${values.node} has both minimum and maximum recall.`,
      'Keep one of them.',
    );
  }
  if (values.maxGreen > 0 && values.maxExtension > 0) {
    builder.report(
      'noEffect',
      record,
      'maxExtension',
      'The maximum extension counts only when the maximum green is blank.',
    );
  }
  const gapReduction = readGapReduction(builder, record);
  const variableInitial = {
    method: values.initialMethod,
    ...pick(values, 'secondsPerActuation', 'actuations', 'maxInitial'),
  };
  return {
    ...pick(values, 'id', 'minGreen'),
    maxGreen: values.maxGreen || values.minGreen + values.maxExtension,
    ...pick(values, 'passage', 'yellow', 'redClearance', 'redRevert'),
    ...(values.maxInitial > values.minGreen && { variableInitial }),
    ...(gapReduction && { gapReduction }),
    lock: values.yellowLock ? 'yellow' : values.redLock ? 'red' : 'none',
    recall: values.maxRecall ? 'max' : values.minRecall ? 'min' : 'none',
    ...pick(values, 'dualEntry', 'lastCarPassage', 'redRest', 'lag', 'lagPhaseHold', 'simultaneousGapOut'),
    ...pick(values, 'conditionalService', 'minConditionalService'),
    overlaps: OVERLAPS.filter((_, index) => values.overlaps[index]),
  };
}

export function readPedestrians(builder: Builder, record: TrfRecord<48>): PedestrianPhase {
  const { values } = record;
  const continuous = values.demandEnd.flatMap((endSeconds, index) => {
    const startSeconds = values.demandStart[index];
    return startSeconds > 0 || endSeconds > 0
      ? [builder.from(record, { startSeconds, endSeconds }, 'demandEnd', index)]
      : [];
  });
  return builder.from(record, {
    ...pick(values, 'walk', 'clearance', 'perHour', 'headway', 'startSeconds', 'recall', 'restInWalk'),
    continuous,
  });
}
