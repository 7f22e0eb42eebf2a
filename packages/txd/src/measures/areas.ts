import type { Model, RunDescription } from '../description.js';
import { LinkTotal } from '../totals.js';
import type { FreewayLinkSums } from './freeway.js';
import { laneFeet, meanContent, type LinkSums } from './link.js';
import { hourly, measure, measuresOver, ratio, sumOf, type Sample } from './measure.js';
import { nominalStoredFeet, storedFeet, streetLinkMeasures, type StreetLinkSums } from './street.js';
import { allVehicleTravel, delaySeconds, timeTotals, travelRates, withoutGain, type Travel } from './travel.js';

/** The rows of a subnetwork's links, without its entry links. */
export function roadRows(description: RunDescription, model: Model): number[] {
  return description.links.flatMap((link, row) => (link.model === model && !link.isEntry ? [row] : []));
}

export interface AreaSums<Link> extends Travel {
  links: Link[];
  allVehicles: Travel;
}

export interface SubnetworkSums<Link> extends AreaSums<Link> {
  trips: number;
}

export function addTravel(parts: readonly Travel[]): Travel {
  return {
    feet: sumOf(parts, (part) => part.feet),
    seconds: sumOf(parts, (part) => part.seconds),
    moveSeconds: sumOf(parts, (part) => part.moveSeconds),
  };
}

export function streetAreaSums(links: StreetLinkSums[]): AreaSums<StreetLinkSums> {
  const parts = links.map(({ all }) => withoutGain(all));
  return { links, ...addTravel(parts), allVehicles: addTravel(links.map(({ allVehicles }) => allVehicles)) };
}

export function freewayAreaSums(links: FreewayLinkSums[]): AreaSums<FreewayLinkSums> {
  const parts = links.map(({ feet, seconds, lanes }) => ({ feet, seconds, moveSeconds: lanes.desiredSeconds }));
  return { links, ...addTravel(parts), allVehicles: addTravel(links.map(({ allVehicles }) => allVehicles)) };
}

export function tripsOutOf({ description, totals }: Sample, model: Model): number {
  let trips = 0;
  description.links.forEach((link, row) => {
    if (link.model === model) trips += totals.links[row * LinkTotal.width + LinkTotal.leftSubnetwork];
  });
  return trips;
}

const areaCounts = measuresOver<AreaSums<LinkSums>>()({
  ContentAverage: measure('vehicles', 'The sum over its links.', (s) => sumOf(s.links, meanContent)),
  ContentCurrent: measure('vehicles', 'The sum over its links.', (s) =>
    sumOf(s.links, (link) => link.counts.nowVehicles),
  ),
  LaneChangesTotal: measure('count', 'The sum over its links.', (s) =>
    sumOf(s.links, (link) => link.counts.laneChanges),
  ),
});

const subnetworkTrips = measuresOver<{ trips: number }>()({
  Trips: measure(
    'vehicles',
    'Vehicles that left the subnetwork, by an exit, an interface node or a sink.',
    (s) => s.trips,
  ),
});

type Streets = SubnetworkSums<StreetLinkSums>;

function total(s: AreaSums<StreetLinkSums>, value: (all: StreetLinkSums['all']) => number): number {
  return sumOf(s.links, (link) => value(link.all));
}

function minutesPerTrip(value: (all: StreetLinkSums['all']) => number): (sums: Streets) => number {
  return (s) => ratio(total(s, value) / 60, s.trips + total(s, (all) => all.nowVehicles));
}

const STREET_MOVE_TIME = "The sum of the links' move times, each capped at its travel time.";
const ON_THE_ROAD = 'all vehicles on its links, those still there included';
const PER_TRIP = 'over Trips plus the vehicles still in the subnetwork.';

