import type { Crossing, LinkRef, Rail } from '@corsim/scenario';
import { crossingKind, gatesOf, linkRef } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';

/** One direction of a railway crossing or a drawbridge, over the whole run. */
export interface CrossingFinding {
  id: number;
  name?: string;
  kind: NonNullable<Crossing['kind']>;
  link: LinkRef;
  closures: Estimate;
  closedMinutes: Estimate;
  queued: Estimate;
  /** Seconds for each of them, and minutes for all. */
  delay: Estimate;
  totalDelay: Estimate;
  /** Feet: the mean of the closures' longest, and the longest of a run. */
  meanQueue: Estimate;
  longestQueue: Estimate;
  /** Vehicles that stood on it when a train came or the span was to lift. */
  caught: Estimate;
}

/** The trains that finished a rail route, over the whole run. */
export interface RailRouteFinding {
  id: number;
  track: Rail['track'];
  trips: Estimate;
  /** Seconds for each, dwells included. */
  travelTime: Estimate;
  persons: Estimate;
}

/** The same for a route that is not on rails. */
export interface BusRouteFinding extends Omit<RailRouteFinding, 'track'> {
  /** The fleet that runs it, if buses do not. */
  fleet?: string;
}

export interface RailFindings {
  /** Each only for a case that has some. */
  crossings?: CrossingFinding[];
  railRoutes?: RailRouteFinding[];
  busRoutes?: BusRouteFinding[];
}

function crossingFindings({ scenario }: Site, runs: Span[]): CrossingFinding[] {
  const { crossings = [] } = scenario.streets;
  const gates = crossings.flatMap((crossing) => gatesOf(scenario, crossing).map(({ link }) => ({ crossing, link })));
  return gates.map(({ crossing, link }, place) => {
    const read = facilityReader(runs, 'crossing', place);
    return {
      id: crossing.id,
      name: crossing.name,
      kind: crossingKind(crossing),
      link: linkRef(link),
      closures: read('Closures'),
      closedMinutes: read('ClosedTimeTotal'),
      queued: read('VehiclesQueued'),
      delay: read('DelayPerVehicleQueued', 'VehiclesQueued'),
      totalDelay: read('DelayTotal'),
      meanQueue: read('QueueLengthAverage', 'Closures'),
      longestQueue: read('QueueLengthMaximum'),
      caught: read('VehiclesCaught'),
    };
  });
}

function tripsOf(runs: Span[], place: number): Omit<RailRouteFinding, 'id' | 'track'> {
  const read = facilityReader(runs, 'busRoute', place);
  return { trips: read('Trips'), travelTime: read('TravelTime', 'Trips'), persons: read('PersonTrips') };
}

export function railFindings(site: Site, runs: Span[]): RailFindings {
  const { routes } = site.scenario.transit;
  const crossings = crossingFindings(site, runs);
  const railRoutes = routes.flatMap(({ id, rail }, place) =>
    rail ? { id, track: rail.track, ...tripsOf(runs, place) } : [],
  );
  const busRoutes = routes.flatMap(({ id, rail, fleet }, place) =>
    rail ? [] : { id, fleet, ...tripsOf(runs, place) },
  );
  return {
    ...(crossings.length > 0 && { crossings }),
    ...(railRoutes.length > 0 && { railRoutes }),
    ...(busRoutes.length > 0 && { busRoutes }),
  };
}
