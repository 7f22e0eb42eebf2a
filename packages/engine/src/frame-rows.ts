import { NONE, type Whole, type World } from '@corsim/core/internal';
import type { FreewayModel } from '@corsim/fresim';
import type { StreetModel } from '@corsim/netsim';
import { FLEETS } from '@corsim/scenario/internal';
import { VEHICLE_TYPE_SLOTS } from '@corsim/txd';

/** Seconds for which a frame shows that a vehicle has changed lane. */
const CHANGE_SHOWN = 2;

const ROWS = 1024;

/** The columns that every frame has. */
export const FRAME_COLUMNS = [
  'id',
  'link',
  'lane',
  'position',
  'speed',
  'acceleration',
  'length',
  'fleet',
  'type',
  'driver',
  'turn',
  'destinationNode',
  'previousNode',
  'previousLane',
  'changedLane',
] as const;

const State = { count: 0, place: 1, next: 2 } as const;

/** The next rows of a frame's vehicles. They are few, so that the kernel can fill them without a table that has to grow. */
export class FrameRows {
  readonly id = new Int32Array(ROWS);
  readonly link = new Int32Array(ROWS);
  readonly lane = new Uint8Array(ROWS);
  readonly position = new Float64Array(ROWS);
  readonly speed = new Float64Array(ROWS);
  readonly acceleration = new Float64Array(ROWS);
  readonly length = new Float64Array(ROWS);
  readonly fleet = new Uint8Array(ROWS);
  readonly ownFleet = new Uint8Array(ROWS);
  readonly type = new Uint8Array(ROWS);
  readonly driver = new Uint8Array(ROWS);
  readonly turn = new Uint8Array(ROWS);
  readonly destinationNode = new Float64Array(ROWS);
  readonly previousNode = new Float64Array(ROWS);
  readonly previousLane = new Uint8Array(ROWS);
  readonly changedLane = new Uint8Array(ROWS);
  /** The lanes: by link, then by number, then from the most downstream. */
  readonly order: Int32Array;
  /** For NONE and then by lane: the upstream node of its link, and its number. */
  private readonly upNodes: Float64Array;
  private readonly numbers: Uint8Array;
  private readonly usualFleets: Whole = FLEETS.length;
  /** The rows in use, the place in `order` of the next lane, and the next vehicle of the lane before that. */
  private readonly state = new Int32Array(3);

  constructor(
    private readonly world: World,
    private readonly streets: StreetModel,
    private readonly freeways: FreewayModel,
  ) {
    this.order = new Int32Array(world.lanes.count);
    this.upNodes = new Float64Array(world.lanes.count + 1);
    this.numbers = new Uint8Array(world.lanes.count + 1);
  }

  get count(): number {
    return this.state[State.count];
  }

  get isFull(): boolean {
    return this.count === ROWS;
  }

  /** Before the first frame. Most runs never have one. */
  prepare(): void {
    const { links, lanes } = this.world;
    const all = Array.from({ length: lanes.count }, (_, lane) => lane);
    this.upNodes.set(
      all.map((lane) => links.shapes[lanes.link[lane]].upNode),
      1,
    );
    this.numbers.set(lanes.number, 1);
    this.order.set(
      all.sort(
        (a, b) => lanes.link[a] - lanes.link[b] || lanes.number[a] - lanes.number[b] || lanes.end[b] - lanes.end[a],
      ),
    );
  }

  clear(): void {
    this.state[State.count] = 0;
  }

  /** Has `addLanes` start from this place in `order`. */
  goTo(place: number): void {
    this.state[State.place] = place;
    this.state[State.next] = NONE;
  }

  /** Adds the vehicles of the lanes before the place `end`, or as many as there is room for. */
  addLanes(end: number): void {
    const { state, order } = this;
    const { vehicles, lanes, links } = this.world;
    let place = state[State.place];
    let vehicle = state[State.next];
    while (!this.isFull && (vehicle !== NONE || place < end)) {
      if (vehicle === NONE) {
        const lane = order[place++];
        if (links.length[lanes.link[lane]] > 0) vehicle = lanes.first[lane];
      } else {
        this.add(vehicle, order[place - 1]);
        vehicle = vehicles.behind[vehicle];
      }
    }
    state[State.place] = place;
    state[State.next] = vehicle;
  }

  add(vehicle: number, lane: number): void {
    const { vehicles, lanes, types, clock } = this.world;
    const at = this.state[State.count]++;
    const link = lanes.link[lane];
    const fleet = vehicles.fleet[vehicle];
    const isStreet = vehicles.type[vehicle] < VEHICLE_TYPE_SLOTS;
    this.id[at] = vehicles.id[vehicle];
    this.link[at] = link;
    this.lane[at] = lanes.number[lane];
    this.position[at] = vehicles.position[vehicle];
    this.speed[at] = vehicles.speed[vehicle];
    this.acceleration[at] = vehicles.acceleration[vehicle];
    this.length[at] = vehicles.length[vehicle];
    this.fleet[at] = types.fleetLike[fleet];
    this.ownFleet[at] = Math.max(0, fleet + 1 - this.usualFleets);
    this.type[at] = (vehicles.type[vehicle] % VEHICLE_TYPE_SLOTS) + 1;
    this.driver[at] = vehicles.driver[vehicle] + 1;
    this.turn[at] = isStreet ? this.streets.turnOf(vehicle, link) : this.freeways.turnOf(vehicle, link);
    this.destinationNode[at] = isStreet ? 0 : this.freeways.destinationNodeOf(vehicle);
    this.previousNode[at] = this.upNodes[vehicles.previousLane[vehicle] - NONE];
    this.previousLane[at] = this.numbers[vehicles.previousLane[vehicle] - NONE];
    this.changedLane[at] = vehicles.changedAt[vehicle] >= clock.time - CHANGE_SHOWN ? 1 : 0;
  }
}
