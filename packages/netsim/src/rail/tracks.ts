import { NONE, type World } from '@corsim/core/internal';
import { isRailRoute, TRACK_LANE, trackOf } from '@corsim/scenario/internal';
import type { StreetNetwork } from '../network/network.js';

/** Where the rail routes run, and which movements their trains are in the way of. */
export class Tracks {
  /** By route: whether it is a rail route. */
  readonly isRail: Uint8Array;
  /** By link: whether a track lies in one of its traffic lanes. */
  readonly isShared: Uint8Array;
  /** By movement: the clock time until which a train is across its path, or about to be. */
  readonly closedUntil: Float64Array;
  /** The same for another train, which is held only by one that is in its way or goes before it. */
  readonly lockedUntil: Float64Array;
  /** By route: where its row of `slots` starts. That has, by link, the slot of its track. */
  private readonly rowAt: Int32Array;
  private readonly slots: Int8Array;

  constructor({ scenario, links }: World, network: StreetNetwork, isObstructed: Uint8Array) {
    const { routes } = scenario.transit;
    const railRoutes = routes.filter(isRailRoute);
    this.isRail = Uint8Array.from(routes, (route) => Number(isRailRoute(route)));
    this.isShared = new Uint8Array(network.linkCount);
    this.closedUntil = new Float64Array(network.movements.count);
    this.lockedUntil = this.closedUntil.slice().fill(NONE);
    this.rowAt = new Int32Array(routes.length);
    this.slots = new Int8Array(railRoutes.length * network.linkCount).fill(NONE);
    railRoutes.forEach((route, place) => {
      const row = (this.rowAt[routes.indexOf(route)] = place * network.linkCount);
      for (const leg of trackOf(scenario, route)) {
        const link = links.indexOf(leg.link);
        this.slots[row + link] = links.shapes[link].lanes.findIndex(({ number }) => number === leg.lane);
        if (leg.lane !== TRACK_LANE && leg.link.length > 0) this.isShared[link] = isObstructed[link] = 1;
      }
    });
  }

  /** `link` is one of the route's. */
  slotOn(route: number, link: number): number {
    return this.slots[this.rowAt[route] + link];
  }
}
