import { counted, linkName } from '../../diagnostics/wording.js';
import { groupBy, sum } from '../../lists.js';
import { lanesAnywhere, lanesAt } from '../../network/freeway-lanes.js';
import { ByLink } from '../../network/links.js';
import type { LinkRef } from '../../model/common.js';
import type { FreewayTrips, HovLanes, Incident } from '../../model/freeways.js';
import type { Checker } from '../checker.js';
import type { Segment } from './network.js';
import { checkStart } from '../streets/features.js';

function checkIncident(checker: Checker, incident: Incident): void {
  const link = checker.host(incident, checker.freeway(incident, incident), 'an incident');
  if (!link) return;
  const name = `The incident on link ${linkName(link)}`;
  const { position, blockedLanes, rubberneckLanes } = incident;
  if (position >= link.length) {
    checker.report(
      'doesNotFit',
      incident,
      'position',
      `${name} starts at ${position} ft, but the link is ${link.length} ft long.`,
      'Put it on the link on which it starts.',
    );
    return;
  }
  const lanes = lanesAnywhere(link);
  checker.hasLanes(incident, 'blockedLanes', blockedLanes, lanes, link);
  const absent = rubberneckLanes.find((lane) => !lanes.includes(lane));
  if (absent) {
    checker.report(
      'noEffect',
      incident,
      'rubberneckLanes',
      `${name} slows lane ${absent}, which the link does not have.`,
    );
    incident.rubberneckLanes = rubberneckLanes.filter((lane) => lanes.includes(lane));
  }
  if (blockedLanes.length + rubberneckLanes.length === 0)
    checker.report('noEffect', incident, 'blockedLanes', `${name} affects no lane.`);
  if (rubberneckLanes.length > 0 && incident.rubberneckPercent === 0)
    checker.report('noEffect', incident, 'rubberneckPercent', `${name} has rubbernecking lanes, but a factor of 0.`);
  checkStart(checker, incident, 'incident');
}

function checkHovLanes(checker: Checker, hov: HovLanes, declared: ByLink<HovLanes>): void {
  const link = checker.host(hov, checker.freeway(hov, hov), 'HOV lanes');
  if (!link) return;
  const name = `link ${linkName(link)}`;
  const lanes = lanesAt(
    { ...link, auxiliaryLanes: link.auxiliaryLanes.filter(({ kind }) => kind === 'full') },
    hov.begin,
  ).length;
  if (!declared.has(hov)) {
    checker.report(
      'missingRecord',
      hov,
      'upNode',
      `The HOV lanes of ${name} are not in the first period.`,
      checker.wording(
        'Declare them there, open to all (lane use code 3) if need be.',
        'Declare them there, with "openTo": "all" if need be.',
      ),
    );
  } else if (hov.lanes > lanes) {
    checker.report(
      'inconsistent',
      hov,
      'lanes',
      `There are ${counted(hov.lanes, 'HOV lane')} on ${name}, which has ${counted(lanes, 'lane')}.`,
    );
  } else if (hov.begin >= hov.end) {
    checker.report(
      'doesNotFit',
      hov,
      'begin',
      `The HOV lanes of ${name} start at ${hov.begin} ft and end at ${hov.end} ft.`,
      'Both count from the upstream node.',
    );
  } else checker.fits(hov, 'end', hov.end, link, 'the HOV facility');
}

function hasOffRamp(checker: Checker, item: LinkRef, what: string): boolean {
  const link = checker.freeway(item, item);
  if (link && !link.offRamp)
    checker.report(
      'wrongPlace',
      item,
      'upNode',
      `Link ${linkName(link)} has ${what}, but no off-ramp.`,
      'Put it on the mainline link at whose end the ramp leaves.',
    );
  return link?.offRamp !== undefined;
}

/** Where along its mainline traffic can join and leave, by node. */
interface Gates {
  joins: Map<number, Gate[]>;
  leaves: Map<number, Gate[]>;
}

interface Gate {
  node: number;
  segment: Segment;
  index: number;
}

