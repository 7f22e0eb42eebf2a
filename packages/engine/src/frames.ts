import { NONE } from '@corsim/core';
import { VEHICLE_TYPE_SLOTS, type Frame, type VehicleColumns } from '@corsim/txd';
import type { Traffic } from './traffic.js';

/** Seconds for which a frame shows that a vehicle has changed lane. */
const CHANGE_SHOWN = 2;

function emptyColumns(capacity: number): VehicleColumns {
  const bytes = (): Uint8Array => new Uint8Array(capacity);
  const reals = (): Float64Array => new Float64Array(capacity);
  return {
    count: 0,
    id: new Int32Array(capacity),
    link: new Int32Array(capacity),
    lane: bytes(),
    position: reals(),
    speed: reals(),
    acceleration: reals(),
    length: reals(),
    fleet: bytes(),
    type: bytes(),
    driver: bytes(),
    turn: bytes(),
    destinationNode: new Uint16Array(capacity),
    previousNode: new Uint16Array(capacity),
    previousLane: bytes(),
    changedLane: bytes(),
  };
}

/** Builds frames when they are asked for, into columns that are kept from one to the next. */
export class Frames {
  private columns = emptyColumns(0);
  /** The lanes that have a length: by link, then by number, then from the most downstream. */
  private readonly order: Int32Array;
  /** By lane: the upstream node of its link. */
  private readonly upNodes: Uint16Array;

  constructor(private readonly traffic: Traffic) {
    const { links, lanes } = traffic.world;
    const all = Array.from({ length: lanes.count }, (_, lane) => lane);
    const onRoad = all.filter((lane) => links.length[lanes.link[lane]] > 0);
    onRoad.sort(
      (a, b) => lanes.link[a] - lanes.link[b] || lanes.number[a] - lanes.number[b] || lanes.end[b] - lanes.end[a],
    );
    this.order = Int32Array.from(onRoad);
    this.upNodes = Uint16Array.from(all, (lane) => links.shapes[lanes.link[lane]].upNode);
  }

  build(): Frame {
    const { world, streets, freeways } = this.traffic;
    const { lanes, vehicles } = world;
    const onRoad = world.entered - world.gone;
    if (onRoad > this.columns.id.length) this.columns = emptyColumns(2 * onRoad);
    this.columns.count = 0;
    const inBays = streets
      .busesInBays()
      .sort((a, b) => b.link - a.link || vehicles.position[a.bus] - vehicles.position[b.bus]);
    for (const lane of this.order) {
      const link = lanes.link[lane];
      for (let vehicle = lanes.first[lane]; ; vehicle = vehicles.behind[vehicle]) {
        // Lane 1 comes first on its link, so that is where these are met.
        for (let last = inBays.length - 1; last >= 0 && inBays[last].link === link; last--) {
          if (vehicle !== NONE && vehicles.position[vehicle] > vehicles.position[inBays[last].bus]) break;
          this.add(inBays[last].bus, lane);
          inBays.pop();
        }
        if (vehicle === NONE) break;
        this.add(vehicle, lane);
      }
    }
    const incidents = [...freeways.incidentStates(), ...streets.blockageStates()];
    return { vehicles: this.columns, signals: streets.signalStates(), meters: freeways.meterStates(), incidents };
  }

  private add(vehicle: number, lane: number): void {
    const { world, streets, freeways } = this.traffic;
    const { vehicles, lanes } = world;
    const { columns } = this;
    const at = columns.count++;
    const link = lanes.link[lane];
    const isStreet = vehicles.type[vehicle] < VEHICLE_TYPE_SLOTS;
    const previous = vehicles.previousLane[vehicle];
    columns.id[at] = vehicles.id[vehicle];
    columns.link[at] = link;
    columns.lane[at] = lanes.number[lane];
    columns.position[at] = vehicles.position[vehicle];
    columns.speed[at] = vehicles.speed[vehicle];
    columns.acceleration[at] = vehicles.acceleration[vehicle];
    columns.length[at] = vehicles.length[vehicle];
    columns.fleet[at] = vehicles.fleet[vehicle];
    columns.type[at] = (vehicles.type[vehicle] % VEHICLE_TYPE_SLOTS) + 1;
    columns.driver[at] = vehicles.driver[vehicle] + 1;
    columns.turn[at] = isStreet ? streets.turnOf(vehicle, link) : freeways.turnOf(vehicle, link);
    columns.destinationNode[at] = isStreet ? 0 : freeways.destinationNodeOf(vehicle);
    columns.previousNode[at] = previous === NONE ? 0 : this.upNodes[previous];
    columns.previousLane[at] = previous === NONE ? 0 : lanes.number[previous];
    columns.changedLane[at] = world.clock.time - vehicles.changedAt[vehicle] <= CHANGE_SHOWN ? 1 : 0;
  }
}
