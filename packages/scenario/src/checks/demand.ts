import { counted, linkName } from '../diagnostics/wording.js';
import { sum } from '../lists.js';
import { ByLink } from '../network/links.js';
import type { EntryDemand } from '../model/scenario.js';
import { isDriveway } from '../network/driveways.js';
import type { Checker } from './checker.js';
import { checkFleetName } from './fleets.js';
import { hasFlow } from './junctions/traffic.js';

/** CORSIM's limit is not known. It passes 5,000 veh/h and warns of 8,000. */
const UNUSUAL_FLOW = 6000;

export function checkMix(
  checker: Checker,
  item: Pick<EntryDemand, 'truckPercent' | 'carpoolPercent' | 'fleets'>,
  name: string,
): void {
  const { fleets = [] } = item;
  for (const share of fleets) checkFleetName(checker, share, 'name', share.name);
  checker.unique(fleets, (share) => `the share of fleet ${JSON.stringify(share.name)} from ${name}`);
  const total = item.truckPercent + item.carpoolPercent + sum(fleets.map(({ percent }) => percent));
  if (total > 100)
    checker.report(
      'badTotal',
      item,
      'carpoolPercent',
      `${fleets.length > 0 ? 'Trucks, carpools and further fleets' : 'Trucks and carpools'} make up ${total}% of the traffic from ${name}.`,
      'They can be at most 100% together.',
    );
}

function checkEntry(checker: Checker, entry: EntryDemand, period: number): void {
  const name = `link ${linkName(entry)}`;
  const freeway = checker.freeways.get(entry);
  const lanes = freeway?.throughLanes ?? checker.streets.get(entry)?.lanes.length;
  if (lanes === undefined) {
    if (checker.reporter.isNewlyMissing(entry))
      checker.report('unknownLink', entry, 'upNode', `There is no entry ${name}.`);
    return;
  }
  if (!checker.nodes.isEntry(entry)) {
    checker.report(
      'wrongPlace',
      entry,
      'upNode',
      `Traffic is given for ${name}, which is not an entry link.`,
      `An entry link starts at a node ${checker.kindWording('boundary')}.`,
    );
    return;
  }
  const { vehiclesPerHour, profile, lanePercents } = entry;
  checkMix(checker, entry, name);
  if (lanePercents?.slice(lanes).some(Boolean)) {
    checker.report(
      'unknownReference',
      entry,
      ['lanePercents', lanes],
      `Traffic is shared among ${lanePercents.length} lanes, but ${name} has ${counted(lanes, 'lane')}.`,
      'Give a share only to lanes that it has.',
    );
  } else if (lanePercents) checker.total(entry, 'lanePercents', lanePercents, 100, `The lane shares of ${name}`);

  if (!profile) {
    if (!freeway && vehiclesPerHour > UNUSUAL_FLOW)
      checker.report(
        'unusualFlow',
        entry,
        'vehiclesPerHour',
        `The flow of ${vehiclesPerHour} veh/h on ${name} is unusually high.`,
      );
    if (vehiclesPerHour === 0 && entry.truckPercent + entry.carpoolPercent > 0)
      checker.report('mixWithoutFlow', entry, 'vehiclesPerHour', `Entry ${name} has trucks or carpools, but no flow.`);
    return;
  }
  const [first] = profile.points;
  const negative = profile.points.find(({ value }) => value < 0);
  if (!first)
    checker.report(
      'missingValue',
      profile,
      'points',
      `The volume profile of ${name} has no points.`,
      'Add one, or leave the profile out.',
    );
  else if (negative) checker.report('outOfRange', negative, 'value', `A volume of ${name} is negative.`);
  else if (profile.kind === 'counts' && first.atSeconds <= checker.startOf(period)) {
    const remedy = 'The time of a count is the end of its span, from the start of the first period.';
    checker.report(
      'badOrder',
      first,
      'atSeconds',
      `The first count of ${name} ends no later than period ${period + 1} starts.`,
      remedy,
    );
  } else checker.times(profile.points, period, `the volumes of ${name}`);
}

export function checkDemand(checker: Checker): void {
  checker.scenario.periods.forEach(({ entries, sources }, period) => {
    checker.uniqueByLink(entries, 'the traffic of link');
    checker.uniqueByLink(
      sources.filter((source) => !isDriveway(source)),
      'the source or sink of link',
    );
    for (const entry of entries) checkEntry(checker, entry, period);
    for (const source of sources) {
      if (checker.host(source, checker.street(source, source), 'a source or sink'))
        checker.times(source.flow, period, `the source or sink on link ${linkName(source)}`);
    }
  });
}

/** An entry that nothing ever comes from has usually lost its volume. */
export function checkIdleEntries(checker: Checker): void {
  if (checker.reporter.errorCount > 0) return;
  const { streets, freeways, periods, transit, run } = checker.scenario;
  const demands = periods.flatMap(({ entries }) => entries);
  const stated = ByLink.of(demands);
  // One with trucks or carpools and no flow has drawn CORSIM's own warning.
  const settled = ByLink.of(
    demands.filter((entry) => hasFlow(entry) || (!entry.profile && entry.truckPercent + entry.carpoolPercent > 0)),
  );
  for (const { nodes } of transit.routes) settled.set({ upNode: nodes[0], downNode: nodes[1] }, demands[0]);
  const trips = run.task === 'simulate' ? [] : periods.flatMap(({ streetTrips }) => streetTrips);
  const origins = new Set(trips.map(({ origin }) => origin));
  for (const link of [...streets.links, ...freeways.links]) {
    if (!checker.nodes.isEntry(link) || settled.has(link) || origins.has(link.upNode)) continue;
    const entry = stated.get(link);
    checker.report(
      'idleEntry',
      entry ?? link,
      entry ? 'vehiclesPerHour' : 'upNode',
      `Entry link ${linkName(link)} has no flow in any period.`,
      checker.wording('Give it a flow on a record 50.', 'Give it a flow in periods[0].entries.'),
    );
  }
}
