import type { Model, Results } from '@corsim/txd';
import { movementsWithTotals } from '@corsim/txd/internal';
import { hasTraffic, isBackedUp, isRoad, linksOf } from '../../rows.js';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, listed, printTable, words, type Column } from '../../text/table.js';
import { printAccess } from './access.js';
import { measures } from './measures.js';
import { printPriority } from './priority.js';
import { printRoundaboutLanes } from './roundabouts.js';

/** In this file `span` begins a title: `CUMULATIVE`, or `TIME PERIOD 2 SPECIFIC`. */
export function printMovements(out: Printer, span: string, results: Results): void {
  const rows = linksOf(results, 'street')
    .filter(isRoad)
    .flatMap((link) =>
      movementsWithTotals(results.description.links[link.row]).map((movement) => ({
        ...link,
        movement,
        values: results.streetMovement(link.row, movement),
      })),
    )
    .filter(hasTraffic);
  printTable(out, `${span} MOVEMENT-SPECIFIC STREET STATISTICS`, rows, [
    LINK,
    column('MOVEMENT', (row) => words(row.movement)),
    ...measures<'streetMovement'>(
      ['VEHICLE|MILES', 'TravelDistanceTotal', 2],
      ['TRIPS', 'Trips'],
      ['VOL|VPH', 'Volume'],
      ['MOVE|VEH-MIN', 'MoveTimeTotal', 1],
      ['DELAY|VEH-MIN', 'DelayTravelTotal', 1],
      ['TOTAL|VEH-MIN', 'TravelTimeTotal', 1],
      ['TOTAL|SEC/VEH', 'TravelTimePerVehicle', 1],
      ['DELAY|SEC/VEH', 'DelayTravelPerVehicle', 1],
      ['CONTROL|SEC/VEH', 'DelayControlPerVehicle', 1],
      ['QUEUE|SEC/VEH', 'DelayQueuePerVehicle', 1],
      ['STOP|SEC/VEH', 'DelayStopPerVehicle', 1],
      ['STOPS|(%)', 'StoppedVehiclesPercent'],
      ['SPEED|MPH', 'SpeedAverage', 1],
    ),
  ]);
}

export function printStreetFacilities(out: Printer, span: string, results: Results): void {
  printTable(out, `${span} SECTION STATISTICS`, results.all('section'), [
    column('SECTION', ({ id }) => id.section),
    ...measures<'section'>(
      ['VEHICLE|MILES', 'TravelDistanceTotal', 2],
      ['TRIPS', 'Trips'],
      ['DELAY|VEH-MIN', 'DelayTravelTotal', 1],
      ['TOTAL|VEH-MIN', 'TravelTimeTotal', 1],
      ['TRAVEL TIME|SEC/VEH', 'TravelTimePerVehicle', 1],
      ['CONTROL DELAY|SEC/VEH', 'DelayControlPerVehicle', 1],
      ['STOPS|PER TRIP', 'StopsPerTrip', 2],
      ['AVERAGE|CONTENT', 'ContentAverage', 1],
      ['SPEED|MPH', 'SpeedAverage', 1],
    ),
  ]);
  printTable(out, `${span} ACTUATED PHASE STATISTICS`, results.all('phase'), [
    column('NODE', ({ id }) => id.node),
    column('PHASE', ({ id }) => id.phase),
    ...measures<'phase'>(
      ['GREENS', 'Greens'],
      ['MEAN GREEN|(SEC)', 'GreenTimeAverage', 1],
      ['GREEN|(% OF TIME)', 'GreenPercent', 1],
      ['GAP-OUTS', 'GapOuts'],
      ['MAX-OUTS', 'MaxOuts'],
      ['FORCE-OFFS', 'ForceOffs'],
      ['SKIPS', 'Skips'],
      ['WALKS', 'Walks'],
    ),
  ]);
  printPriority(out, span, results);
  printRoundaboutLanes(out, span, results);
  printTable(out, `${span} CROSSWALK STATISTICS`, results.all('crosswalk'), [
    column('NODE', ({ id }) => id.node),
    column('LEG TO|NODE', ({ id }) => id.leg),
    ...measures<'crosswalk'>(
      ['PEDESTRIANS|CROSSED', 'Pedestrians'],
      ['VOLUME|PER HOUR', 'Volume'],
      ['TOTAL DELAY|(PERSON-MIN)', 'DelayTotal', 1],
      ['MEAN DELAY|(SEC)', 'DelayPerPedestrian', 1],
      ['WAITING|NOW', 'PedestriansWaiting'],
    ),
  ]);
  printAccess(out, span, results);
  printDetectors(out, `${span} STREET DETECTOR STATISTICS`, results, 'street', false);
}

export function printFreewayFacilities(out: Printer, span: string, results: Results): void {
  printDetectors(out, `${span} FREEWAY DETECTOR STATISTICS`, results, 'freeway', false);
  printDetectors(out, `${span} FREEWAY DATA STATION STATISTICS`, results, 'freeway', true);
  const { meters, links } = results.description;
  const rows = meters.map(({ node, link }, place) => ({ ...links[link], node, values: results.meter(place) }));
  printTable(out, `${span} RAMP METER STATISTICS`, rows, [
    column('NODE', (row) => row.node),
    LINK,
    ...measures<'meter'>(
      ['MINUTES|ACTIVE', 'ActiveTimeTotal', 1],
      ['GREENS', 'Greens'],
      ['VEHICLES', 'VehiclesDischarged'],
      ['VOLUME|VPH', 'Volume'],
      ['RAN THE|RED', 'RedRunners'],
      ['HOV|BYPASS', 'VehiclesBypassed'],
      ['MEAN HEADWAY|(SEC)', 'HeadwayAverage', 1],
      ['HEADWAY NOW|(SEC)', 'HeadwayCurrent', 1],
    ),
  ]);
}

