import { NONE } from '@corsim/core/internal';
import { FLEETS, groupBy, MEDIAN_LANE } from '@corsim/scenario/internal';
import type { Frame, VehicleColumns } from '@corsim/txd';
import { FRAME_COLUMNS, type FrameRows } from './frame-rows.js';
import type { Traffic } from './traffic.js';

type Shown = { vehicle: number; position: number; booth?: number };

type Aside = ReturnType<Traffic['offLane']>;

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
  private readonly rows: FrameRows;
  /** By lane, its place in the order of the rows. */
  private readonly places: Int32Array;

  constructor(private readonly traffic: Traffic) {
    const { links, lanes, types } = traffic.world;
    const Nodes = links.shapes.some(({ upNode, downNode }) => Math.max(upNode, downNode) > 0xffff)
      ? Float64Array
      : Uint16Array;
    this.emptyColumns = (capacity): VehicleColumns =>
      emptyColumns(capacity, Nodes, types.fleets.length > FLEETS.length, traffic.plazas !== undefined);
    this.columns = this.emptyColumns(0);
    this.rows = traffic.frameRows;
    this.rows.prepare();
    this.places = new Int32Array(lanes.count);
    this.rows.order.forEach((lane, place) => (this.places[lane] = place));
  }

  build(): Frame {
    const { world, streets, freeways, plazas } = this.traffic;
    const onRoad = world.entered - world.gone;
    if (onRoad > this.columns.id.length) this.columns = this.emptyColumns(2 * onRoad);
    this.columns.count = 0;
    this.columns.booth?.fill(0);
    this.addVehicles(this.traffic.offLane());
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

  /** Those that are `aside` go among the vehicles of the lanes in which they are shown, and those in a median after its link. */
  private addVehicles(aside: Aside): void {
    const { links, lanes } = this.traffic.world;
    const placeOf = ({ lane, isInMedian }: Aside[number]): number =>
      isInMedian ? links.firstLane[lanes.link[lane] + 1] - 1 : this.places[lane];
    let from = 0;
    for (const [place, here] of [...groupBy(aside, placeOf)].sort(([a], [b]) => a - b)) {
      const inLane = here.filter(({ isInMedian }) => !isInMedian);
      this.addLanes(from, inLane.length > 0 ? place : place + 1);
      if (inLane.length > 0) this.addWith(this.rows.order[place], inLane);
      this.addMedian(
        this.rows.order[place],
        here.filter(({ isInMedian }) => isInMedian),
      );
      from = place + 1;
    }
    this.addLanes(from, lanes.count);
    this.flush();
  }

  private addLanes(from: number, end: number): void {
    this.rows.goTo(from);
    for (this.traffic.fillFrameRows(end); this.rows.isFull; this.traffic.fillFrameRows(end)) this.flush();
  }

  private addWith(lane: number, others: Shown[]): void {
    const { lanes, vehicles } = this.traffic.world;
    const present = [...others];
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
      if (vehicles.id[vehicle] !== 0) present.push({ vehicle, position: vehicles.position[vehicle] });
    for (const { vehicle, position, booth = 0 } of present.sort((a, b) => b.position - a.position)) {
      const row = this.add(vehicle, lane);
      this.rows.position[row] = position;
      if (this.columns.booth) this.columns.booth[this.columns.count + row] = booth;
    }
  }

  private addMedian(lane: number, present: Shown[]): void {
    const { position } = this.traffic.world.vehicles;
    for (const { vehicle } of present.sort((a, b) => position[b.vehicle] - position[a.vehicle]))
      this.rows.lane[this.add(vehicle, lane)] = MEDIAN_LANE;
  }

  /** Gives its place among the rows. */
  private add(vehicle: number, lane: number): number {
    if (this.rows.isFull) this.flush();
    this.rows.add(vehicle, lane);
    return this.rows.count - 1;
  }

  /** Moves the rows to the end of the columns. */
  private flush(): void {
    const { rows, columns } = this;
    for (const name of FRAME_COLUMNS) columns[name].set(rows[name].subarray(0, rows.count), columns.count);
    columns.ownFleet?.set(rows.ownFleet.subarray(0, rows.count), columns.count);
    columns.count += rows.count;
    rows.clear();
  }
}
