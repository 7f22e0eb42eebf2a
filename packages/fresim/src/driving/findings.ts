// What the driver in hand has found. A run has one of each, which is filled afresh for the next driver.
import { NONE, type Whole } from '@corsim/core/internal';

/** What lies beyond the last vehicle that a driver has ahead on its own link. Distances are from its front. */
export class View {
  leader: Whole = NONE;
  toLeaderRear = 0;
  /** To the end of the lane, a meter, a blockage or a stop line on the streets. */
  toStop = 0;
  /** The furthest that one move may take the vehicle. */
  reach = 0;

  stopAt(distance: number): void {
    this.toStop = Math.min(this.toStop, distance);
  }

  see(leader: number, toRear: number): void {
    if (this.leader !== NONE && toRear >= this.toLeaderRear) return;
    this.leader = leader;
    this.toLeaderRear = toRear;
  }
}

/** What lies before a driver who may have zones in sight, or no leader before the node. */
export class Outlook {
  leader: Whole = NONE;
  /** Feet to the leader's rear after its move, and the most that the driver may cover. */
  gap = 0;
  reach = 0;
  /** The factor of any rubbernecking. */
  spacing = 0;
}

/** The place beside a vehicle in another lane. Its neighbours there may be on other links. */
export class Opening {
  /** The vehicle that it would be put behind in the lane's list. */
  listLeader: Whole = NONE;
  leader: Whole = NONE;
  follower: Whole = NONE;
  /** Feet from the vehicle's front to the leader's rear, and from its rear to the follower's front. */
  leadGap = 0;
  lagGap = 0;
}

/** Why a driver has to leave its lane. */
export class Need {
  /** Feet left in which to do it, and feet from the sign to that point. */
  distance = 0;
  signDistance = 0;
  changes = 0;
  /** Whether the driver stops if it fails, rather than go the wrong way. */
  isDeadEnd = false;
  /** The most that it may do in its next move if it fails, where nothing on the road stops it. */
  stopSpeed = 0;

  set(distance: number, signDistance: number, changes: number, isDeadEnd: boolean): void {
    this.distance = Math.max(0, distance);
    this.signDistance = Math.max(1, signDistance, distance);
    this.changes = changes;
    this.isDeadEnd = isDeadEnd;
    this.stopSpeed = Infinity;
  }
}
