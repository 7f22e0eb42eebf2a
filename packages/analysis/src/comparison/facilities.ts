import { personDelay } from '@corsim/study/internal';
import { crosswalksOf, drivewaysOf, linkName } from '@corsim/scenario/internal';
import type { LinkRef } from '@corsim/scenario';
import { nodeNamesOf } from '../site/node-names.js';
import { ratio, sumOf } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Facility, FacilityName, Span } from '../span.js';
import { nodeText } from '../wording.js';

/** A measure of something other than the traffic on a link. */
export interface FacilityMeasure {
  kind: 'persons' | 'transit' | 'toll' | 'driveway' | 'crosswalk';
  /** What it is of, by which two cases' are matched. */
  subject: string;
  title: string;
  unit: string;
  /** It grows with the number of persons. Of any other, less is better. */
  isTotal?: boolean;
}

export interface FacilityGauge extends FacilityMeasure {
  read(span: Span): number;
}

/** A run in which `count` is 0 has no mean over it, and is left out. */
const meanOf =
  <Class extends Facility>(kind: Class, place: number, name: FacilityName<Class>, count: FacilityName<Class>) =>
  (span: Span): number =>
    span.facility(kind, place, count) === 0 ? NaN : span.facility(kind, place, name);

interface PersonDelay {
  hours: number;
  persons: number;
}

function personDelays(span: Span, { links, scenario }: Site): Record<'riders' | 'everyone', PersonDelay> {
  const streets = links.filter(({ model, kind }) => model === 'street' && kind === 'link');
  const { riders, everyone, occupancy } = personDelay(
    span.network('DelayAllVehicles'),
    streets.map((road) => ({
      trips: span.link(road, 'Trips'),
      persons: span.link(road, 'PersonTripsTotal'),
      busTrips: span.link(road, 'BusTrips'),
      busPersons: span.link(road, 'BusPersonTrips'),
      busDelayMinutes: span.link(road, 'BusDelayTotal'),
    })),
  );
  const routes = scenario.transit.routes.flatMap(({ fleet }, place) => (fleet === undefined ? [place] : []));
  const carried = sumOf(routes, (place) => span.facility('busRoute', place, 'PersonTrips'));
  const buses = sumOf(routes, (place) => span.facility('busRoute', place, 'Trips'));
  const others = Math.max(0, (span.network('Demand') * span.seconds) / 3600 - buses) * occupancy;
  return {
    riders: { hours: riders, persons: carried },
    everyone: { hours: everyone, persons: carried + others },
  };
}

/** @param withPersons Whether either of the cases has transit, without which person delay says no more than delay does. */
export function facilityGauges(site: Site, withPersons: boolean): FacilityGauge[] {
  const { transit, tollPlazas = [], weighStations = [], periods, streets } = site.scenario;
  const nodeName = nodeNamesOf(site.scenario);
  const lengthOf = ({ upNode, downNode }: LinkRef): number =>
    streets.links.find((link) => link.upNode === upNode && link.downNode === downNode)!.length;
  const gauge = (
    kind: FacilityMeasure['kind'],
    subject: string,
    title: string,
    unit: string,
    read: FacilityGauge['read'],
  ): FacilityGauge => ({ kind, subject, title, unit, read });
  // Totals grow with the riders, as when trains replace buses, so it is the delay of each that is better or worse.
  const persons = (['everyone', 'riders'] as const).flatMap((who): FacilityGauge[] => {
    const subject = who === 'everyone' ? 'Everyone in a vehicle' : 'Transit riders';
    const of = (span: Span): PersonDelay => personDelays(span, site)[who];
    return [
      gauge('persons', subject, 'Delay per person', 's', (span) => 3600 * ratio(of(span).hours, of(span).persons)),
      { ...gauge('persons', subject, 'Person delay', 'person-h', (span) => of(span).hours), isTotal: true },
    ];
  });
  const booths = (kind: 'tollPlaza' | 'weighStation', subject: string, place: number): FacilityGauge[] => [
    gauge('toll', subject, 'Wait', 's/veh', meanOf(kind, place, 'WaitPerVehicle', 'VehiclesServed')),
    gauge('toll', subject, 'Longest queue', 'veh', (span) => span.facility(kind, place, 'QueueMaximum')),
  ];
  return [
    ...(withPersons && streets.links.length > 0 ? persons : []),
    ...transit.routes.map(({ id }, place) =>
      gauge('transit', `Route ${id}`, 'Travel time', 's', meanOf('busRoute', place, 'TravelTime', 'Trips')),
    ),
    ...tollPlazas.flatMap((plaza, place) => booths('tollPlaza', `Toll plaza on ${linkName(plaza)}`, place)),
    ...weighStations.flatMap((station, place) =>
      booths('weighStation', `Weigh station on ${linkName(station)}`, place),
    ),
    ...drivewaysOf(periods, lengthOf).map((own, place, all) => {
      const fellows = all.filter((other) => linkName(other) === linkName(own) && other.side === own.side);
      const number = fellows.length > 1 ? ` ${fellows.filter(({ position }) => position <= own.position).length}` : '';
      const subject = `Driveway${number} on the ${own.side} of ${linkName(own)}`;
      return gauge('driveway', subject, 'Wait', 's/veh', meanOf('driveway', place, 'WaitingTimePerVehicle', 'Volume'));
    }),
    ...crosswalksOf(periods).map(({ node, leg }, place) => {
      const subject = `Crosswalk at ${nodeText({ node, name: nodeName(node) })}, leg to ${leg}`;
      return gauge(
        'crosswalk',
        subject,
        'Pedestrian delay',
        's/person',
        meanOf('crosswalk', place, 'DelayPerPedestrian', 'Volume'),
      );
    }),
  ];
}
