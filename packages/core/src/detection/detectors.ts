import { DetectorTotal, type DetectorDescription, type DetectorState } from '@corsim/txd';
import type { Lanes } from '../network/lanes.js';
import { Sensor, type ActuationListener } from './sensor.js';
import { NONE } from '../units.js';
import type { Vehicles } from '../vehicles/vehicles.js';
import type { Clock } from '../clock.js';

/** Feet. No vehicle goes farther in a step. */
const LONGEST_MOVE = 200;

/** All detectors. They read each vehicle's path within the step, so none is too short or too near a node to see it. */
export class Detectors {
  readonly descriptions: DetectorDescription[] = [];
  private readonly sensors: Sensor[] = [];
  private readonly sensorsByLane: (Sensor[] | undefined)[];
  private readonly hasSensor: Uint8Array;
  private listener: ActuationListener | undefined;
  /** The sensors' running sums when the warm-up ended. */
  private baseline: Float64Array | undefined;
  /** A vehicle that is this far past a sensor cannot have touched it in the step. */
  private readonly reach: number;

  constructor(
    private readonly lanes: Lanes,
    private readonly vehicles: Vehicles,
    private readonly clock: Clock,
    longestVehicle = 100,
  ) {
    this.reach = longestVehicle + LONGEST_MOVE;
    this.sensorsByLane = new Array<Sensor[] | undefined>(lanes.count).fill(undefined);
    this.hasSensor = new Uint8Array(lanes.count);
  }

  add(description: DetectorDescription, lanes: readonly number[]): Sensor {
    const { position, length, kind } = description;
    const pulses = kind === 'passage' || kind === 'dataStation';
    const sensor = new Sensor(this.sensors.length, lanes, position, position + length, pulses);
    this.descriptions.push(description);
    this.sensors.push(sensor);
    for (const lane of lanes) {
      (this.sensorsByLane[lane] ??= []).push(sensor);
      this.hasSensor[lane] = 1;
    }
    return sensor;
  }

  /** Listeners hear nothing of the warm-up. */
  listen(listener: ActuationListener): void {
    const earlier = this.listener;
    this.listener = (row, runTime, on, speed): void => {
      earlier?.(row, runTime, on, speed);
      listener(row, runTime, on, speed);
    };
  }

  /** Sees a vehicle that has moved past the end of its lane, before it is taken out. */
  observeDeparture(vehicle: number): void {
    if (this.hasSensor[this.vehicles.lane[vehicle]] === 1) this.observeVehicle(vehicle);
  }

  /** Sees the vehicles that are still in their lanes, and settles each output for the step. */
  detect(): void {
    const { runTime, stepSeconds, warmingUp } = this.clock;
    for (const sensor of this.sensors) {
      for (const lane of sensor.lanes) this.observeLane(sensor, lane);
      sensor.closeStep(runTime, stepSeconds, warmingUp ? undefined : this.listener);
    }
  }

  state(row: number): DetectorState | undefined {
    const sensor = this.sensors[row] as Sensor | undefined;
    return sensor && { isOn: sensor.isOn, count: sensor.count, onSeconds: sensor.onSeconds, speeds: sensor.speeds };
  }

  resetTotals(): void {
    this.baseline = undefined;
    this.baseline = this.totals();
  }

  totals(): Float64Array {
    const totals = new Float64Array(this.sensors.length * DetectorTotal.width);
    for (const { row, count, onSeconds, speeds } of this.sensors) {
      totals[row * DetectorTotal.width + DetectorTotal.count] = count;
      totals[row * DetectorTotal.width + DetectorTotal.onSeconds] = onSeconds;
      totals[row * DetectorTotal.width + DetectorTotal.speeds] = speeds;
    }
    this.baseline?.forEach((value, i) => (totals[i] -= value));
    return totals;
  }

  private observeVehicle(vehicle: number): void {
    const { lane, position, advance, length } = this.vehicles;
    for (const sensor of this.sensorsByLane[lane[vehicle]] ?? []) {
      sensor.observe(position[vehicle], advance[vehicle], length[vehicle], this.clock.stepSeconds);
    }
  }

  private observeLane(sensor: Sensor, lane: number): void {
    const { lanes } = this;
    const { position, advance, length, behind } = this.vehicles;
    const { stepSeconds } = this.clock;
    const overhanging = lanes.lastDeparted(lane);
    if (overhanging !== NONE) {
      const front = lanes.departedPosition(lane);
      // One that left in this step has been seen already.
      const leftEarlier = front - advance[overhanging] > lanes.end[lane] + 1e-7;
      if (leftEarlier) sensor.observe(front, advance[overhanging], length[overhanging], stepSeconds);
    }
    let vehicle = lanes.followerOf(lane, lanes.leaderAt(lane, sensor.end + this.reach));
    for (; vehicle !== NONE && position[vehicle] > sensor.start - 1; vehicle = behind[vehicle]) {
      sensor.observe(position[vehicle], advance[vehicle], length[vehicle], stepSeconds);
    }
  }
}
