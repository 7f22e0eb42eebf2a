import { FEET_PER_SECOND_PER_MPH } from '@corsim/core/internal';
import type { Streets } from '../streets.js';
import type { Stop } from './stations.js';

function meanDwell(stops: readonly Stop[], lastLeg: number): number {
  const seconds = ({ station: { dwell } }: Stop): number =>
    dwell ? dwell.meanSeconds * (1 - dwell.bypassPercent / 100) : 0;
  return stops.reduce((sum, stop) => sum + (stop.leg <= lastLeg ? seconds(stop) : 0), 0);
}

/** Seconds from a route's entry to the end of one of its legs, at free flow and with the mean dwells. */
function runningTime({ world, links, stations }: Streets, route: number, leg: number): number {
  const driven = world.buses.routes[route].links.slice(0, leg + 1).filter((link) => links.length[link] > 0);
  const seconds = (link: number): number =>
    links.length[link] / (links.shapes[link].freeFlowMph * FEET_PER_SECOND_PER_MPH);
  return driven.reduce((sum, link) => sum + seconds(link), meanDwell(stations.stops[route], leg));
}

/** Seconds from its scheduled departure until a bus is due there. Between time points they go as the running time does. */
function scheduledTime(streets: Streets, route: number, leg: number): number {
  const { nodes, schedule = [] } = streets.world.scenario.transit.routes[route];
  const running = runningTime(streets, route, leg);
  let before = { place: 0, seconds: 0, running: 0 };
  for (const { node, seconds } of schedule) {
    const place = nodes.indexOf(node, before.place + 1);
    const point = { place, seconds, running: runningTime(streets, route, place - 1) };
    if (place === leg + 1) return seconds;
    if (place > leg + 1) {
      const share = (running - before.running) / (point.running - before.running) || 0;
      return before.seconds + share * (seconds - before.seconds);
    }
    before = point;
  }
  return before.seconds + running - before.running;
}

/** Seconds by which a bus, `feet` before the end of a leg of its route, will be late there if nothing more delays it. */
export function latenessOf(streets: Streets, bus: number, leg: number, feet: number): number {
  const { vehicles, world, clock, stations, network } = streets;
  const route = vehicles.busRoute[bus];
  const toCome =
    feet / network.freeSpeed[world.buses.routes[route].links[leg]] + meanDwell(stations.stopsAhead(bus), leg);
  return clock.time + toCome - (world.buses.dueToLeave.get(bus) ?? clock.time) - scheduledTime(streets, route, leg);
}
