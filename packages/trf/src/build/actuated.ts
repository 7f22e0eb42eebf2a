import type { ActuatedSignal, Coordination, LinkRef, Phase, StreetLink } from '@corsim/scenario';
import { type ByLink, groupBy, pick, recordName, span } from '@corsim/scenario/internal';
import { TRANSITION } from '@corsim/scenario/internal/formats';
import type { TrfRecord } from '../records/record.js';
import { type PhaseRecords, readDetectors, readPedestrians, readServes, readTiming } from './actuated-phase.js';
import { type Builder, type PeriodRecords, used } from './builder.js';
import { isExternal } from './fixed-control.js';

/** In the order of their fields on record 44. */
export const FORCED_PHASES = [1, 3, 4, 5, 7, 8];

/** The records in force for one controller. */
interface ControllerRecords {
  approaches: TrfRecord<43>[];
  coordination?: TrfRecord<44>;
  transition?: TrfRecord<49>;
  phases: Map<number, PhaseRecords>;
}

function readPermissives(builder: Builder, record: TrfRecord<44>, forced: number[]): Coordination['permissives'] {
  const { begin, end, phases } = record.values;
  const windows = [0, 1, 2].filter((index) => begin[index] > 0 || end[index] > 0);
  const allowed = (index: number): number[] => forced.filter((phase) => phases[index][phase - 1] === '1');
  const sensible =
    /^[01 ]*$/.test(phases.join('')) &&
    forced.every((phase) => windows.some((index) => allowed(index).includes(phase)));
  if (/[^0 ]/.test(phases.join(''))) {
    if (sensible)
      builder.report(
        'guessedLayout',
        record,
        'phases',
        'The columns of the permissive phases have not been checked against CORSIM.',
      );
    else
      builder.report(
        'guessSkipped',
        record,
        'phases',
        'Columns 53-76 could not be read as the phases of each permissive period, so every phase is allowed in every period.',
      );
  }
  return windows.map((index) =>
    builder.from(
      record,
      { begin: begin[index], end: end[index], phases: sensible ? allowed(index) : [...forced] },
      'end',
      index,
    ),
  );
}

function readCoordination(builder: Builder, record: TrfRecord<44>, phases: readonly Phase[]): Coordination {
  const { values } = record;
  const forced = FORCED_PHASES.filter((phase) => phases.some(({ id }) => id === phase));
  const forceOffs = forced.flatMap((phase) => {
    const index = FORCED_PHASES.indexOf(phase);
    const extension = values.extension[values.extendedPhase.indexOf(phase)] ?? 0;
    return values.forceOffs[index] > 0
      ? [builder.from(record, { phase, seconds: values.forceOffs[index], extension }, 'forceOffs', index)]
      : [];
  });
  for (const index of used(values.forceOffs)) {
    if (forced.includes(FORCED_PHASES[index])) continue;
    builder.report(
      'noEffect',
      record,
      ['forceOffs', index],
      `Node ${values.node} has no phase ${FORCED_PHASES[index]} to force off.`,
    );
  }
  if (values.inhibitMax === '1')
    builder.report(
      'guessedLayout',
      record,
      'inhibitMax',
      'The column that inhibits max-out has not been checked against CORSIM.',
    );
  else if (/[^0]/.test(values.inhibitMax))
    builder.report('guessSkipped', record, 'inhibitMax', 'Column 77 is neither 0 nor 1, so max-out is not inhibited.');
  const permissives = readPermissives(builder, record, forced);
  return builder.from(record, {
    ...pick(values, 'cycle', 'yieldPoint'),
    forceOffs,
    permissives,
    inhibitMax: values.inhibitMax === '1',
  });
}

function readApproaches(builder: Builder, records: readonly TrfRecord<43>[]): LinkRef[] {
  const approaches: LinkRef[] = [];
  for (const record of records) {
    const { node, approaches: upNodes, downNodes, continuation } = record.values;
    for (const index of used(upNodes)) {
      if (downNodes[index] === 0)
        builder.report(
          'missingValue',
          record,
          ['downNodes', index],
          `Approach ${index + 1} of node ${node} has no downstream node.`,
        );
      approaches[index + (continuation ? 5 : 0)] = { upNode: upNodes[index], downNode: downNodes[index] || node };
    }
  }
  return approaches;
}