export const streetSubnetworkMeasures = {
  ...travelRates,
  ...timeTotals('veh-hours', STREET_MOVE_TIME),
  ...subnetworkTrips,
  ...areaCounts,
  ...measuresOver<Streets>()({
    TravelTimePerVehicle: measure(
      'min/veh',
      `Travel time, with the time so far of vehicles on their links, ${PER_TRIP}`,
      minutesPerTrip((all) => all.seconds + all.nowSeconds),
    ),
    DelayTravelPerVehicle: measure(
      'min/veh',
      'Likewise for delay, with no link below 0.',
      minutesPerTrip((all) => Math.max(0, delaySeconds(all) + all.nowDelay)),
    ),
    DelayControlPerVehicle: measure(
      'min/veh',
      `Control delay ${PER_TRIP}`,
      minutesPerTrip((all) => all.controlDelay),
    ),
    DelayQueuePerVehicle: measure(
      'min/veh',
      `Queue time ${PER_TRIP}`,
      minutesPerTrip((all) => all.queueSeconds),
    ),
    DelayStopPerVehicle: measure(
      'min/veh',
      `Stop time ${PER_TRIP}`,
      minutesPerTrip((all) => all.stopSeconds),
    ),
    StoppedVehiclesPercent: measure(
      '%',
      "The links' StoppedVehicles over Trips. A vehicle counts on each link where it stops, so this may exceed 100.",
      (s) => ratio(100 * total(s, (all) => all.stopped), s.trips),
    ),
    DelayQueueTotal: measure('veh-min', 'The sum over its links.', (s) => total(s, (all) => all.queueSeconds) / 60),
    DelayStopTotal: measure('veh-min', 'The sum over its links.', (s) => total(s, (all) => all.stopSeconds) / 60),
    StoragePercent: measure('%', "The links' mean, weighted by lane length.", (s) =>
      ratio(100 * sumOf(s.links, storedFeet), sumOf(s.links, laneFeet)),
    ),
    StorageNominalPercent: measure('%', "The links' mean, weighted by lane length.", (s) =>
      ratio(100 * sumOf(s.links, nominalStoredFeet), sumOf(s.links, laneFeet)),
    ),
    PhaseFailuresTotal: measure('count', 'The sum over its links.', (s) =>
      sumOf(s.links, (link) => link.counts.phaseFailures),
    ),
    TurnsMissed: measure('vehicles', 'The sum over its links.', (s) =>
      sumOf(s.links, (link) => link.counts.missedExits),
    ),
  }),
  ...allVehicleTravel('veh-hours', ON_THE_ROAD, 'The sum over its links.'),
};

export const freewaySubnetworkMeasures = {
  ...travelRates,
  ...timeTotals('veh-min', "Time that the distance takes at each driver's own desired speed."),
  ...subnetworkTrips,
  ...areaCounts,
  ...measuresOver<SubnetworkSums<FreewayLinkSums>>()({
    ExitsMissed: measure('vehicles', 'The sum over its links.', (s) =>
      sumOf(s.links, (link) => link.counts.missedExits),
    ),
  }),
  ...allVehicleTravel('veh-min', ON_THE_ROAD, 'The sum over its links.'),
};

type Section = AreaSums<StreetLinkSums>;

function sectionTrips(s: Section): number {
  return ratio(
    s.feet,
    sumOf(s.links, ({ link }) => link.length),
  );
}

function alongSection(name: keyof typeof streetLinkMeasures): (sums: Section) => number {
  return (s) => sumOf(s.links, streetLinkMeasures[name].formula);
}

export const sectionMeasures = {
  ...travelRates,
  ...timeTotals('veh-min', STREET_MOVE_TIME),
  ...areaCounts,
  ...measuresOver<Section>()({
    Trips: measure('vehicles', "Distance over the section's length.", sectionTrips),
    Volume: measure('veh/h', 'Trips an hour.', (s) => hourly(sectionTrips(s), s.links[0]?.spanSeconds ?? 0)),
    TravelTimePerVehicle: measure('s/veh', 'The sum over its links: end to end.', alongSection('TravelTimePerVehicle')),
    DelayControlPerVehicle: measure(
      's/veh',
      'The sum over its links: end to end.',
      alongSection('DelayControlPerVehicle'),
    ),
    StopsPerTrip: measure('stops/veh', "The links' StoppedVehicles over Trips.", (s) =>
      ratio(
        total(s, (all) => all.stopped),
        sectionTrips(s),
      ),
    ),
  }),
};
