import { NONE } from '@corsim/core/internal';
import { FLEETS, groupBy, MEDIAN_LANE } from '@corsim/scenario/internal';
import { VEHICLE_TYPE_SLOTS, type Frame, type VehicleColumns } from '@corsim/txd';
import type { Traffic } from './traffic.js';

/** Seconds for which a frame shows that a vehicle has changed lane. */
const CHANGE_SHOWN = 2;

type Shown = { vehicle: number; position: number; booth?: number };

type NodeColumn = Uint16ArrayConstructor | Float64ArrayConstructor;

function emptyColumns(capacity: number, Nodes: NodeColumn, hasOwnFleets: boolean, hasPlazas: boolean): VehicleColumns {
  const bytes = (): Uint8Array => new Uint8Array(capacity);
  const reals = (): Float64Array => new Float64Array(capacity);
  return {
    count: 0,
    id: new Int32Array(capacity),
    link: new Int32Array(capacity),
    lane: bytes(),
    ...(hasPlazas && { booth: bytes() }),
    position: reals(),
    speed: reals(),
    acceleration: reals(),
    length: reals(),
    fleet: bytes(),
    ...(hasOwnFleets && { ownFleet: bytes() }),
    type: bytes(),
    driver: bytes(),
    turn: bytes(),
    destinationNode: new Nodes(capacity),
    previousNode: new Nodes(capacity),
    previousLane: bytes(),
    changedLane: bytes(),
  };
}

/** Builds frames when they are asked for, into columns that are kept from one to the next. */
export class Frames {
  private readonly emptyColumns: (capacity: number) => VehicleColumns;
  private columns: VehicleColumns;
  /** The vehicle in each place of the columns. */
  private listed = new Int32Array(0);
  /** The lanes: by link, then by number, then from the most downstream. */
  private readonly order: Int32Array;
  /** For NONE and then by lane: the upstream node of its link, and its number. */
  private readonly upNodes: VehicleColumns['previousNode'];
  private readonly numbers: Uint8Array;

  constructor(private readonly traffic: Traffic) {
    const { links, lanes, types } = traffic.world;
    const Nodes = links.shapes.some(({ upNode, downNode }) => Math.max(upNode, downNode) > 0xffff)
      ? Float64Array
      : Uint16Array;
    this.emptyColumns = (capacity): VehicleColumns =>
      emptyColumns(capacity, Nodes, types.fleets.length > FLEETS.length, traffic.plazas !== undefined);
    this.columns = this.emptyColumns(0);
    const all = Array.from({ length: lanes.count }, (_, lane) => lane);
    const inOrder = all.toSorted(
      (a, b) => lanes.link[a] - lanes.link[b] || lanes.number[a] - lanes.number[b] || lanes.end[b] - lanes.end[a],
    );
    this.order = Int32Array.from(inOrder);
    this.upNodes = new Nodes([0, ...all.map((lane) => links.shapes[lanes.link[lane]].upNode)]);
    this.numbers = Uint8Array.from([0, ...lanes.number]);
  }

  build(): Frame {
    const { world, streets, freeways, plazas } = this.traffic;
    const { links, lanes, vehicles } = world;
    const onRoad = world.entered - world.gone;
    if (onRoad > this.listed.length) {
      this.columns = this.emptyColumns(2 * onRoad);
      this.listed = new Int32Array(2 * onRoad);
    }
    this.columns.count = 0;
    this.columns.booth?.fill(0);
    const aside = this.traffic.offLane();
    const inMedians = aside.filter(({ isInMedian }) => isInMedian);
    const offLane = groupBy(
      aside.filter(({ isInMedian }) => !isInMedian),
      ({ lane }) => lane,
    );
    const moved: [at: number, position: number][] = [];
    for (let i = 0; i < this.order.length; i++) {
      const lane = this.order[i];
      if (offLane.size > 0 && offLane.has(lane)) this.listWith(lane, offLane.get(lane)!, moved);
      else if (links.length[lanes.link[lane]] > 0)
        for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
          this.list(vehicle, lane);
      if (inMedians.length > 0 && lanes.link[this.order[i + 1]] !== lanes.link[lane]) this.addMedian(lane, inMedians);
    }
    this.copyMotion();
    for (const [at, position] of moved) this.columns.position[at] = position;
    this.copyIdentities();
    this.copyRoutes();
    this.copyHistories();
    const incidents = [...freeways.incidentStates(), ...streets.blockageStates()];
    const driveways = streets.drivewayStates();
    return {
      vehicles: this.columns,
      signals: streets.signalStates(),
      ...streets.priorityStates(),
      meters: freeways.meterStates(),
      incidents,
      ...(world.crossings.gates.length > 0 && { crossings: world.crossings.states() }),
      ...(driveways && { driveways }),
      ...(plazas && { booths: plazas.boothStates() }),
    };
  }