function printDetectors(out: Printer, title: string, results: Results, model: Model, dataStations: boolean): void {
  const { detectors, links } = results.description;
  const rows = detectors.flatMap((detector, place) =>
    links[detector.link].model === model && (detector.kind === 'dataStation') === dataStations
      ? [{ ...detector, number: place + 1, values: results.detector(place) }]
      : [],
  );
  type Row = (typeof rows)[number];
  const signal: Column<Row> = column('PHASE', (row) => row.signal?.phase);
  printTable(out, title, rows, [
    column('DETECTOR', (row) => row.number),
    column('LINK', (row) => linkLabel(links[row.link])),
    column('LANES', (row) => listed(row.lanes)),
    column('FT FROM|UPST. NODE', (row) => row.position),
    column('TYPE', (row) => words(row.kind)),
    column('STATION', (row) => row.station || undefined),
    ...(model === 'street' ? [signal] : []),
    ...measures<'detector'>(['COUNT', 'Count'], ['VOLUME|VPH', 'Volume']),
    // A data station is a line across the road, which nothing can occupy.
    ...(dataStations
      ? []
      : measures<'detector'>(['ON TIME|(SEC)', 'OnTime', 1], ['OCCUPANCY|(%)', 'OccupancyPercent', 1])),
    ...measures<'detector'>(['SPEED|MPH', 'SpeedAverage', 1], ['HEADWAY|(SEC)', 'HeadwayAverage', 1]),
  ]);
}

export function printBuses(out: Printer, span: string, results: Results): void {
  const { busRoutes, busStations, links } = results.description;
  if (busRoutes.length === 0) return;
  printTable(out, `${span} BUS ROUTE STATISTICS`, results.all('busRoute'), [
    column('ROUTE', ({ id }) => id.route),
    ...measures<'busRoute'>(
      ['BUS|TRIPS', 'Trips'],
      ['TOTAL TRAVEL TIME|(BUS-MIN)', 'TravelTimeTotal', 1],
      ['MEAN TRAVEL TIME|(SEC/BUS)', 'TravelTime', 1],
      ['PERSON|TRIPS', 'PersonTrips'],
      ['PERSON TRAVEL TIME|(PERSON-MIN)', 'PersonTravelTime', 1],
    ),
  ]);
  const stations = busStations.map(({ id, link }, place) => ({
    ...links[link],
    id,
    values: results.busStation(place),
  }));
  printTable(out, `${span} BUS STATION STATISTICS`, stations, [
    column('STATION', (row) => row.id),
    LINK,
    ...measures<'busStation'>(
      ['BUSES|SERVICED', 'BusesServicedTotal'],
      ['TOTAL DWELL|(BUS-MIN)', 'DwellTimeTotal', 1],
      ['MEAN DWELL|(SEC)', 'DwellTimeAverage', 1],
      ['EMPTY|(MIN)', 'EmptyTimeTotal', 1],
      ['CAPACITY EXCEEDED|(MIN)', 'CapacityExceededTimeTotal', 1],
    ),
  ]);
  const served = links
    .flatMap((link, row) => (isRoad(link) ? [{ ...link, values: results.link(row) }] : []))
    .filter(({ values }) => values.BusTrips > 0);
  printTable(out, `${span} BUS LINK STATISTICS`, served, [
    LINK,
    column('BUS|TRIPS', ({ values }) => values.BusTrips),
    column('PERSON|TRIPS', ({ values }) => values.BusPersonTrips),
    column('TRAVEL TIME|(BUS-MIN)', ({ values }) => values.BusTravelTimeTotal, 1),
    column('DELAY|(BUS-MIN)', ({ values }) => values.BusDelayTotal, 1),
    column('MOVE/|TOTAL', ({ values }) => values.BusMoveTimePerTravelTimeRatio, 2),
    column('SPEED|MPH', ({ values }) => values.BusSpeedAverage, 1),
    column('BUSES THAT|STOPPED', ({ values }) => values.BusesThatStopped),
  ]);
}

/** Link delay leaves out the time spent waiting to enter, so a jammed entry gets a table of its own. */
export function printBackedUpEntries(out: Printer, span: string, results: Results): void {
  const rows = results.description.links
    .flatMap((link, row) => (link.isEntry ? [{ ...link, values: results.entry(row) }] : []))
    .filter(({ values }) => isBackedUp(values));
  printTable(out, `${span} STATISTICS OF CONGESTED ENTRIES`, rows, [
    LINK,
    ...measures<'entry'>(
      ['DEMAND|VPH', 'Demand'],
      ['SERVED|VPH', 'Volume'],
      ['VEHICLES|WAITING', 'VehiclesWaiting'],
      ['WAITING TIME|(VEH-MIN)', 'WaitingTimeTotal', 1],
    ),
  ]);
}
