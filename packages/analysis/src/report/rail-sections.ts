import type { Section, Table } from '@corsim/pages';
import { linkName } from '@corsim/scenario/internal';
import { estimateCell } from '../wording.js';
import type { CrossingFinding, RailFindings } from './rail-findings.js';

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

function routeTable({ railRoutes = [], busRoutes = [] }: RailFindings): Table {
  const routes = [
    ...railRoutes.map((each) => ({
      ...each,
      by: `Trains in ${each.track === 'median' ? 'a median' : 'mixed traffic'}`,
    })),
    ...busRoutes.map((each) => ({ ...each, by: each.fleet === undefined ? 'Buses' : `Fleet “${each.fleet}”` })),
  ].sort((a, b) => a.id - b.id);
  return {
    title: 'Travel time, by route',
    sheet: 'Transit routes',
    note: 'Of the vehicles that finished the route in the whole run, dwells included.',
    columns: [
      { heading: 'Route', isKey: true },
      { heading: 'Run by' },
      { heading: 'Trips', digits: 1 },
      { heading: 'Travel time', unit: 's', digits: 1 },
      { heading: 'Riders', unit: 'persons' },
    ],
    rows: routes.map(({ id, by, trips, travelTime, persons }) => [
      String(id),
      by,
      trips.mean,
      estimateCell(travelTime),
      persons.mean,
    ]),
  };
}

/** None for a case without crossings or transit routes. */
export function railSections(findings: RailFindings): Section[] {
  const { crossings, railRoutes, busRoutes } = findings;
  return [
    ...(crossings ? [{ title: 'Crossings and drawbridges', blocks: [crossingTable(crossings)] }] : []),
    ...(railRoutes || busRoutes ? [{ title: 'Transit routes', blocks: [routeTable(findings)] }] : []),
  ];
}
