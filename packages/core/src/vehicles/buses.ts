import type { BusHeadway, Scenario } from '@corsim/scenario';
import { BusRouteTotal } from '@corsim/txd';
import type { Links } from '../network/links.js';
import { NONE, type Whole } from '../units.js';
import type { Clock } from '../clock.js';

export interface Route {
  id: number;
  nodes: readonly number[];
  /** From the entry link on. The last step, to the exit node, has no link. */
  links: readonly number[];
  headway: number;
  /** Clock times. */
  lastDeparture: number;
  nextDeparture: number;
}

/** The bus routes and their timetables. */
export class Buses {
  readonly routes: Route[];
  readonly totals: Float64Array;

  constructor(
    scenario: Scenario,
    links: Links,
    private readonly clock: Clock,
  ) {
    this.routes = scenario.transit.routes.map(({ id, nodes }) => ({
      id,
      nodes,
      links: nodes
        .slice(1)
        .map((node, i) => links.find(nodes[i], node))
        .filter((link) => link !== NONE),
      headway: Infinity,
      lastDeparture: -Infinity,
      nextDeparture: Infinity,
    }));
    this.totals = new Float64Array(this.routes.length * BusRouteTotal.width);
  }

  /** A new headway runs from the last departure, unless an offset delays the period's first bus. */
  setHeadways(headways: readonly BusHeadway[]): void {
    const { time } = this.clock;
    for (const { route: id, seconds, offset } of headways) {
      const route = this.routes.find((candidate) => candidate.id === id);
      if (!route) continue;
      route.headway = seconds;
      route.nextDeparture = offset > 0 ? time + offset : Math.max(time, route.lastDeparture + seconds);
    }
  }

  /** Whether a bus of this route is due in this step. If so, it counts as dispatched. */
  dispatch(row: number): boolean {
    const route = this.routes[row];
    if (route.nextDeparture >= this.clock.time + this.clock.stepSeconds) return false;
    route.lastDeparture = route.nextDeparture;
    route.nextDeparture += route.headway;
    return true;
  }

  /** The place of `link` on a route, looking from place `from` on. */
  locate(route: number, link: number, from: number): Whole {
    return Math.max(from, this.routes[route].links.indexOf(link, from));
  }

  finishTrip(route: number, seconds: number, persons: number): void {
    const row = route * BusRouteTotal.width;
    this.totals[row + BusRouteTotal.trips]++;
    this.totals[row + BusRouteTotal.seconds] += seconds;
    this.totals[row + BusRouteTotal.persons] += persons;
    this.totals[row + BusRouteTotal.personSeconds] += persons * seconds;
  }
}
