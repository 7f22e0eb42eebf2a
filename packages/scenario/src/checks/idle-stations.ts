import { linkName } from '../diagnostics/wording.js';
import type { LinkRef } from '../model/common.js';
import { byNode, linkKey, type LinkKey, nodesAfter } from '../network/links.js';
import type { Checker } from './checker.js';
import { hasFlow } from './junctions/traffic.js';

/** The links that trucks can reach from where they enter, whatever the shares of the turns. */
function linksWithTrucks({ scenario, nodes }: Checker): Set<LinkKey> {
  const { streets, freeways, periods, transit, fleets = [] } = scenario;
  const links = [...streets.links, ...freeways.links];
  const isTruck = (fleet?: string): boolean => fleets.some(({ name, like }) => name === fleet && like === 'truck');
  const entries: LinkRef[] = periods
    .flatMap((period) => period.entries)
    .filter(
      (entry) =>
        hasFlow(entry) &&
        (entry.truckPercent > 0 || entry.fleets?.some(({ name, percent }) => percent > 0 && isTruck(name))),
    );
  const routes = transit.routes
    .filter(({ fleet }) => isTruck(fleet))
    .map(({ nodes: [upNode, downNode] }) => ({ upNode, downNode }));
  // Assigned trips may begin at any centroid.
  const isAssigned = periods.some(({ streetTrips }) => streetTrips.some(({ truckPercent }) => truckPercent > 0));
  const starts = new Set([...entries, ...routes].map(linkKey));
  const reached = new Set(links.filter((link) => isAssigned || starts.has(linkKey(link))));
  const touching = byNode(links);
  for (const link of reached) {
    for (const next of touching.get(link.downNode) ?? []) {
      const follows = nodes.isInterface(link.downNode) || nodesAfter(link).includes(next.downNode);
      if (next.upNode === link.downNode && follows) reached.add(next);
    }
  }
  return new Set([...reached].map(linkKey));
}

/** Stations and weigh stations at which nothing will ever stop. */
export function checkIdleStations(checker: Checker): void {
  if (checker.reporter.errorCount > 0) return;
  const { transit, weighStations = [] } = checker.scenario;
  const served = new Set(transit.routes.flatMap(({ stations }) => stations));
  for (const station of transit.stations.filter(({ id }) => !served.has(id))) {
    const remedy = checker.wording('Add it to a record 188.', 'Add it to the "stations" of a route.');
    checker.report('idleStation', station, 'id', `No route stops at station ${station.id}.`, remedy);
  }
  if (weighStations.length === 0) return;
  const withTrucks = linksWithTrucks(checker);
  for (const station of weighStations.filter((each) => !withTrucks.has(linkKey(each)))) {
    const message = `No truck comes to the weigh station on link ${linkName(station)}.`;
    checker.report('idleStation', station, 'upNode', message, 'Give a "truckPercent" to an entry that leads to it.');
  }
}
