import { DetectorTotal, type DetectorDescription, type DetectorState } from '@corsim/txd';
import type { Lanes } from '../network/lanes.js';
import { withRoom } from '../rows.js';
import { Sensor } from './sensor.js';
import { Sensors, type ActuationListener } from './sensors.js';
import { NONE } from '../units.js';
import type { Vehicles } from '../vehicles/vehicles.js';
import type { Clock } from '../clock.js';

/** Feet. No vehicle goes farther in a step. */
const LONGEST_MOVE = 200;

/** A loop is the part of a sensor that lies in one lane. `next` is another in that lane, or NONE. `passed` is the id of a vehicle that has left it behind. */
const Loop = { sensor: 0, lane: 1, next: 2, passed: 3, width: 4 } as const;

/** All detectors. They read each vehicle's path within the step, so none is too short or too near a node to see it. */
export class Detectors {
  readonly descriptions: DetectorDescription[] = [];
  private readonly sensors = new Sensors();
  /** In the order of the sensors. */
  private loops = new Int32Array(0);
  /** By sensor: where its loops begin. They end where the next sensor's do. */
  private firstLoop = new Int32Array(1);
  /** By lane: one of its loops, or NONE. */
  private readonly loopIn: Int32Array;
  private readonly hasListener = new Uint8Array(1);
  /** The sensors' running sums when the warm-up ended. */
  private baseline: Float64Array | undefined;
  /** A vehicle that is this far past a sensor cannot have touched it in the step. */
  private readonly reach: number;

  constructor(
    private readonly lanes: Lanes,
    private readonly vehicles: Vehicles,
    private readonly clock: Clock,
    longestVehicle = 100,
    private readonly shortestVehicle = 1,
  ) {
    this.reach = longestVehicle + LONGEST_MOVE;
    this.loopIn = new Int32Array(lanes.count).fill(NONE);
  }

  /** By row, the output in the last step: bit i is set if it was on during tenth i. The table may be replaced. */
  get outputs(): Int32Array {
    return this.sensors.tenths;
  }

  /** Before the first step. */
  add(description: DetectorDescription, lanes: readonly number[]): Sensor {
    const { position, length, kind } = description;
    const pulses = kind === 'passage' || kind === 'dataStation';
    const mostInLane = Math.ceil((length + LONGEST_MOVE) / this.shortestVehicle) + 2;
    const row = this.sensors.add(position, position + length, pulses, lanes.length * mostInLane);
    this.descriptions.push(description);
    let loop = this.firstLoop[row];
    this.loops = withRoom(this.loops, loop + lanes.length * Loop.width);
    for (const lane of lanes) {
      this.loops.set([row, lane, this.loopIn[lane], NONE], loop);
      this.loopIn[lane] = loop;
      loop += Loop.width;
    }
    this.firstLoop = withRoom(this.firstLoop, row + 2);
    this.firstLoop[row + 1] = loop;
    return new Sensor(this.sensors, row, lanes, position, position + length);
  }

  /** Listeners hear nothing of the warm-up. */
  listen(listener: ActuationListener): void {
    const earlier = this.sensors.listener;
    this.hasListener[0] = 1;
    this.sensors.listener = (row, runTime, on, speed): void => {
      earlier?.(row, runTime, on, speed);
      listener(row, runTime, on, speed);
    };
  }

  /** Sees a vehicle that has moved past the end of its lane, before it is taken out. */
  observeDeparture(vehicle: number): void {
    const { loops, sensors, clock } = this;
    const { lane, position, advance, length } = this.vehicles;
    for (let loop = this.loopIn[lane[vehicle]]; loop !== NONE; loop = loops[loop + Loop.next])
      sensors.observe(
        loops[loop + Loop.sensor],
        position[vehicle],
        advance[vehicle],
        length[vehicle],
        clock.stepSeconds,
      );
  }

  /** Sees the vehicles that are still in their lanes, and settles each output for the step. */
  detect(): void {
    const { sensors, loops, firstLoop } = this;
    const { runTime, stepSeconds, warmingUp } = this.clock;
    const isHeard = this.hasListener[0] === 1 && !warmingUp;
    for (let row = 0; row < sensors.rows; row++) {
      for (let loop = firstLoop[row]; loop < firstLoop[row + 1]; loop += Loop.width) {
        const lane = loops[loop + Loop.lane];
        if (loops[loop + Loop.passed] !== this.lanes.departedId[lane]) this.observeOverhang(row, loop, lane);
        this.observeLane(row, lane);
      }
      sensors.closeStep(row, runTime, stepSeconds, isHeard);
    }
  }

  state(row: number): DetectorState | undefined {
    if (!this.descriptions[row]) return undefined;
    const { isOn, count, onSeconds, speeds } = this.sensors;
    return { isOn: isOn[row] === 1, count: count[row], onSeconds: onSeconds[row], speeds: speeds[row] };
  }

  resetTotals(): void {
    this.baseline = undefined;
    this.baseline = this.totals();
  }

  totals(): Float64Array {
    const { rows, count, onSeconds, speeds } = this.sensors;
    const { baseline } = this;
    const totals = new Float64Array(rows * DetectorTotal.width);
    for (let row = 0; row < rows; row++) {
      totals[row * DetectorTotal.width + DetectorTotal.count] = count[row];
      totals[row * DetectorTotal.width + DetectorTotal.onSeconds] = onSeconds[row];
      totals[row * DetectorTotal.width + DetectorTotal.speeds] = speeds[row];
    }
    if (baseline) for (let i = 0; i < baseline.length; i++) totals[i] -= baseline[i];
    return totals;
  }

  private observeOverhang(row: number, loop: number, lane: number): void {
    const { lanes, sensors } = this;
    const { advance, length } = this.vehicles;
    const vehicle = lanes.lastDeparted(lane);
    const front = vehicle === NONE ? Infinity : lanes.departedPosition(lane);
    if (vehicle === NONE || front - length[vehicle] > sensors.end[row] + LONGEST_MOVE)
      this.loops[loop + Loop.passed] = lanes.departedId[lane];
    // One that left in this step has been seen already.
    else if (front - advance[vehicle] > lanes.end[lane] + 1e-7)
      sensors.observe(row, front, advance[vehicle], length[vehicle], this.clock.stepSeconds);
  }

  private observeLane(row: number, lane: number): void {
    const { lanes, sensors } = this;
    const { position, advance, length, behind } = this.vehicles;
    const { stepSeconds } = this.clock;
    const furthest = sensors.end[row] + this.reach;
    let vehicle = lanes.followerOf(lane, furthest < lanes.end[lane] ? lanes.leaderAt(lane, furthest) : NONE);
    for (; vehicle !== NONE && position[vehicle] > sensors.start[row] - 1; vehicle = behind[vehicle])
      sensors.observe(row, position[vehicle], advance[vehicle], length[vehicle], stepSeconds);
  }
}
