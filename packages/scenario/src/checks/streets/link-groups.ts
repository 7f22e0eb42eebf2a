import { capitalised, linkName } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import { ByLink, byNode, onward } from '../../network/links.js';
import type { LinkRef } from '../../model/common.js';
import type { Interchange, InterchangeTrips, Section } from '../../model/streets.js';
import { movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';

/** The links of a group that traffic can reach from one of them, that one included. */
function reachable(checker: Checker, origin: LinkRef, group: ByLink<LinkRef>): ByLink<LinkRef> {
  const found = ByLink.of([origin]);
  const queue = [origin];
  for (const link of queue) {
    for (const node of Object.values(checker.streets.get(link)?.receivers ?? {})) {
      const next = onward(link, node);
      if (!group.has(next) || found.has(next)) continue;
      found.set(next, next);
      queue.push(next);
    }
  }
  return found;
}

function isJoined(links: readonly LinkRef[]): boolean {
  const touching = byNode(links);
  const nodes = new Set([links[0].upNode]);
  for (const node of nodes)
    for (const { upNode, downNode } of touching.get(node) ?? []) nodes.add(upNode).add(downNode);
  return links.every(({ upNode }) => nodes.has(upNode));
}

function checkGroups(checker: Checker, groups: readonly (Section | Interchange)[], noun: string): void {
  checker.unique(groups, ({ id }) => `${noun} ${id}`);
  for (const group of groups) {
    const name = `${capitalised(noun)} ${group.id}`;
    const stranger = group.links.find((link) => !checker.streets.has(link));
    checker.unique(group.links, (link) => `link ${linkName(link)} of ${noun} ${group.id}`);
    if (stranger && !checker.reporter.isNewlyMissing(stranger)) continue;
    if (group.links.length === 0) checker.report('badRoute', group, 'links', `${name} has no links.`);
    else if (stranger)
      checker.report(
        'badRoute',
        group,
        'links',
        `${name} lists ${linkName(stranger)}, which is not a street link.`,
        'Correct the node numbers.',
      );
    // In JSON any links may be reported together. On a record of unknown layout, joined links are the sign of a right reading.
    else if (!isJoined(group.links) && (noun === 'interchange' || checker.format === 'trf')) {
      checker.report('badRoute', group, 'links', `The links of ${noun} ${group.id} are not joined to one another.`);
    }
  }
}

function checkTrips(checker: Checker, trips: InterchangeTrips, interchange: Interchange): void {
  const name = `interchange ${interchange.id}`;
  const group = ByLink.of(interchange.links);
  if (!group.has(trips.origin)) {
    checker.report(
      'badRoute',
      trips,
      'origin',
      `Trips start on link ${linkName(trips.origin)}, which is not part of ${name}.`,
      'Add the link to the interchange.',
    );
    return;
  }
  const reached = reachable(checker, trips.origin, group);
  for (const destination of trips.destinations) {
    const link = checker.streets.get(destination);
    if (!link || !reached.has(link)) {
      checker.report(
        'badRoute',
        destination,
        'upNode',
        `No path within ${name} leads from link ${linkName(trips.origin)} to link ${linkName(destination)}.`,
        'Add the links between them to the interchange.',
      );
    } else if (!movementsOf(link).includes(destination.movement)) {
      checker.report(
        'unservedMovement',
        destination,
        'movement',
        `Trips leave ${name} by the ${destination.movement} movement of link ${linkName(link)}, which has no such receiver.`,
      );
    }
  }
  checker.total(
    trips,
    'destinations',
    trips.destinations.map(({ percent }) => percent),
    100,
    `The shares of the trips from link ${linkName(trips.origin)}`,
  );
}

/** Sections, and interchanges with their trips. */
export function checkLinkGroups(checker: Checker): void {
  const { streets, periods } = checker.scenario;
  checkGroups(checker, streets.sections, 'section');
  checkGroups(checker, streets.interchanges, 'interchange');
  const interchanges = groupBy(streets.interchanges, ({ id }) => id);
  for (const { interchangeTrips } of periods) {
    checker.unique(
      interchangeTrips,
      (trips) => `the set of trips from link ${linkName(trips.origin)} through interchange ${trips.interchange}`,
    );
    for (const trips of interchangeTrips) {
      const interchange = interchanges.get(trips.interchange)?.[0];
      if (!interchange)
        checker.report('unknownReference', trips, 'interchange', `There is no interchange ${trips.interchange}.`);
      else if (interchange.links.every((link) => checker.streets.has(link))) checkTrips(checker, trips, interchange);
    }
  }
  if (streets.interchanges.length === 0) return;
  const origins = ByLink.of(periods[0].interchangeTrips.map(({ origin }) => origin));
  const arriving = groupBy(streets.links, ({ downNode }) => downNode);
  for (const interchange of streets.interchanges) {
    const group = ByLink.of(interchange.links);
    const isFedFromOutside = ({ upNode, downNode }: LinkRef): boolean =>
      (arriving.get(upNode) ?? []).some((link) => !group.has(link) && Object.values(link.receivers).includes(downNode));
    const unrouted = interchange.links.find(
      (link) => !origins.has(link) && (checker.nodes.isEntry(link) || isFedFromOutside(link)),
    );
    if (unrouted)
      checker.report(
        'doubtful',
        interchange,
        'links',
        `Traffic enters interchange ${interchange.id} on link ${linkName(unrouted)}, which has no trips, so it follows turn shares.`,
        'Give trips for every link on which traffic enters.',
      );
  }
}
