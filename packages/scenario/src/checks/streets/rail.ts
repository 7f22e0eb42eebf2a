import { linkName } from '../../diagnostics/wording.js';
import type { LinkRef } from '../../model/common.js';
import type { BusRoute, BusStation } from '../../model/transit.js';
import { ByLink, linkKey } from '../../network/links.js';
import { mediansByLink, reverseOf } from '../../network/medians.js';
import {
  isInMedian,
  isRailRoute,
  medianLegsOf,
  type RailRoute,
  TRACK_LANE,
  type TrackLeg,
  trackOf,
  trainOf,
  trainTypesOf,
} from '../../network/rail.js';
import type { Checker } from '../checker.js';

function checkTrack(checker: Checker, { id, nodes, rail }: RailRoute, legs: readonly TrackLeg[]): void {
  const what = `Rail route ${id}`;
  const freeway = nodes.slice(1).find((downNode, place) => checker.freeways.has({ upNode: nodes[place], downNode }));
  if (freeway !== undefined) {
    const message = `${what} runs along a freeway, to node ${freeway}.`;
    return checker.report('badRail', rail, 'track', message, 'Keep it to streets, or give it street links of its own.');
  }
  const controls = checker.scenario.periods.flatMap((period) => period.controls);
  const circle = controls.find(({ kind, node }) => kind === 'roundabout' && nodes.includes(node));
  if (circle) {
    const message = `${what} runs through the roundabout at node ${circle.node}, which has no track.`;
    checker.report(
      'badRail',
      rail,
      'track',
      message,
      'Give the node a signal or signs, or take the route another way.',
    );
  }
  for (const link of rail.except ?? []) {
    if (legs.some((leg) => linkKey(leg.link) === linkKey(link))) continue;
    const message = `${what} does not run along link ${linkName(link)}.`;
    checker.report('badRail', link, 'upNode', message, 'Name links of the route, in the direction of travel.');
  }
  const mixed = legs.filter(({ link }) => !isInMedian(rail, link));
  if (rail.lane !== undefined && !mixed.some(({ link }) => link.lanes.length >= (rail.lane ?? 1))) {
    const message = `${what} has no link in mixed traffic with a lane ${rail.lane}.`;
    checker.report('badRail', rail, 'lane', message, 'Full lanes count from 1 at the curb. A median needs no "lane".');
  }
}

/** A median in which vehicles wait has no room for a track, or for a train that turns in two stages. */
function checkMedians(checker: Checker, { id, rail }: RailRoute, legs: readonly TrackLeg[]): void {
  const { streets, periods } = checker.scenario;
  const medians = mediansByLink(streets.medians);
  const hasStopSign = ({ upNode, downNode }: LinkRef): boolean =>
    periods
      .flatMap(({ controls }) => controls)
      .some(
        (control) =>
          control.kind === 'signs' &&
          control.node === downNode &&
          control.approaches.some((approach) => approach.upNode === upNode && approach.sign === 'stop'),
      );
  const shared = legs.find(({ link, lane }) => lane === TRACK_LANE && medians.has(link));
  const staged = legs.find(
    ({ link, movement }, place) =>
      movement === 'left' && place + 1 < legs.length && medians.get(legs[place + 1].link)?.storage && hasStopSign(link),
  );
  if (shared) {
    const message = `Rail route ${id} has its track in the median of link ${linkName(shared.link)}, which is also in "medians".`;
    checker.report('badRail', rail, 'track', message, 'The track makes a median of its own. Take the other out.');
  } else if (staged) {
    const message = `Rail route ${id} turns left at node ${staged.link.downNode}, where that is done in two stages.`;
    checker.report('badRail', rail, 'track', message, 'Give the median a "storage" of 0, or the node a signal.');
  }
}

function checkDriveways(checker: Checker): void {
  const tracks = ByLink.of(medianLegsOf(checker.scenario).map(({ link }) => link));
  for (const source of checker.scenario.periods.flatMap(({ sources }) => sources)) {
    if (source.side !== 'left' || !(tracks.has(source) || tracks.has(reverseOf(source)))) continue;
    const message = `A driveway on the left of link ${linkName(source)} is across a median track, and its drivers take no notice of trains.`;
    checker.report('doubtful', source, 'side', message, 'Make it a node with a side street, or put it on the right.');
  }
}

function checkPlatform(checker: Checker, route: RailRoute, station: BusStation): void {
  const link = checker.streets.get(station);
  if (!link) return;
  const what = `Station ${station.id}`;
  if (station.bay) {
    const message = `${what} is a bay, which the trains of route ${route.id} cannot pull into.`;
    checker.report('badRail', station, 'bay', message, 'Take "bay" out, or give the trains a station of their own.');
  }
  const isOffTrack = ({ stations, rail }: BusRoute): boolean =>
    stations.includes(station.id) && !(rail && isInMedian(rail, link));
  const other = isInMedian(route.rail, link) && checker.scenario.transit.routes.find(isOffTrack);
  if (other) {
    const message = `${what} is in the median for route ${route.id}, where route ${other.id} cannot reach it.`;
    checker.report('badRail', station, 'id', message, 'Give each of them a station of its own.');
  }
  const { length } = trainOf(route.rail);
  const room = link.length - station.setback;
  if (room >= 0 && room < length) {
    const message = `${what} is ${room} ft beyond the stop line at node ${link.upNode}, so a ${length} ft train of route ${route.id} dwells across that node.`;
    checker.report(
      'trainAcrossNode',
      station,
      'setback',
      message,
      'Give it a smaller "setback", if the link has room.',
    );
  }
}

/** A rail route keeps to streets, and its trains can use its stations. */
export function checkRail(checker: Checker): void {
  const { scenario } = checker;
  const routes = scenario.transit.routes.filter(isRailRoute);
  if (routes.length === 0) return;
  checkDriveways(checker);
  const types = trainTypesOf(scenario);
  for (const route of routes) {
    const legs = trackOf(scenario, route);
    checkTrack(checker, route, legs);
    checkMedians(checker, route, legs);
    for (const station of scenario.transit.stations)
      if (route.stations.includes(station.id)) checkPlatform(checker, route, station);
    if (route.fleet !== undefined)
      checker.report('badRail', route, 'fleet', `Route ${route.id} has both trains and a fleet.`, 'Take one out.');
    if (types.has(route)) continue;
    const message = `No street vehicle type is left for the trains of route ${route.id}: each kind of train takes one of the 16.`;
    const remedy = 'Give it the length, occupancy and acceleration of another route, or define fewer vehicle types.';
    checker.report('badRail', route, 'rail', message, remedy);
  }
}
