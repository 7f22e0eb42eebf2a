import type { Frame, FrameIncident } from '@corsim/txd';

/** The columns of `Snapshot.vehicles`. */
export const Vehicle = {
  link: 0,
  lane: 1,
  position: 2,
  speed: 3,
  acceleration: 4,
  length: 5,
  fleet: 6,
  type: 7,
  driver: 8,
  turn: 9,
  destinationNode: 10,
  previousNode: 11,
  previousLane: 12,
} as const;

export const VEHICLE_WIDTH = 13;
export const VEHICLE_COLUMNS = Object.keys(Vehicle) as (keyof typeof Vehicle)[];

/** The codes of a .ts0. */
export const Light = { red: 0, amber: 1, green: 2, permitted: 3, none: 4 } as const;

/** The order of the lights in `Snapshot.signals`, after the link. */
export const MOVEMENTS = ['left', 'through', 'right', 'diagonal'] as const;
export const SIGNAL_WIDTH = 5;

/** One second of a run, packed to be kept and to pass between threads. */
export interface Snapshot {
  /** Seconds from the start of the warm-up. */
  step: number;
  ids: Int32Array;
  vehicles: Float32Array;
  /** Ramp meters are among them. */
  signals: Int32Array;
  incidents: Pick<FrameIncident, 'link' | 'position' | 'length' | 'lanes'>[];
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

export function packFrame({ vehicles: columns, signals, meters, incidents }: Frame, step: number): Snapshot {
  const vehicles = new Float32Array(columns.count * VEHICLE_WIDTH);
  for (const name of VEHICLE_COLUMNS) {
    const [column, place] = [columns[name], Vehicle[name]];
    for (let i = 0; i < columns.count; i++) vehicles[i * VEHICLE_WIDTH + place] = column[i];
  }
  const { none, green, red } = Light;
  return {
    step,
    ids: columns.id.slice(0, columns.count),
    vehicles,
    signals: Int32Array.from([
      ...signals.flatMap(({ link, indications }) => [link, ...MOVEMENTS.map((_, i) => LIGHTS[indications[i]] ?? none)]),
      ...meters.flatMap(({ link, isGreen }) => [link, none, isGreen ? green : red, none, none]),
    ]),
    incidents: structuredClone(incidents.filter(({ isActive }) => isActive)),
  };
}

export const bytesOf = ({ ids, vehicles, signals }: Snapshot): number =>
  ids.byteLength + vehicles.byteLength + signals.byteLength + 600;
