import type { ByMovement, LinkRef, ParkingZone, Period, Streets } from '@corsim/trf';
import { MOVEMENTS } from '../../links.js';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, listed, printTable, words, type Column } from '../../text/table.js';
import { SENSOR } from './actuated-control.js';
import { percentsOf } from './street-links.js';

const PERCENTS = MOVEMENTS.map((movement, i): Column<{ shares: ByMovement }> =>
  column(`${words(movement)}|(PCT)`, ({ shares }) => percentsOf(shares)[i]),
);

function members(groups: readonly { id: number; links: LinkRef[] }[]): (LinkRef & { id: number })[] {
  return groups.flatMap(({ id, links }) => links.map((link) => ({ ...link, id })));
}

/** What is coded once, for the whole run. */
export function printStreetFeatures(out: Printer, streets: Streets): void {
  const shaped = streets.links.flatMap((link) => (link.geometry ? [{ ...link, ...link.geometry }] : []));
  printTable(out, 'INTERSECTION GEOMETRY', shaped, [
    LINK,
    column('LANE WIDTHS|(FT)', (row) => listed(row.laneWidths)),
    column('STOP LINE TO|CURB (FT)', (row) => row.stopLineSetback),
    column('SIGHT DISTANCE|(FT)', (row) => row.sightDistance),
    column('BEARING|(DEGREES)', (row) => row.bearing),
  ]);
  printTable(out, 'STREET SURVEILLANCE DETECTORS', streets.detectors, [
    LINK,
    ...SENSOR,
    column('STATION', (detector) => detector.station || undefined),
  ]);
  printTable(out, 'SHORT-TERM EVENTS', streets.shortEvents, [
    LINK,
    column('EVENTS|PER HOUR', (events) => events.perHour),
    column('MEAN DURATION|(SEC)', (events) => events.meanSeconds),
  ]);
  printTable(out, 'LONG-TERM EVENTS', streets.longEvents, [
    LINK,
    column('LANE', (event) => event.lane),
    column('START|(SEC)', (event) => event.startSeconds),
    column('DURATION|(SEC)', (event) => event.durationSeconds),
    column('FT FROM|UPST. NODE', (event) => event.position ?? 'MID-LINK'),
    column('LENGTH|(FT)', (event) => event.length),
  ]);
  printTable(out, 'SECTIONS', members(streets.sections), [column('SECTION', (row) => row.id), LINK]);
  printTable(out, 'INTERCHANGES', members(streets.interchanges), [column('INTERCHANGE', (row) => row.id), LINK]);
}

function zone(parking: ParkingZone | undefined): string | undefined {
  return parking && `${parking.setback}-${parking.setback + parking.length}`;
}

export function printStreetDemand(out: Printer, period: Period): void {
  const varying = period.turns.flatMap((turns) => turns.profile?.map((point) => ({ ...turns, ...point })) ?? []);
  printTable(out, 'TURNS THAT VARY WITHIN THE PERIOD', varying, [
    LINK,
    column('TIME|(SEC)', (row) => row.atSeconds),
    ...PERCENTS,
  ]);

  const conditional = period.conditionalTurns.flatMap((turns) =>
    Object.entries(turns.after).map(([entered, shares]) => ({ ...turns, entered, shares })),
  );
  printTable(out, 'CONDITIONAL TURNS', conditional, [
    LINK,
    column('ENTERED|BY', (row) => words(row.entered)),
    ...PERCENTS,
  ]);
  const removed = period.conditionalTurns.filter(({ after }) => Object.keys(after).length === 0);
  printTable(out, 'CONDITIONAL TURNS REMOVED', removed, [LINK]);

  printTable(out, 'TURN MULTIPLIERS BY VEHICLE TYPE', period.turnMultipliers, [
    LINK,
    column('VEHICLE|TYPE', (row) => row.vehicleType),
    ...MOVEMENTS.map((turn): Column<{ percents: ByMovement }> =>
      column(`${words(turn)}|(PCT)`, (row) => row.percents[turn]),
    ),
  ]);

  const trips = period.interchangeTrips.flatMap((from) => from.destinations.map((to) => ({ ...from, to })));
  printTable(out, 'INTERCHANGE ORIGINS AND DESTINATIONS', trips, [
    column('INTERCHANGE', (row) => row.interchange),
    column('ORIGIN|LINK', (row) => linkLabel(row.origin)),
    column('DESTINATION|LINK', (row) => linkLabel(row.to)),
    column('MOVEMENT', (row) => words(row.to.movement)),
    column('PERCENT', (row) => row.to.percent),
  ]);

  const flows = period.sources.flatMap((source) => source.flow.map((point) => ({ ...source, ...point })));
  printTable(out, 'SOURCE AND SINK FLOWS', flows, [
    LINK,
    column('CENTROID', (row) => row.centroid),
    column('TIME|(SEC)', (row) => row.atSeconds),
    column('NET FLOW|(VEH/HOUR)', (row) => row.value),
  ]);

  printTable(out, 'PARKING', period.parking, [
    LINK,
    column('RIGHT CURB, FT|FROM STOP LINE', (parking) => zone(parking.right)),
    column('LEFT CURB, FT|FROM STOP LINE', (parking) => zone(parking.left)),
    column('MANEUVERS|PER HOUR', (parking) => parking.maneuversPerHour),
    column('MEAN DURATION|(SEC)', (parking) => parking.meanManeuverSeconds, 1),
  ]);
}
