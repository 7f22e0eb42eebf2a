import type { TurnName } from '@corsim/scenario';
import { TURNS } from '@corsim/scenario/internal';
import type { Frame, FrameIncident } from '@corsim/txd';

/** The columns of `Snapshot.vehicles`. */
export const Vehicle = {
  link: 0,
  lane: 1,
  position: 2,
  speed: 3,
  acceleration: 4,
  length: 5,
  /** CORSIM's code, plus `OWN_FLEET` times the vehicle's place among the scenario's own fleets, from 1. */
  fleet: 6,
  type: 7,
  driver: 8,
  turn: 9,
  destinationNode: 10,
  previousNode: 11,
  previousLane: 12,
} as const;

export const OWN_FLEET = 4;

export const VEHICLE_WIDTH = 13;
export const VEHICLE_COLUMNS = Object.keys(Vehicle) as (keyof typeof Vehicle)[];

/** The codes of a .ts0. */
export const Light = { red: 0, amber: 1, green: 2, permitted: 3, none: 4 } as const;

/** A row of `Snapshot.signals` is a link, and then a light for each name of a turn. */
export const SIGNAL_WIDTH = 1 + TURNS.length;
export const lightColumn = (turn: TurnName): number => 1 + TURNS.indexOf(turn);

/** As much of a node's number as a snapshot holds exactly. It is enough to tell those of one place apart. */
export const shortNode = (node: number): number => node % 2 ** 24;

/** One second of a run, packed to be kept and to pass between threads. */
export interface Snapshot {
  /** Seconds from the start of the warm-up. */
  step: number;
  ids: Int32Array;
  vehicles: Float32Array;
  /** In a run with toll plazas or weigh stations: each vehicle's booth or 0, and whether each booth is open. */
  booths?: { taken: Uint8Array; isOpen: boolean[] };
  /** Ramp meters are among them. */
  signals: Int32Array;
  incidents: Pick<FrameIncident, 'link' | 'position' | 'length' | 'lanes'>[];
  crossings?: Frame['crossings'];
  driveways?: Frame['driveways'];
  priorities?: Frame['priorities'];
}

const LIGHTS = {
  go: Light.green,
  protected: Light.green,
  permitted: Light.permitted,
  amber: Light.amber,
  red: Light.red,
  stop: Light.red,
  yield: Light.permitted,
};

export function packFrame(
  { vehicles: columns, signals, meters, incidents, crossings, booths, driveways, priorities }: Frame,
  step: number,
): Snapshot {
  const vehicles = new Float32Array(columns.count * VEHICLE_WIDTH);
  for (const name of VEHICLE_COLUMNS) {
    const isLong = name.endsWith('Node') && columns[name] instanceof Float64Array;
    const [column, place] = [isLong ? columns[name].map(shortNode) : columns[name], Vehicle[name]];
    for (let i = 0; i < columns.count; i++) vehicles[i * VEHICLE_WIDTH + place] = column[i];
  }
  const { ownFleet } = columns;
  for (let i = 0; ownFleet && i < columns.count; i++)
    vehicles[i * VEHICLE_WIDTH + Vehicle.fleet] += OWN_FLEET * ownFleet[i];
  const { none, green, red } = Light;
  return {
    step,
    ids: columns.id.slice(0, columns.count),
    vehicles,
    ...(booths && columns.booth && { booths: { taken: columns.booth.slice(0, columns.count), isOpen: booths } }),
    signals: Int32Array.from([
      ...signals.flatMap(({ link, indications }) => [link, ...TURNS.map((_, i) => LIGHTS[indications[i]] ?? none)]),
      ...meters.flatMap(({ link, isGreen }) => [
        link,
        ...TURNS.map((turn) => (turn !== 'through' ? none : isGreen ? green : red)),
      ]),
    ]),
    incidents: structuredClone(incidents.filter(({ isActive }) => isActive)),
    ...(crossings && { crossings }),
    ...(driveways && { driveways }),
    ...(priorities && { priorities }),
  };
}

export const bytesOf = ({ ids, vehicles, signals }: Snapshot): number =>
  ids.byteLength + vehicles.byteLength + signals.byteLength + 600;
