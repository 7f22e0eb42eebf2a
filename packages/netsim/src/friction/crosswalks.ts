import { NONE } from '@corsim/core/internal';
import type { Period } from '@corsim/scenario';
import { crosswalkKey, type CrosswalkRef, crosswalksOf, groupBy } from '@corsim/scenario/internal';
import { CrosswalkTotal } from '@corsim/txd';
import { GO, PERMITTED, RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { AT_LINE, TURNS_ANYWAY } from '../following/flags.js';
import { dueTime, holdQueue } from '../junctions/discharge.js';
import type { Streets } from '../streets.js';
import { Crosswalk } from './crosswalk.js';

/** The crosswalks of one node, and the movements that drive over them. */
interface Junction {
  crosswalks: Crosswalk[];
  crossers: { movement: number; crossed: Crosswalk[] }[];
  /** Whether anyone was crossing in the last step. Most of the time nobody is. */
  wasBusy: boolean;
}

/** Every crosswalk of a run, and what they do to the movements that drive over them. */
export class Crosswalks {
  readonly places: CrosswalkRef[];
  readonly totals: Float64Array;
  private readonly byKey = new Map<string, Crosswalk>();
  private readonly junctions: Junction[];

  constructor(private readonly streets: Streets) {
    const { width } = CrosswalkTotal;
    this.places = crosswalksOf(streets.world.scenario.periods);
    this.totals = new Float64Array(this.places.length * width);
    const all = this.places.map((place, row) => {
      const crosswalk = new Crosswalk(streets, place, this.totals.subarray(row * width, (row + 1) * width));
      this.byKey.set(crosswalkKey(place), crosswalk);
      return { node: place.node, crosswalk };
    });
    this.junctions = [...groupBy(all, ({ node }) => node).values()].map((here) => {
      const crosswalks = here.map(({ crosswalk }) => crosswalk);
      const crossers = [...new Set(crosswalks.flatMap(({ crossing }) => crossing))].map((movement) => ({
        movement,
        crossed: crosswalks.filter(({ crossing }) => crossing.includes(movement)),
      }));
      return { crosswalks, crossers, wasBusy: false };
    });
  }

  /** After the period's controls. */
  update({ crosswalks = [] }: Period): void {
    const { clock, controls, movements, network, meetsCrosswalk } = this.streets;
    for (const each of crosswalks) this.byKey.get(crosswalkKey(each))!.setFlow(clock.time, each.pedestriansPerHour);
    for (const { movement, crossed } of this.junctions.flatMap(({ crossers }) => crossers)) {
      // On a green, the pedestrians of a driver's own leg are waiting at the curb.
      const isSignal = controls.hasSignal(network.links[movements.link[movement]].downNode);
      const isMet = ({ perHour, entering }: Crosswalk): boolean =>
        perHour > 0 && (!isSignal || entering.includes(movement));
      meetsCrosswalk[movement] = Number(crossed.some(isMet));
    }
  }

  /** After the signals have moved on. */
  advance(): void {
    if (this.places.length === 0) return;
    const { time } = this.streets.clock;
    for (const junction of this.junctions) {
      let isBusy = false;
      for (const crosswalk of junction.crosswalks) {
        crosswalk.advance(time);
        isBusy ||= crosswalk.zone.busyUntil > time;
      }
      if (isBusy || junction.wasBusy) this.holdCrossers(junction, time);
      junction.wasBusy = isBusy;
    }
  }

  private holdCrossers({ crossers }: Junction, time: number): void {
    const { pedestriansUntil } = this.streets;
    for (const { movement, crossed } of crossers) {
      let until = 0;
      for (const { zone } of crossed) until = Math.max(until, zone.busyUntil);
      const isInWay = until > time && !this.isLetThrough(movement);
      if (isInWay) this.holdQueues(movement, Math.min(1, until - time), pedestriansUntil[movement] === 0);
      pedestriansUntil[movement] = isInWay ? until : 0;
    }
  }

  /** The first vehicle of a lane if it makes this movement, or else NONE. */
  private firstIn(lane: number, movement: number): number {
    const { lanes, vehicles } = this.streets;
    const first = lanes.first[lane];
    return first !== NONE && vehicles.movement[first] === movement ? first : NONE;
  }

  /** Two crowded crosswalks in a row are hardly ever clear together, so a driver who has waited long is let through. */
  private isLetThrough(movement: number): boolean {
    const { links, movements, vehicles, controls, clock } = this.streets;
    if (controls.indication[movement] === RED) return false;
    const link = movements.link[movement];
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
      const first = this.firstIn(lane, movement);
      if (first === NONE || (vehicles.flags[first] & AT_LINE) === 0) continue;
      if (clock.time - vehicles.patienceFrom[first] >= FITTED.crosswalkPatience) return true;
    }
    return false;
  }

  /** A queue's headways do not run while its first driver gives way, so it loses just the time that pedestrians take. */
  private holdQueues(movement: number, seconds: number, hasJustBegun: boolean): void {
    const { links, movements, vehicles, controls, clock, served, lastDue } = this.streets;
    const shown = controls.indication[movement];
    if (shown === RED) return;
    const link = movements.link[movement];
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
      const first = this.firstIn(lane, movement);
      if (first === NONE) continue;
      if (served[lane] !== NONE) {
        // A queue that was running late would otherwise make that up while it waits.
        if (hasJustBegun) lastDue[lane] += Math.max(0, clock.time + 1 - dueTime(this.streets, first, lane));
        lastDue[lane] += seconds;
      } else if (shown === GO && (vehicles.flags[first] & AT_LINE) !== 0) {
        // One who had the right of way and has had to stop heads a queue, as at a red.
        holdQueue(this.streets, lane);
      }
      // The chance to turn ahead of the opposing queue has gone by the time that the crosswalk is clear.
      if (shown === PERMITTED) vehicles.flags[first] &= ~TURNS_ANYWAY;
    }
  }
}
