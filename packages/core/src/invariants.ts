import { ROW_WIDTH } from './rows.js';
import { CLOSING_UP, NONE } from './units.js';
import type { World } from './world.js';

/** Faster than any desired speed that the input can give. */
const TOP_SPEED = 300;
const TOLERANCE = 1e-4;

/** Something that must hold at every step does not. It is a fault of the simulator, never of the input. */
export class InvariantError extends Error {
  override readonly name = 'InvariantError';
}

/** Checks, after each step, what must always be true of the vehicles on the road. */
export class InvariantChecker {
  /** By slot: the id, distance driven and speed after the last step in which it was in a lane. */
  private readonly before: { id: number; step: number; driven: number; speed: number }[] = [];

  constructor(private readonly world: World) {}

  /** `offLane` vehicles are on the road but in no lane, as a bus in a bay is. */
  check(generated: number, waiting: number, offLane: number): void {
    const { lanes, gone } = this.world;
    let onRoad = offLane;
    for (let lane = 0; lane < lanes.count; lane++) onRoad += this.checkLane(lane);
    if (generated !== waiting + onRoad + gone) {
      this.fail(`${generated} vehicles were generated, but ${waiting} wait, ${onRoad} drive and ${gone} have left`);
    }
  }

  fail(what: string): never {
    throw new InvariantError(`At ${this.world.clock.time} s from the start of the warm-up, ${what}.`);
  }

  private checkLane(lane: number): number {
    const { lanes, vehicles, links } = this.world;
    let count = 0;
    let leader = NONE;
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      const fault = vehicles.id[vehicle] === 0 ? undefined : this.faultOf(vehicle, lane, leader);
      if (fault) {
        const place = `lane ${lanes.number[lane]} of link ${links.name(lanes.link[lane])}`;
        this.fail(`vehicle ${vehicles.id[vehicle]} at ${vehicles.position[vehicle]} ft in ${place} ${fault}`);
      }
      if (vehicles.id[vehicle] !== 0) count++;
      leader = vehicle;
    }
    return count;
  }

  private faultOf(vehicle: number, lane: number, leader: number): string | undefined {
    const { lanes, vehicles } = this.world;
    const position = vehicles.position[vehicle];
    if (vehicles.lane[vehicle] !== lane || vehicles.ahead[vehicle] !== leader) return 'is out of order';
    if (position < lanes.start[lane] - TOLERANCE || position > lanes.end[lane] + TOLERANCE) return 'is off its lane';
    if (leader !== NONE && position > vehicles.rear(leader) + TOLERANCE) return 'overlaps its leader';
    return this.faultInMotion(vehicle);
  }

  /** What is wrong with a vehicle's last move, whether or not it is in a lane. Ask once a step. */
  faultInMotion(vehicle: number): string | undefined {
    const { vehicles, clock } = this.world;
    const speed = vehicles.speed[vehicle];
    const driven = vehicles.odometer[vehicle] + vehicles.position[vehicle];
    if (!Number.isFinite(driven + speed + vehicles.acceleration[vehicle])) return 'has a state that is not a number';
    if (speed < 0 || speed > TOP_SPEED) return `has a speed of ${speed} ft/s`;
    const before = (this.before[vehicle / ROW_WIDTH] ??= { id: 0, step: 0, driven: 0, speed: 0 });
    if (before.id === vehicles.id[vehicle]) {
      const moved = driven - before.driven;
      const most = Math.max(speed, before.speed) * clock.stepSeconds + CLOSING_UP + TOLERANCE;
      if (moved < -TOLERANCE) return `moved ${-moved} ft backwards`;
      if (moved > most && before.step === clock.step - 1) return `jumped ${moved} ft`;
    }
    before.id = vehicles.id[vehicle];
    before.step = clock.step;
    before.driven = driven;
    before.speed = speed;
    return undefined;
  }
}
