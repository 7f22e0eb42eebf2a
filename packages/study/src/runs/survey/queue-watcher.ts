import { MEDIAN_LANE } from '@corsim/scenario/internal';
import type { LinkDescription, VehicleColumns } from '@corsim/txd';
import { TURN_CODES } from '@corsim/txd/internal';
import type { SurveyQueue } from './plan.js';

/** Between looks at the vehicles. A queue grows by at most one vehicle in that time. */
export const LOOK_SECONDS = 2;

/** ft/s: about 5 mph. */
export const JOINING_SPEED = 7.5;
/** Of the free-flow speed in mph, to give two thirds of it in ft/s. */
const LEAVING_FACTOR = ((2 / 3) * 5280) / 3600;
/** Feet behind a queue, or the stop line, within which a slow vehicle joins it. */
export const JOINING_GAP = 60;
/** With less room than this, a pocket or a link is full. */
const LAST_SPACE = 30;
/** A queue away from the stop line that is shorter and newer than these is a passing hitch, and fills no link. */
const [LASTING_FEET, LASTING_SECONDS] = [100, 60];
const BUS = 3;
/** More than any lane's number, on a street or a freeway. */
const LANE_NUMBERS = 256;
export const [LANE_SLOTS, TURN_SLOTS] = [8, Math.max(...Object.values(TURN_CODES)) + 1];

/** A vehicle that has halted on a link, and has not yet regained its speed. */
interface Held {
  link: number;
  since: number;
  /** Whether its queue reaches the stop line. */
  isAtLine: boolean;
}

/**
 * Follows each street's queues, in feet to the last queued vehicle's rear. A vehicle stays queued as it moves up, so the
 * back goes on growing after the front has started to discharge. Most queues are measured from the stop line. One that
 * begins further up, as at a blockage, is measured from its own head, until it reaches the upstream end and so takes the
 * whole link.
 */
export class QueueWatcher {
  private readonly byLane: Float64Array;
  private readonly byTurn: Float64Array;
  /** The longest of any lane, wherever it begins. */
  private readonly byLink: Float64Array;
  /** The same for those that reach the stop line. */
  private fromLine: Float64Array;
  private fromLineBefore: Float64Array;
  /** By the vehicle's id. */
  private held = new Map<number, Held>();
  /** The streets, and the freeway links into which their queues back. */
  private readonly isWatched: boolean[];
  private readonly lastWatched: number;

  constructor(
    private readonly links: LinkDescription[],
    queues: SurveyQueue[],
  ) {
    const reached = new Set(queues.flatMap((queue) => queue.links));
    this.isWatched = links.map(({ model }, row) => model === 'street' || reached.has(row));
    this.lastWatched = this.isWatched.lastIndexOf(true);
    this.byLane = new Float64Array(links.length * LANE_SLOTS);
    this.byTurn = new Float64Array(links.length * TURN_SLOTS);
    this.byLink = new Float64Array(links.length);
    this.fromLine = new Float64Array(links.length);
    this.fromLineBefore = new Float64Array(links.length);
  }

  see(vehicles: VehicleColumns, time: number): void {
    [this.fromLine, this.fromLineBefore] = [this.fromLineBefore, this.fromLine];
    const { byLane, byTurn, byLink, fromLine, fromLineBefore } = this;
    for (const backs of [byLane, byTurn, byLink, fromLine]) backs.fill(0);
    const held = new Map<number, Held>();
    // The unbroken file of held vehicles that the last one ended.
    let [fileLane, fileHead, fileBack] = [-1, 0, 0];
    for (let at = 0; at < vehicles.count; at++) {
      const link = vehicles.link[at];
      // A frame is in order of link.
      if (link > this.lastWatched) break;
      if (!this.isWatched[link]) continue;
      const { model, length, freeFlowMph } = this.links[link];
      const isStreet = model === 'street';
      if (vehicles.speed[at] >= LEAVING_FACTOR * freeFlowMph) continue;
      if (isStreet && vehicles.lane[at] === MEDIAN_LANE) continue;
      // The queue at a toll booth or a scale is measured there, and is no lane's.
      if (vehicles.booth?.[at]) continue;
      const known = this.held.get(vehicles.id[at]);
      const isHalting = vehicles.speed[at] < JOINING_SPEED && vehicles.acceleration[at] <= 0;
      if (!isHalting && known?.link !== link) continue;

      const own = known?.link === link ? known : { link, since: time, isAtLine: false };
      const front = length - vehicles.position[at];
      own.isAtLine ||= isHalting && front <= Math.max(fromLine[link], fromLineBefore[link]) + JOINING_GAP;
      held.set(vehicles.id[at], own);

      const back = Math.min(length, front + vehicles.length[at]);
      const [lane, turn] = [link * LANE_NUMBERS + vehicles.lane[at], link * TURN_SLOTS + vehicles.turn[at]];
      if (lane !== fileLane || front > fileBack + JOINING_GAP) [fileLane, fileHead] = [lane, front];
      fileBack = back;
      let feet = back;
      if (own.isAtLine) {
        fromLine[link] = Math.max(fromLine[link], back);
        if (isStreet) byTurn[turn] = Math.max(byTurn[turn], back);
      } else {
        // A bus at its stop is not a queue, though it may head one.
        if (front === fileHead && vehicles.fleet[at] === BUS) continue;
        const isLasting = back - fileHead >= LASTING_FEET || time - own.since >= LASTING_SECONDS;
        feet = isLasting && back > length - JOINING_GAP ? length : back - fileHead;
      }
      byLink[link] = Math.max(byLink[link], feet);
      const slot = link * LANE_SLOTS + vehicles.lane[at];
      if (isStreet) byLane[slot] = Math.max(byLane[slot], feet);
    }
    this.held = held;
  }

  /** As last seen. */
  lengthOf({ links, lanes, pocket }: SurveyQueue): number {
    let back = 0;
    for (const lane of lanes) back = Math.max(back, this.byLane[links[0] * LANE_SLOTS + lane]);
    if (pocket && back > Math.max(0, pocket.length - LAST_SPACE)) {
      for (const turn of [pocket.turn, ...(pocket.otherTurns ?? [])])
        back = Math.max(back, this.byTurn[links[0] * TURN_SLOTS + turn]);
    }
    for (let next = 1, reach = 0; next < links.length; next++) {
      reach += this.links[links[next - 1]].length;
      const beyond = this.byLink[links[next]];
      if (beyond === 0) continue;
      if (back > Math.max(0, reach - LAST_SPACE)) back = reach + beyond;
      // A queue that begins further up is that of the full lanes.
      else if (!pocket) back = Math.max(back, this.apart(links[next], reach));
    }
    return back;
  }

  /** The queue of a link that lies `reach` feet before the stop line, when there is room between them. */
  private apart(link: number, reach: number): number {
    const [feet, { length }] = [this.byLink[link], this.links[link]];
    return feet >= LASTING_FEET && feet > length - LAST_SPACE ? reach + length : feet;
  }
}
