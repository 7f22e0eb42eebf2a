import type { LinkDescription, VehicleColumns } from '@corsim/txd';
import type { SurveyQueue } from './plan.js';

/** ft/s: about 5 mph. */
const JOINING_SPEED = 7.5;
/** Of the free-flow speed in mph, to give two thirds of it in ft/s. */
const LEAVING_FACTOR = ((2 / 3) * 5280) / 3600;
/** Feet behind a queue, or the stop line, within which a slow vehicle joins it. A bus at a mid-block stop does not. */
const JOINING_GAP = 60;
/** With less room than this, a pocket or a link is full. */
const LAST_SPACE = 30;
const [LANE_SLOTS, TURN_SLOTS] = [8, 5];

/**
 * Follows the back of each street's queue, in feet from the stop line to the last queued vehicle's rear. A vehicle
 * stays queued as it moves up, so the back goes on growing after the front has started to discharge.
 */
export class QueueWatcher {
  private readonly byLane: Float64Array;
  private readonly byTurn: Float64Array;
  private byLink: Float64Array;
  private byLinkBefore: Float64Array;
  /** The link on which each queued vehicle is, by its id. */
  private queued = new Map<number, number>();

  constructor(private readonly links: LinkDescription[]) {
    this.byLane = new Float64Array(links.length * LANE_SLOTS);
    this.byTurn = new Float64Array(links.length * TURN_SLOTS);
    this.byLink = new Float64Array(links.length);
    this.byLinkBefore = new Float64Array(links.length);
  }

  see(vehicles: VehicleColumns): void {
    [this.byLink, this.byLinkBefore] = [this.byLinkBefore, this.byLink];
    const { byLane, byTurn, byLink, byLinkBefore } = this;
    for (const backs of [byLane, byTurn, byLink]) backs.fill(0);
    const queued = new Map<number, number>();
    for (let at = 0; at < vehicles.count; at++) {
      const link = vehicles.link[at];
      const { model, length, freeFlowMph } = this.links[link];
      // Streets come first in a frame.
      if (model !== 'street') break;
      if (vehicles.speed[at] >= LEAVING_FACTOR * freeFlowMph) continue;
      const front = length - vehicles.position[at];
      const isHalting = vehicles.speed[at] < JOINING_SPEED && vehicles.acceleration[at] <= 0;
      const joins = isHalting && front <= Math.max(byLink[link], byLinkBefore[link]) + JOINING_GAP;
      if (!joins && this.queued.get(vehicles.id[at]) !== link) continue;

      queued.set(vehicles.id[at], link);
      const back = Math.min(length, front + vehicles.length[at]);
      const [lane, turn] = [link * LANE_SLOTS + vehicles.lane[at], link * TURN_SLOTS + vehicles.turn[at]];
      byLink[link] = Math.max(byLink[link], back);
      byLane[lane] = Math.max(byLane[lane], back);
      byTurn[turn] = Math.max(byTurn[turn], back);
    }
    this.queued = queued;
  }

  /** As last seen. */
  lengthOf({ links, lanes, pocket }: SurveyQueue): number {
    let back = 0;
    for (const lane of lanes) back = Math.max(back, this.byLane[links[0] * LANE_SLOTS + lane]);
    if (pocket && back > Math.max(0, pocket.length - LAST_SPACE)) {
      back = Math.max(back, this.byTurn[links[0] * TURN_SLOTS + pocket.turn]);
    }
    for (let next = 1, reach = 0; next < links.length; next++) {
      reach += this.links[links[next - 1]].length;
      if (back <= Math.max(0, reach - LAST_SPACE) || this.byLink[links[next]] === 0) break;
      back = reach + this.byLink[links[next]];
    }
    return back;
  }
}
