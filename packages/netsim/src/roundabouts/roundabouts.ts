import {
  FEET_PER_SECOND_PER_MPH,
  JAM_GAP,
  NONE,
  stoppingDistance,
  type Whole,
  type World,
} from '@corsim/core/internal';
import {
  type CircleEntry,
  layOutRoundabouts,
  type RoundaboutLayout,
  Track,
  yieldingLanes,
} from '@corsim/scenario/internal';
import { RoundaboutLaneTotal, type RoundaboutLaneDescription } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { AT_LINE } from '../following/flags.js';
import type { StreetNetwork } from '../network/network.js';
import { capacityCurve, HEAVY_CARS } from './capacity.js';
import { Circle, type Circulating, type Exit, type Gate, type Way } from './circle.js';
import { YieldLine } from './yield-line.js';

/** A gap opens within a step, so a driver who takes it at the start of the next has on average lost this many seconds. */
const HALF_STEP = 0.5;

/** Every roundabout, as the drivers who come up to one see it. */
export class Roundabouts {
  readonly circles: Circle[];
  /** By movement: whether it goes by way of a circle. The rest of this class is asked only if it does. */
  readonly takesCircle: Uint8Array;
  /** By movement: the lanes from which it enters. */
  readonly entrySlots: Int32Array;
  readonly lanes: RoundaboutLaneDescription[] = [];
  readonly totals: Float64Array;
  /** By movement and then slot. A lane that does not serve it has the way of the nearest that does. */
  private readonly ways = new Map<number, Way[]>();
  private readonly joins = new Map<number, number>();

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
  ) {
    const layouts = layOutRoundabouts(world.scenario);
    const rows = layouts.flatMap(({ entries }) => entries.flatMap(yieldingLanes)).length;
    this.totals = new Float64Array(rows * RoundaboutLaneTotal.width);
    this.takesCircle = new Uint8Array(network.movements.count);
    this.entrySlots = new Int32Array(network.movements.count);
    this.circles = layouts.map((layout) => this.build(layout));
  }

  /** The circle that a link leads into. */
  circleOf(link: number): Circle | undefined {
    return this.ways.get(this.network.movements.first[link])?.[0].gate.circle;
  }

  /** Where the vehicles that leave a circle come onto a link. */
  joinOn(link: number): number | undefined {
    return this.joins.get(link);
  }

  /** The clock time before which a driver does not cross the line, for the vehicles that have just gone. */
  dueTime(vehicle: number, lane: number, movement: number): number {
    const { line } = this.wayOf(lane, movement).gate;
    return line?.dueTime(this.world.vehicles.driver[vehicle], this.carsIn(vehicle)) ?? -Infinity;
  }

  /** Whether the circle leaves a gap to a driver who can reach the line in `arrival` seconds. It has moved already. */
  hasGap(vehicle: number, lane: number, movement: number, arrival: number): boolean {
    const { vehicles, clock, scenario } = this.world;
    const way = this.wayOf(lane, movement);
    const { circle, line, at, bypassTo } = way.gate;
    if (!line) return true;
    const waited = (vehicles.flags[vehicle] & AT_LINE) === 0 ? 0 : clock.time - vehicles.patienceFrom[vehicle];
    const isOverdue = waited >= FITTED.minorMergePatience;
    if (!isOverdue && circle.isJammed(way)) return false;
    const from = Math.max(0, arrival - HALF_STEP, this.dueTime(vehicle, lane, movement) - clock.time);
    const until = from + (isOverdue ? 0 : line.lag);
    const { followerPanicDeceleration } = scenario.streets.behaviour.laneChanging;
    for (const other of circle.traffic) {
      if (other.way.track === Track.bypass || (bypassTo && other.way.exit !== bypassTo)) continue;
      const feet = circle.feetTo(other, at);
      const speed = vehicles.speed[other.vehicle];
      const isOwnTrack = other.way.track === way.track;
      if (feet === Infinity || (speed === 0 && !isOwnTrack)) continue;
      const pace = 1 / Math.max(speed, FITTED.pullingAwaySpeed);
      if (1 + (feet + vehicles.length[other.vehicle]) * pace < from) continue;
      // However short a gap a driver takes, the vehicle that it cuts in on must be able to stop.
      const feetLeft = feet - Math.max(0, from - 1) * speed;
      if (1 + feet * pace < until || feetLeft < stoppingDistance(speed, followerPanicDeceleration)) return false;
    }
    return true;
  }

  /** Feet beyond the line that a vehicle could go, and the speed of what is there. */
  roomBeyond(vehicle: number, lane: number, movement: number): number {
    const { gate, track, feet } = this.wayOf(lane, movement);
    const { circle } = gate;
    if (track !== Track.bypass) {
      if (circle.fullness(track, this.world.vehicles.length[vehicle]) > FITTED.fullCircle) return 0;
      const crossed = track === Track.inner ? circle.leaderAt(Track.outer, gate, 0, vehicle) : undefined;
      if (crossed?.leader && crossed.gap < 0 && crossed.leader.way.gate.link !== gate.link) return 0;
    }
    const { gap } = circle.leaderAt(track, gate, 0, vehicle);
    return gap < feet ? Math.max(0, gap) : Infinity;
  }

  speedBeyond(vehicle: number, lane: number, movement: number): number {
    const { gate, track } = this.wayOf(lane, movement);
    const { leader } = gate.circle.leaderAt(track, gate, 0, vehicle);
    return leader ? this.world.vehicles.speed[leader.vehicle] : 0;
  }

  /** The most feet beyond the line that a first move may take a vehicle. */
  reachBeyond(lane: number, movement: number): number {
    return this.wayOf(lane, movement).feet;
  }

  /** Takes a vehicle that has left `lane`. `wanted` is the lane that its movement feeds, or NONE. */
  admit(vehicle: Whole, lane: Whole, movement: Whole, wanted: Whole): void {
    const { vehicles, clock } = this.world;
    const way = this.wayOf(lane, movement);
    const { circle, line, totals } = way.gate;
    const exitLane = wanted === NONE ? NONE : this.besideBypass(way, wanted);
    const [id, lineAt] = [vehicles.id[vehicle], vehicles.odometer[vehicle]];
    circle.traffic.push({ vehicle, id, way, lineAt, exitLane, hasLeft: false, heldBy: undefined, begunAt: NONE });
    if (!line) return;
    const cars = this.carsIn(vehicle);
    const crossedAt = clock.time + 1 - Math.min(1, vehicles.position[vehicle] / vehicles.advance[vehicle]);
    line.enter(crossedAt, vehicles.driver[vehicle], cars, this.isQueued(way.gate, line));
    totals[RoundaboutLaneTotal.vehicles]++;
    totals[RoundaboutLaneTotal.cars] += cars;
  }

  carsIn(vehicle: number): number {
    return this.world.isHeavy(vehicle) ? HEAVY_CARS : 1;
  }

  find(vehicle: number): [Circle, Circulating] | undefined {
    for (const circle of this.circles) {
      const found = circle.traffic.find((each) => each.vehicle === vehicle && !each.hasLeft);
      if (found) return [circle, found];
    }
    return undefined;
  }

  private wayOf(lane: number, movement: number): Way {
    return this.ways.get(movement)![lane - this.world.links.firstLane[this.network.movements.link[movement]]];
  }

  /** Whether the next driver is near enough to be at the line when it is due there. */
  private isQueued({ circle, lane, link }: Gate, line: YieldLine): boolean {
    const { vehicles, lanes, links, entries } = this.world;
    if (links.descriptions[link].isEntry) return entries.waiting[link] > links.shapes[link].lanes.length;
    const next = lanes.first[lane];
    if (next === NONE) return false;
    const seconds = line.followUp(vehicles.driver[next], this.carsIn(next));
    return lanes.end[lane] - vehicles.position[next] - JAM_GAP < circle.speed * seconds;
  }

  /** A free bypass has the right lane of its exit to itself, if there is another. */
  private besideBypass({ gate, exit }: Way, lane: number): number {
    const hasFree = gate.circle.gates.some((other) => other !== gate && other.bypassTo === exit && !other.line);
    const slot = lane - this.world.links.firstLane[exit.link];
    const { firstFullSlot, links } = this.network;
    const isOpen = links[exit.link].lanes.at(1)?.movements.length;
    return hasFree && slot === firstFullSlot[exit.link] && isOpen ? lane + 1 : lane;
  }

  private build(layout: RoundaboutLayout): Circle {
    const { links, vehicles } = this.world;
    const exits = layout.exits.map((exit) => ({ ...exit, link: links.find(layout.control.node, exit.toNode) }));
    const circle = new Circle(vehicles, layout, layout.mph * FEET_PER_SECOND_PER_MPH, exits);
    for (const { link, join } of exits) this.joins.set(link, join);
    for (const entry of layout.entries) this.addEntry(circle, entry);
    return circle;
  }

  private addEntry(circle: Circle, entry: CircleEntry): void {
    const { links } = this.world;
    const { movements } = this.network;
    const link = links.indexOf(entry.link);
    const numbers = links.shapes[link].lanes.map(({ number }) => number);
    const exitOf = ({ exit }: CircleEntry['ways'][number]): Exit => circle.exits[circle.layout.exits.indexOf(exit)];
    const gates = new Map<number, Gate>();
    for (const way of entry.ways) {
      if (gates.has(way.lane)) continue;
      const lane = links.firstLane[link] + numbers.indexOf(way.lane);
      const bypassTo = way.track === Track.bypass ? exitOf(way) : undefined;
      const gate = {
        circle,
        link,
        lane,
        at: entry.at,
        bypassTo,
        passing: 0,
        ...this.addLine(circle.layout, entry, link, way.lane),
      };
      gates.set(way.lane, gate);
      circle.gates.push(gate);
    }
    for (const movement of movements.of(link)) {
      const own = entry.ways
        .filter((way) => way.movement === movements.names[movement])
        .map((way): Way => ({ ...way, gate: gates.get(way.lane)!, movement, exit: exitOf(way) }));
      const slotOf = ({ gate }: Way): number => gate.lane - links.firstLane[link];
      const nearest = (slot: number): Way =>
        own.reduce((best, way) => (Math.abs(slotOf(way) - slot) < Math.abs(slotOf(best) - slot) ? way : best));
      this.ways.set(movement, [...numbers.keys()].map(nearest));
      this.takesCircle[movement] = 1;
      for (const way of own) this.entrySlots[movement] |= 1 << slotOf(way);
      movements.speed[movement] = circle.speed;
    }
  }

  private addLine(
    layout: RoundaboutLayout,
    entry: CircleEntry,
    link: number,
    lane: number,
  ): Pick<Gate, 'line' | 'totals'> {
    if (!yieldingLanes(entry).some(({ number }) => number === lane))
      return { totals: new Float64Array(RoundaboutLaneTotal.width) };
    const curve = capacityCurve(layout, entry, lane);
    const { width } = RoundaboutLaneTotal;
    const row = this.lanes.push({ link, lane, isBypass: lane === entry.bypass?.number, ...curve }) - 1;
    return {
      line: new YieldLine(curve, { entry: entry.lanes.length, circulating: entry.circulatingLanes }),
      totals: this.totals.subarray(row * width, (row + 1) * width),
    };
  }
}