function readPhase(builder: Builder, records: PhaseRecords, approaches: LinkRef[], links: ByLink<StreetLink>): Phase[] {
  const { movements, timing, pedestrians, detectors = [] } = records;
  if (!movements || !timing) {
    const record = movements ?? timing ?? pedestrians ?? detectors[0];
    const lacking = movements ? 'record 47' : timing ? 'record 45' : 'record 45 or 47';
    builder.report(
      'missingRecord',
      record,
      'id',
      `Phase ${record.values.id} of node ${record.values.node} has no ${lacking}.`,
      'A phase needs both a record 45 and a record 47.',
    );
    return [];
  }
  const phase: Phase = {
    ...readTiming(builder, timing),
    serves: readServes(builder, movements, approaches),
    detectors: detectors.flatMap((record) => readDetectors(builder, record, approaches, links)),
    ...(pedestrians && { pedestrians: readPedestrians(builder, pedestrians) }),
  };
  return [builder.from(timing, phase, 'id')];
}

function readController(
  builder: Builder,
  node: number,
  records: ControllerRecords,
  links: ByLink<StreetLink>,
): ActuatedSignal {
  const approaches = readApproaches(builder, records.approaches);
  const phases = span(1, 8).flatMap((id) => {
    const phase = records.phases.get(id);
    return phase ? readPhase(builder, phase, approaches, links) : [];
  });
  const { coordination, transition } = records;
  const signal: ActuatedSignal = {
    kind: 'actuated',
    node,
    approaches: approaches.filter(({ downNode }) => downNode === node).map(({ upNode }) => upNode),
    phases,
    ...(coordination &&
      coordination.values.cycle > 0 && { coordination: readCoordination(builder, coordination, phases) }),
    transition: pick(transition?.values ?? TRANSITION, 'method', 'maxAddPercent', 'maxSubtractPercent'),
    external: isExternal(builder, records.approaches[0]),
  };
  return builder.from(records.approaches[0], signal, 'node');
}

/** Keeps each controller's records from period to period, since a later period restates only what changes. */
export class ActuatedControllers {
  private readonly controllers = new Map<number, ControllerRecords>();
  private readonly changed = new Set<number>();
  private readonly undeclared = new Set<number>();

  constructor(
    private readonly builder: Builder,
    private readonly links: ByLink<StreetLink>,
  ) {}

  /** The whole of every controller that the period changes. */
  build(records: PeriodRecords): ActuatedSignal[] {
    const { builder } = this;
    const nodeOf = ({ values }: TrfRecord<43 | 44 | 49>): number => values.node;
    const phaseOf = ({ values }: TrfRecord<45 | 46 | 47 | 48>): number => 10 * values.node + values.id;
    this.changed.clear();
    const declarations = builder.latest(records.of(43), (record) => `${nodeOf(record)} ${record.values.continuation}`);
    for (const [node, approaches] of groupBy(declarations, nodeOf)) {
      this.controllers.set(node, { phases: new Map(), ...this.controllers.get(node), approaches });
      this.changed.add(node);
    }
    for (const record of builder.latest(records.of(44), nodeOf)) this.change(record, { coordination: record });
    for (const record of builder.latest(records.of(49), nodeOf)) this.change(record, { transition: record });
    for (const record of builder.latest(records.of(45), phaseOf)) this.changePhase(record, { movements: record });
    for (const record of builder.latest(records.of(47), phaseOf)) this.changePhase(record, { timing: record });
    for (const record of builder.latest(records.of(48), phaseOf)) this.changePhase(record, { pedestrians: record });
    for (const detectors of groupBy(records.of(46), phaseOf).values()) this.changePhase(detectors[0], { detectors });
    return [...this.controllers]
      .filter(([node]) => this.changed.has(node))
      .map(([node, controller]) => readController(builder, node, controller, this.links));
  }

  private change(
    record: TrfRecord<44 | 45 | 46 | 47 | 48 | 49>,
    changes: Partial<ControllerRecords>,
  ): ControllerRecords | undefined {
    const { node } = record.values;
    const controller = this.controllers.get(node);
    if (!controller && !this.undeclared.has(node)) {
      this.undeclared.add(node);
      this.builder.report(
        'missingRecord',
        record,
        'node',
        `Node ${node} has a ${recordName(record.type)} but no record 43.`,
        'Add a record 43 that lists its approaches.',
      );
    }
    this.changed.add(node);
    return controller && Object.assign(controller, changes);
  }

  private changePhase(record: TrfRecord<45 | 46 | 47 | 48>, changes: PhaseRecords): void {
    const phases = this.change(record, {})?.phases;
    phases?.set(record.values.id, { ...phases.get(record.values.id), ...changes });
  }
}
