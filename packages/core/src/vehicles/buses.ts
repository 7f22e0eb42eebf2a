import type { BusHeadway, Scenario } from '@corsim/scenario';
import { BusRouteTotal } from '@corsim/txd';
import type { Links } from '../network/links.js';
import { Random, streamSeed } from '../random.js';
import { NONE, type Whole } from '../units.js';
import type { Clock } from '../clock.js';

export interface Route {
  id: number;
  nodes: readonly number[];
  /** From the entry link on. The last step, to the exit node, has no link. */
  links: readonly number[];
  headway: number;
  /** Clock times, by the schedule. */
  lastDeparture: number;
  nextDeparture: number;
}

/** How one route's buses depart from their schedule. */
interface Punctuality {
  mean: number;
  deviation: number;
  random: Random;
  /** Of the next bus. */
  lateness: number;
  /** When those that have been dispatched, and have no vehicle yet, were due to leave. */
  due: number[];
}

function drawLateness(punctuality: Punctuality): void {
  const { mean, deviation, random } = punctuality;
  punctuality.lateness = mean + (deviation > 0 ? deviation * random.normal() : 0);
}

/** The bus routes and their timetables. */
export class Buses {
  readonly routes: Route[];
  readonly totals: Float64Array;
  /** By vehicle: when the latest bus to have that row was due to leave. */
  readonly dueToLeave = new Map<number, number>();
  private readonly punctuality: Punctuality[];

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
    this.punctuality = this.routes.map(({ id }) => {
      const random = new Random(streamSeed(scenario.run.seeds.headway, -1, id));
      return { mean: 0, deviation: 0, random, lateness: 0, due: [] };
    });
    this.totals = new Float64Array(this.routes.length * BusRouteTotal.width);
  }

  /** A new headway runs from the last departure, unless an offset delays the period's first bus. */
  setHeadways(headways: readonly BusHeadway[]): void {
    const { time } = this.clock;
    for (const { route: id, seconds, offset, meanLateness = 0, latenessDeviation = 0 } of headways) {
      const row = this.routes.findIndex((candidate) => candidate.id === id);
      if (row < 0) continue;
      const [route, punctuality] = [this.routes[row], this.punctuality[row]];
      route.headway = seconds;
      Object.assign(punctuality, { mean: meanLateness, deviation: latenessDeviation });
      // A bus that is overdue still comes, and is still late.
      if (punctuality.lateness > 0 && route.nextDeparture < time) continue;
      drawLateness(punctuality);
      route.nextDeparture = offset > 0 ? time + offset : Math.max(time, route.lastDeparture + seconds);
    }
  }

  /** Whether a bus of this route is due in this step. If so, it counts as dispatched. */
  dispatch(row: number): boolean {
    const route = this.routes[row];
    const punctuality = this.punctuality[row];
    if (route.nextDeparture + punctuality.lateness >= this.clock.time + this.clock.stepSeconds) return false;
    punctuality.due.push(route.nextDeparture);
    drawLateness(punctuality);
    route.lastDeparture = route.nextDeparture;
    route.nextDeparture += route.headway;
    return true;
  }

  /** Makes a vehicle the first of the route's buses that have been dispatched and have none. */
  assign(bus: number, row: number): void {
    this.dueToLeave.set(bus, this.punctuality[row].due.shift() ?? this.clock.time);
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
