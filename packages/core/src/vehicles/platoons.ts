import { pickWeighted } from '../random.js';
import type { Roads } from '../roads.js';
import { NONE, type Whole } from '../units.js';
import { Trait } from './vehicles.js';

const MANUAL = 0;
const ADAPTIVE = 1;
const COOPERATIVE = 2;

/** The most gaps that a fleet's platoons may have. */
const GAP_SLOTS = 10;
/** Feet beyond which a vehicle is too far ahead to form a platoon with. */
const RANGE = 400;
/** The most vehicles in a platoon that the next will break itself up to join. */
const REMNANT = 2;
/** The share of its usual speed at which it closes up. */
const CLOSING_SHARE = 1.08;
/** The most of a time gap that the Pitt model's constant distance is counted towards. */
const STANDING_SECONDS = 0.25;

/** The time gaps of automated vehicles, which depend on what each has ahead of it. */
export class Platoons {
  readonly areAny: boolean;
  /** By fleet. */
  private readonly control: Uint8Array;
  private readonly adaptiveGap: Float64Array;
  private readonly leaderGap: Float64Array;
  private readonly size: Int32Array;
  /** By fleet, `GAP_SLOTS` each: the gaps within a platoon, and their shares. */
  private readonly gaps: Float64Array;
  private readonly percents: Float64Array;
  private readonly laneCount: Whole;
  private readonly pittConstant: number;

  constructor(private readonly world: Roads) {
    const settings = world.types.fleets.map(
      (name) => world.scenario.fleets?.find((own) => own.name === name)?.automation,
    );
    const slots = settings.flatMap((own) => Array.from({ length: GAP_SLOTS }, (_, slot) => own?.platoonGaps[slot]));
    this.areAny = settings.some(Boolean);
    this.control = Uint8Array.from(settings, (own) => (!own ? MANUAL : own.cooperative ? COOPERATIVE : ADAPTIVE));
    this.adaptiveGap = Float64Array.from(settings, (own) => own?.adaptiveGap ?? 0);
    this.leaderGap = Float64Array.from(settings, (own) => own?.leaderGap ?? 0);
    this.size = Int32Array.from(settings, (own) => own?.platoonSize ?? 0);
    this.gaps = Float64Array.from(slots, (gap) => gap?.seconds ?? 0);
    this.percents = Float64Array.from(slots, (gap) => gap?.percent ?? 0);
    this.pittConstant = world.scenario.freeways.behaviour.pittConstant;
    this.laneCount = world.lanes.count;
  }

  isAutomated(vehicle: number): boolean {
    return this.areAny && this.control[this.world.vehicles.fleet[vehicle]] !== MANUAL;
  }

  /** Gives each automated vehicle its place in a platoon and its time gap. */
  arrange(): void {
    const { vehicles, lanes, links } = this.world;
    for (let lane = 0; lane < this.laneCount; lane++) {
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
        if (!this.isAutomated(vehicle)) continue;
        const isFirst = vehicles.ahead[vehicle] === NONE;
        const leader = isFirst ? lanes.lastDeparted(lane) : vehicles.ahead[vehicle];
        // A platoon that is leaving the network keeps its order.
        if (
          leader === NONE &&
          vehicles.platoonPlace[vehicle] > 0 &&
          lanes.end[lane] - vehicles.position[vehicle] < RANGE
        )
          continue;
        const front = leader === NONE ? Infinity : isFirst ? lanes.departedPosition(lane) : vehicles.position[leader];
        const near = front - vehicles.position[vehicle] < RANGE ? leader : NONE;
        if (links.isFreeway[lanes.link[lane]] === 1) this.keepUp(vehicle, near);
        else vehicles.timeGap[vehicle] = this.follow(vehicle, near);
      }
    }
  }

  /** As `follow`, for the Pitt model at this speed. */
  sensitivity(vehicle: number, leader: number, speed: number): number {
    return this.follow(vehicle, leader) - Math.min(STANDING_SECONDS, this.pittConstant / Math.max(1, speed));
  }

  /** On a freeway, a vehicle in a platoon may go a little faster than it otherwise would, in order to close up. */
  private keepUp(vehicle: number, leader: number): void {
    const { timeGap, desiredSpeed, usualPace, ownSpeed, platoonPlace } = this.world.vehicles;
    timeGap[vehicle] = this.sensitivity(vehicle, leader, this.world.vehicles.speed[vehicle]);
    if (ownSpeed[vehicle] < 0)
      desiredSpeed[vehicle] = (platoonPlace[vehicle] > 0 ? CLOSING_SHARE : 1) / usualPace[vehicle];
  }

  /** Settles an automated vehicle's place behind a leader, which may be NONE, and gives its gap in seconds. */
  private follow(vehicle: number, leader: number): number {
    const { fleet, platoonPlace } = this.world.vehicles;
    const own = fleet[vehicle];
    if (leader === NONE || this.control[own] !== COOPERATIVE || this.control[fleet[leader]] !== COOPERATIVE) {
      platoonPlace[vehicle] = 0;
      return this.adaptiveGap[own];
    }
    // A platoon joins the one ahead only as a whole, unless that is a mere remnant, so that few splits run back through the traffic.
    const joining = platoonPlace[vehicle] === 0 && platoonPlace[leader] >= REMNANT ? this.lengthFrom(vehicle) : 1;
    const fits = platoonPlace[leader] + joining < this.size[own];
    platoonPlace[vehicle] = fits ? platoonPlace[leader] + 1 : 0;
    if (!fits) return this.leaderGap[own];
    const first = Math.imul(own, GAP_SLOTS);
    const unit = this.world.vehicles.trait(vehicle, Trait.driver);
    return this.gaps[first + Math.max(0, pickWeighted(this.percents, first, GAP_SLOTS, unit))];
  }

  /** The vehicles of the platoon that this one leads, as far as its lane goes. */
  private lengthFrom(head: number): number {
    const { behind, platoonPlace } = this.world.vehicles;
    let count = 1;
    for (let vehicle = behind[head]; vehicle !== NONE && platoonPlace[vehicle] > 0; vehicle = behind[vehicle]) count++;
    return count;
  }
}
