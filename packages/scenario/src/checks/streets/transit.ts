import { linkName } from '../../diagnostics/wording.js';
import { linkKey, nodesAfter } from '../../network/links.js';
import type { LinkRef } from '../../model/common.js';
import type { BusRoute, BusStation } from '../../model/transit.js';
import type { Checker } from '../checker.js';
import { checkFleetName } from '../fleets.js';
import { checkSchedule } from './schedule.js';

/** The route's links, or undefined if it does not follow the network. */
function pathOf(checker: Checker, route: BusRoute): LinkRef[] | undefined {
  const { id, nodes } = route;
  if (
    nodes.length < 3 ||
    !checker.nodes.isBoundary(nodes[0]) ||
    !checker.nodes.isBoundary(nodes[nodes.length - 1]) ||
    nodes.slice(1, -1).some((node) => checker.nodes.isBoundary(node))
  ) {
    checker.report(
      'badRoute',
      route,
      'nodes',
      `Bus route ${id} does not run from one entry node to one exit node.`,
      `List every node on the way, starting and ending with one ${checker.kindWording('boundary')}.`,
    );
    return undefined;
  }
  const links = nodes.slice(1, -1).map((downNode, index) => ({ upNode: nodes[index], downNode }));
  for (const [index, link] of links.entries()) {
    if (!checker.reporter.isSound(link)) return undefined;
    const road = checker.streets.get(link) ?? checker.freeways.get(link);
    const choices = road && nodesAfter(road);
    const next = nodes[index + 2];
    if (
      choices &&
      (checker.nodes.isInterface(link.downNode) ? !checker.nodes.isBoundary(next) : choices.includes(next))
    )
      continue;
    const fault = choices
      ? `link ${linkName(link)} does not lead to node ${next}`
      : `there is no link ${linkName(link)}`;
    if (choices || checker.reporter.isNewlyMissing(link))
      checker.report(
        'badRoute',
        route,
        'nodes',
        `Bus route ${id} leaves the network: ${fault}.`,
        'List every node on the way, in order.',
      );
    return undefined;
  }
  return links;
}

function checkStops(
  checker: Checker,
  route: BusRoute,
  path: LinkRef[],
  stations: ReadonlyMap<number, BusStation>,
): void {
  let reached = { index: 0, setback: Infinity };
  for (const id of route.stations) {
    const station = stations.get(id);
    if (!station) {
      checker.report(
        'unknownReference',
        route,
        'stations',
        `Bus route ${route.id} stops at station ${id}, which is not defined.`,
        'Define the station, or take it off the route.',
      );
      return;
    }
    if (!checker.streets.has(station)) return;
    let index = station.setback < reached.setback ? reached.index : reached.index + 1;
    while (index < path.length && linkKey(path[index]) !== linkKey(station)) index++;
    if (index >= path.length) {
      checker.report(
        'badRoute',
        route,
        'stations',
        `Bus route ${route.id} does not come to station ${id}, on link ${linkName(station)}, after its earlier stops.`,
        'List the stations on the path, in the order of travel.',
      );
      return;
    }
    reached = { index, setback: station.setback };
  }
}

function checkStation(checker: Checker, station: BusStation, hasDwell: boolean): void {
  const link = checker.host(station, checker.street(station, station), 'a bus station');
  if (
    link &&
    checker.fits(station, 'setback', station.setback, link, `station ${station.id}`) &&
    station.setback < (link.rightPocket?.length ?? 0) &&
    !checker.scenario.transit.routes.some(({ rail, stations }) => rail && stations.includes(station.id))
  ) {
    checker.report(
      'doubtful',
      station,
      'setback',
      `Station ${station.id} lies within the right pocket of link ${linkName(link)}.`,
      'CORSIM needs it upstream of the pocket.',
    );
  }
  if (!hasDwell) {
    checker.report(
      'missingRecord',
      station,
      'id',
      `Station ${station.id} has no dwell time in the first period.`,
      checker.wording('Add a record 186.', 'Add it to periods[0].busDwells.'),
    );
  }
}

export function checkTransit(checker: Checker): void {
  const { transit, periods } = checker.scenario;
  const stations = new Map(transit.stations.map((station) => [station.id, station]));
  checker.unique(transit.stations, ({ id }) => `station ${id}`);
  checker.unique(transit.routes, ({ id }) => `bus route ${id}`);
  const routes = new Set(transit.routes.map(({ id }) => id));
  const withDwell = new Set(periods[0].busDwells.map(({ station }) => station));
  const withHeadway = new Set(periods.flatMap(({ busHeadways }) => busHeadways.map(({ route }) => route)));
  for (const station of transit.stations) checkStation(checker, station, withDwell.has(station.id));
  for (const route of transit.routes) {
    const path = pathOf(checker, route);
    if (path) checkStops(checker, route, path, stations);
    if (path) checkSchedule(checker, route);
    if (route.fleet !== undefined && route.rail)
      checker.report('inconsistent', route, 'fleet', `Route ${route.id} has both "rail" and "fleet".`, 'Take one out.');
    else if (route.fleet !== undefined) checkFleetName(checker, route, 'fleet', route.fleet);
    if (!withHeadway.has(route.id)) {
      checker.report(
        'missingRecord',
        route,
        'id',
        `Bus route ${route.id} has no headway.`,
        checker.wording('Add a record 189.', 'Add it to periods[0].busHeadways.'),
      );
    }
  }
  for (const { busDwells, busHeadways } of periods) {
    checker.unique(busDwells, ({ station }) => `the dwell at station ${station}`);
    checker.unique(busHeadways, ({ route }) => `the headway of route ${route}`);
    for (const dwell of busDwells) {
      if (!stations.has(dwell.station))
        checker.report(
          'unknownReference',
          dwell,
          'station',
          `There is no station ${dwell.station}.`,
          'Define it, or remove its dwell.',
        );
    }
    for (const headway of busHeadways) {
      if (!routes.has(headway.route))
        checker.report(
          'unknownReference',
          headway,
          'route',
          `There is no bus route ${headway.route}.`,
          'Give it a path, or remove its headway.',
        );
    }
  }
}