function gatesOf(checker: Checker, segments: readonly Segment[]): Gates {
  const ramps = checker.freeways.values().filter(({ kind }) => kind === 'ramp');
  const merges = new Set(ramps.map(({ downNode }) => downNode));
  const [joins, leaves]: Gate[][] = [[], []];
  for (const segment of segments) {
    segment.forEach(({ upNode, downNode: node, offRamp, throughNode }, index) => {
      if (index === 0 || merges.has(node)) joins.push({ node, segment, index });
      if (offRamp) leaves.push({ node, segment, index });
      if (index < segment.length - 1) return;
      leaves.push({ node, segment, index: Infinity });
      // A mainline that ends at an interface node is also known by the node before it.
      if (throughNode === undefined) leaves.push({ node: upNode, segment, index: Infinity });
    });
  }
  return { joins: groupBy(joins, ({ node }) => node), leaves: groupBy(leaves, ({ node }) => node) };
}

function checkTrips(checker: Checker, trips: readonly FreewayTrips[], { joins, leaves }: Gates): void {
  checker.unique(trips, ({ origin, destination }) => `the share from node ${origin} to node ${destination}`);
  for (const trip of trips) {
    const connected = joins
      .get(trip.origin)
      ?.some((from) =>
        leaves.get(trip.destination)?.some((to) => to.segment === from.segment && to.index > from.index),
      );
    if (!connected) {
      const remedy =
        "An origin is a mainline's first node or a merge. A destination is an off-ramp's node further on, or the mainline's last node.";
      checker.report(
        'badRoute',
        trip,
        'origin',
        `No freeway takes traffic in at node ${trip.origin} and lets it out at node ${trip.destination}.`,
        remedy,
      );
    }
  }
  for (const [origin, row] of groupBy(trips, (trip) => trip.origin)) {
    const total = sum(row.map(({ percent }) => percent));
    if (total > 100 + 1e-6)
      checker.report(
        'badTotal',
        row[row.length - 1],
        'percent',
        `The shares of the traffic from node ${origin} add up to ${total}.`,
        'They can be at most 100.',
      );
  }
}

export function checkFreewayOperations(checker: Checker, segments: readonly Segment[]): void {
  const { freeways, periods } = checker.scenario;
  const networkIsSound = freeways.links.every((link) => checker.reporter.isSound(link));
  const shared = ByLink.of(periods[0].exits);
  for (const link of freeways.links) {
    if (link.offRamp && !shared.has(link)) {
      checker.report(
        'missingRecord',
        link.offRamp,
        'node',
        `The off-ramp of link ${linkName(link)} has no exit share in the first period.`,
        checker.wording('Give it one on record 25.', 'Add it to periods[0].exits.'),
      );
    }
  }
  for (const incident of freeways.incidents) checkIncident(checker, incident);
  const declared = ByLink.of(periods[0].hovLanes);
  let gates: Gates | undefined;
  periods.forEach(({ exits, exitMultipliers, hovLanes, freewayTrips }, period) => {
    checker.uniqueByLink(exits, 'the exit share of link');
    checker.uniqueByLink(hovLanes, 'the HOV facility of link');
    checker.unique(exitMultipliers, (each) => `the multiplier of type ${each.vehicleType} on link ${linkName(each)}`);
    for (const exit of exits) {
      if (hasOffRamp(checker, exit, 'an exit share') && exit.profile)
        checker.times(exit.profile, period, `the exit shares of link ${linkName(exit)}`);
    }
    for (const multiplier of exitMultipliers) {
      if (
        !hasOffRamp(checker, multiplier, 'an exit multiplier') ||
        freeways.vehicleTypes.some(({ id }) => id === multiplier.vehicleType)
      )
        continue;
      checker.report(
        'unknownReference',
        multiplier,
        'vehicleType',
        `There is no freeway vehicle type ${multiplier.vehicleType}.`,
        'Use 1 to 9, or define the type.',
      );
    }
    for (const hov of hovLanes) checkHovLanes(checker, hov, declared);
    if (networkIsSound && freewayTrips.length > 0)
      checkTrips(checker, freewayTrips, (gates ??= gatesOf(checker, segments)));
  });
}
