import { intervalColumns, type TimeInterval } from './intervals/columns.js';
import type { IncidentRecord, SignalRecord, TimeStep } from './steps/time-step.js';

export interface TableColumn {
  name: string;
  /** A list is the words for the codes 0, 1, 2 and so on. */
  type: 'integer' | 'real' | readonly string[];
}

/** `Part` is what the file is read in: a step or an interval. */
export interface ExportTable<Part> {
  columns: TableColumn[];
  /** Calls `add` for each row, with a number for each column. */
  addRows(part: Part, add: (row: readonly number[]) => void): void;
}

const integers = (...names: string[]): TableColumn[] => names.map((name) => ({ name, type: 'integer' }));
const reals = (...names: string[]): TableColumn[] => names.map((name) => ({ name, type: 'real' }));

const PLACE = integers('Time', 'UpNode', 'DownNode');
const INDICATIONS = ['red', 'amber', 'green', 'permitted', 'none'];

const vehicles: ExportTable<TimeStep> = {
  columns: [
    ...PLACE,
    ...integers('Vehicle', 'Lane', 'PositionFt', 'SpeedFps', 'AccelerationFps2', 'LengthFt'),
    { name: 'Fleet', type: ['auto', 'truck', 'carpool', 'bus'] },
    ...integers('VehicleType', 'DriverType'),
    { name: 'Turn', type: ['left', 'through', 'right', 'leftDiagonal', 'rightDiagonal', 'source'] },
    ...integers('Leader', 'Follower', 'PreviousNode', 'PreviousLane', 'DestinationNode'),
    ...integers('ChangedLane', 'TargetLane', 'Queued'),
  ],
  addRows({ time, links }, add): void {
    for (const link of links) {
      for (const v of link.vehicles) {
        // prettier-ignore
        add([
          time, link.upNode, link.downNode,
          v.id, v.lane, v.position, v.speed, v.acceleration, v.length,
          v.fleet,
          v.type, v.driver,
          v.turn,
          v.leader, v.follower, v.previousNode, v.previousLane, v.destinationNode,
          v.changedLane, v.targetLane, v.queued,
        ]);
      }
    }
  },
};

function controls(
  list: 'signals' | 'meters',
  names: string[],
  shown: (record: SignalRecord) => number[],
): ExportTable<TimeStep> {
  return {
    columns: [...PLACE, ...names.map((name) => ({ name, type: INDICATIONS }))],
    addRows(step, add): void {
      for (const record of step[list]) add([step.time, record.upNode, record.downNode, ...shown(record)]);
    },
  };
}

function incidentCells(incident: IncidentRecord): number[] {
  const { upNode, downNode, id, kind, active, startSeconds, durationSeconds } = incident;
  const { position, length, signDistance, rubberneckPercent } = incident;
  return [
    upNode,
    downNode,
    id,
    kind,
    active,
    startSeconds,
    durationSeconds,
    position,
    length,
    signDistance,
    rubberneckPercent,
  ];
}

const incidents: ExportTable<TimeStep> = {
  columns: [
    ...PLACE,
    ...integers('Incident'),
    { name: 'Kind', type: ['unknown', 'freeway', 'longEvent', 'parking', 'shortEvent'] },
    ...integers('Active', 'StartSeconds', 'DurationSeconds'),
    ...reals('PositionFt', 'LengthFt', 'SignDistanceFt', 'RubberneckPercent'),
    ...integers('Lane'),
    { name: 'LaneState', type: ['clear', 'rubbernecking', 'blocked'] },
  ],
  addRows(step, add): void {
    for (const incident of step.incidents) {
      const lanes = incident.lanes.length > 0 ? incident.lanes : [{ lane: 0, state: 0 }];
      for (const { lane, state } of lanes) add([step.time, ...incidentCells(incident), lane, state]);
    }
  },
};

/** The tables that `corsim export` makes of a `.ts0`. */
export const stepTables = {
  vehicles,
  signals: controls('signals', ['Left', 'LeftDiagonal', 'Through', 'RightDiagonal', 'Right'], ({ codes }) => codes),
  meters: controls('meters', ['Indication'], ({ codes }) => [codes[2]]),
  incidents,
};

/** The one that it makes of a `.tid`. */
export const linkTable: ExportTable<TimeInterval> = {
  columns: [
    ...integers('StartSeconds', 'EndSeconds', 'UpNode', 'DownNode'),
    ...intervalColumns.flatMap(({ name, isInteger }) => (isInteger ? integers(name) : reals(name))),
  ],
  addRows({ startSeconds, endSeconds, links }, add): void {
    for (const { upNode, downNode, values } of links) add([startSeconds, endSeconds, upNode, downNode, ...values]);
  },
};
