import type { Section, Table } from '@corsim/pages';
import { linkName } from '@corsim/scenario/internal';
import { estimateCell } from '../wording.js';
import type { CrossingFinding, RailFindings, RailRouteFinding } from './rail-findings.js';

function crossingTable(crossings: readonly CrossingFinding[]): Table {
  return {
    title: 'Closures and their queues, by direction',
    sheet: 'Crossings',
    note: 'Over the whole run. Delay runs from joining the queue until passing the gate. A vehicle is caught if it stands on the tracks as a train comes, or on the span as it is to lift.',
    columns: [
      { heading: 'Crossing', isKey: true },
      { heading: 'Link' },
      { heading: 'Closures', digits: 1 },
      { heading: 'Closed', unit: 'min', digits: 1 },
      { heading: 'Queued', unit: 'vehicles' },
      { heading: 'Delay', unit: 's/veh', digits: 1 },
      { heading: 'Delay of all', unit: 'veh-min' },
      { heading: 'Mean queue', unit: 'ft' },
      { heading: 'Longest queue', unit: 'ft' },
      { heading: 'Caught', unit: 'vehicles', digits: 1 },
    ],
    rows: crossings.map((each) => [
      `${each.id} (${each.name ?? each.kind})`,
      linkName(each.link),
      ...[each.closures, each.closedMinutes, each.queued].map(({ mean }) => mean),
      ...[each.delay, each.totalDelay, each.meanQueue, each.longestQueue].map((value) => estimateCell(value)),
      each.caught.mean,
    ]),
  };
}

function routeTable(routes: readonly RailRouteFinding[]): Table {
  return {
    title: 'Travel time, by rail route',
    sheet: 'Rail routes',
    note: 'Of the trains that finished the route in the whole run, dwells included.',
    columns: [
      { heading: 'Route', isKey: true },
      { heading: 'Track' },
      { heading: 'Trains', digits: 1 },
      { heading: 'Travel time', unit: 's', digits: 1 },
      { heading: 'Riders', unit: 'persons' },
    ],
    rows: routes.map(({ id, track, trips, travelTime, persons }) => [
      String(id),
      track === 'median' ? 'Median' : 'Mixed traffic',
      trips.mean,
      estimateCell(travelTime),
      persons.mean,
    ]),
  };
}

/** None for a case without crossings or rail routes. */
export function railSections({ crossings, railRoutes }: RailFindings): Section[] {
  return [
    ...(crossings ? [{ title: 'Crossings and drawbridges', blocks: [crossingTable(crossings)] }] : []),
    ...(railRoutes ? [{ title: 'Light rail', blocks: [routeTable(railRoutes)] }] : []),
  ];
}