  /** Lists a lane's vehicles among others that are shown in it, and notes in `moved` where each is shown. */
  private listWith(lane: number, others: Shown[], moved: [number, number][]): void {
    const { lanes, vehicles } = this.traffic.world;
    const present = [...others];
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
      if (vehicles.id[vehicle] !== 0) present.push({ vehicle, position: vehicles.position[vehicle] });
    for (const { vehicle, position, booth = 0 } of present.sort((a, b) => b.position - a.position)) {
      if (this.columns.booth) this.columns.booth[this.columns.count] = booth;
      moved.push([this.columns.count, position]);
      this.list(vehicle, lane);
    }
  }

  /** After the last lane of a link. */
  private addMedian(lane: number, inMedians: readonly { vehicle: number; lane: number }[]): void {
    const { lanes, vehicles } = this.traffic.world;
    const present = inMedians
      .filter((each) => lanes.link[each.lane] === lanes.link[lane])
      .map(({ vehicle }) => vehicle);
    for (const vehicle of present.sort((a, b) => vehicles.position[b] - vehicles.position[a])) {
      this.list(vehicle, lane);
      this.columns.lane[this.columns.count - 1] = MEDIAN_LANE;
    }
  }

  private list(vehicle: number, lane: number): void {
    const { lanes } = this.traffic.world;
    const at = this.columns.count++;
    this.listed[at] = vehicle;
    this.columns.link[at] = lanes.link[lane];
    this.columns.lane[at] = lanes.number[lane];
  }

  // A few columns at a time, so that each loop keeps its arrays in registers.

  private copyMotion(): void {
    const { position, speed, acceleration, length } = this.traffic.world.vehicles;
    const { listed } = this;
    const { count, position: positions, speed: speeds, acceleration: accelerations, length: lengths } = this.columns;
    for (let at = 0; at < count; at++) {
      const vehicle = listed[at];
      positions[at] = position[vehicle];
      speeds[at] = speed[vehicle];
      accelerations[at] = acceleration[vehicle];
      lengths[at] = length[vehicle];
    }
  }

  private copyIdentities(): void {
    const { id, fleet, type, driver } = this.traffic.world.vehicles;
    const { listed } = this;
    const { fleetLike } = this.traffic.world.types;
    const { count, id: ids, ownFleet, fleet: fleets, type: types, driver: drivers } = this.columns;
    for (let at = 0; at < count; at++) {
      const vehicle = listed[at];
      ids[at] = id[vehicle];
      fleets[at] = fleetLike[fleet[vehicle]];
      if (ownFleet) ownFleet[at] = Math.max(0, fleet[vehicle] + 1 - FLEETS.length);
      types[at] = (type[vehicle] % VEHICLE_TYPE_SLOTS) + 1;
      drivers[at] = driver[vehicle] + 1;
    }
  }

  private copyRoutes(): void {
    const { world, streets, freeways } = this.traffic;
    const { type } = world.vehicles;
    const { listed } = this;
    const { count, link, turn, destinationNode } = this.columns;
    for (let at = 0; at < count; at++) {
      const vehicle = listed[at];
      const isStreet = type[vehicle] < VEHICLE_TYPE_SLOTS;
      turn[at] = isStreet ? streets.turnOf(vehicle) : freeways.turnOf(vehicle, link[at]);
      destinationNode[at] = isStreet ? 0 : freeways.destinationNodeOf(vehicle);
    }
  }

  private copyHistories(): void {
    const { vehicles, clock } = this.traffic.world;
    const { previousLane, changedAt } = vehicles;
    const { listed, upNodes, numbers } = this;
    const { count, previousNode, previousLane: previousNumber, changedLane } = this.columns;
    const shownFrom = clock.time - CHANGE_SHOWN;
    for (let at = 0; at < count; at++) {
      const vehicle = listed[at];
      previousNode[at] = upNodes[previousLane[vehicle] - NONE];
      previousNumber[at] = numbers[previousLane[vehicle] - NONE];
      changedLane[at] = Number(changedAt[vehicle] >= shownFrom);
    }
  }
}
