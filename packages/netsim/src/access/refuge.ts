import { NONE } from '@corsim/core/internal';
import { MedianTotal } from '@corsim/txd';
import { beginLink } from '../junctions/crossing.js';
import type { Headways } from '../junctions/manual-headways.js';
import { avoidUnserved } from '../routing/missed-turns.js';
import { chooseGoalLanes } from '../routing/route.js';
import type { Streets } from '../streets.js';
import { moveUp } from './median-file.js';
import { GapClock, join, outsideLane } from './mid-block-gaps.js';

/** Feet that a car takes in a median, and that it drives to get there. */
export const CAR_ROOM = 20;

/** Where left turns onto a link wait in its median, between their two stages. */
export class Refuge {
  /** From the first. */
  readonly vehicles: number[] = [];
  /** Where the first waits. */
  readonly front: number;
  private readonly headways = new Map<number, Headways>();
  private readonly gaps: GapClock;

  /** Vehicles come in at `start`, and it reaches to `reach` at least. `totals` is its median's row. */
  constructor(
    private readonly streets: Streets,
    readonly link: number,
    private readonly start: number,
    reach: number,
    private readonly totals: Float64Array,
  ) {
    const room = CAR_ROOM * streets.network.medians[link]!.storage;
    this.front = Math.min(Math.max(reach, start + room), streets.links.length[link] - 1);
    this.gaps = new GapClock(streets);
  }

  hasRoom(): boolean {
    return this.vehicles.length < this.streets.network.medians[this.link]!.storage;
  }

  /** Takes a vehicle that has come onto the link by `movement`, or from a driveway if that is NONE. */
  admit(vehicle: number, movement: number, headways: Headways): void {
    const { streets, link } = this;
    // It counts as entering the lane that it will join.
    streets.vehicles.lane[vehicle] = outsideLane(streets, link, 'left');
    beginLink(streets, vehicle, link, movement);
    streets.vehicles.lane[vehicle] = NONE;
    streets.vehicles.linkEntryPosition[vehicle] = streets.vehicles.position[vehicle] = this.start;
    this.vehicles.push(vehicle);
    this.headways.set(vehicle, headways);
  }

  /** Follows the movement. Says how many vehicles waited. */
  advance(): number {
    if (this.vehicles.length === 0) return 0;
    const waiting = moveUp(this.streets, this.vehicles, this.front);
    this.totals[MedianTotal.waitingSeconds] += waiting;
    this.release(this.vehicles[0]);
    return waiting;
  }

  private release(vehicle: number): void {
    const { streets, gaps, link } = this;
    const { position, speed } = streets.vehicles;
    if (position[vehicle] < this.start + CAR_ROOM / 2 && speed[vehicle] > 0) return;
    const headways = this.headways.get(vehicle)!;
    if (!join(streets, vehicle, outsideLane(streets, link, 'left'), gaps.needs(headways), gaps.waited)) return;
    gaps.noteDeparture(headways);
    this.vehicles.shift();
    this.headways.delete(vehicle);
    this.totals[MedianTotal.crossings]++;
    // The period may have changed while it waited.
    chooseGoalLanes(streets, vehicle, link);
    avoidUnserved(streets, vehicle, link);
  }
}
