import type { ByMovement, LinkRef, ParkingZone, Period, Streets } from '@corsim/trf';
import { MOVEMENTS } from '../../links.js';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, listed, printTable, words, type Column } from '../../text/table.js';
import { SENSOR } from './actuated-control.js';
import { percentsOf } from './street-links.js';

const PERCENTS = MOVEMENTS.map((movement, i): Column<{ shares: ByMovement }> => [
  `${words(movement)}|(PCT)`,
  ({ shares }) => percentsOf(shares)[i],
]);

function members(groups: readonly { id: number; links: LinkRef[] }[]): (LinkRef & { id: number })[] {
  return groups.flatMap(({ id, links }) => links.map((link) => ({ ...link, id })));
}

/** What is coded once, for the whole run. */
export function printStreetFeatures(out: Printer, streets: Streets): void {
  const shaped = streets.links.flatMap((link) => (link.geometry ? [{ ...link, ...link.geometry }] : []));
  printTable(out, 'INTERSECTION GEOMETRY', shaped, [
    LINK,
    ['LANE WIDTHS|(FT)', (row) => listed(row.laneWidths)],
    ['STOP LINE TO|CURB (FT)', (row) => row.stopLineSetback],
    ['SIGHT DISTANCE|(FT)', (row) => row.sightDistance],
    ['BEARING|(DEGREES)', (row) => row.bearing],
  ]);
  printTable(out, 'STREET SURVEILLANCE DETECTORS', streets.detectors, [
    LINK,
    ...SENSOR,
    ['STATION', (detector) => detector.station || undefined],
  ]);
  printTable(out, 'SHORT-TERM EVENTS', streets.shortEvents, [
    LINK,
    ['EVENTS|PER HOUR', (events) => events.perHour],
    ['MEAN DURATION|(SEC)', (events) => events.meanSeconds],
  ]);
  printTable(out, 'LONG-TERM EVENTS', streets.longEvents, [
    LINK,
    ['LANE', (event) => event.lane],
    ['START|(SEC)', (event) => event.startSeconds],
    ['DURATION|(SEC)', (event) => event.durationSeconds],
    ['FT FROM|UPST. NODE', (event) => event.position ?? 'MID-LINK'],
    ['LENGTH|(FT)', (event) => event.length],
  ]);
  printTable(out, 'SECTIONS', members(streets.sections), [['SECTION', (row) => row.id], LINK]);
  printTable(out, 'INTERCHANGES', members(streets.interchanges), [['INTERCHANGE', (row) => row.id], LINK]);
}

function zone(parking: ParkingZone | undefined): string | undefined {
  return parking && `${parking.setback}-${parking.setback + parking.length}`;
}

export function printStreetDemand(out: Printer, period: Period): void {
  const varying = period.turns.flatMap((turns) => turns.profile?.map((point) => ({ ...turns, ...point })) ?? []);
  printTable(out, 'TURNS THAT VARY WITHIN THE PERIOD', varying, [
    LINK,
    ['TIME|(SEC)', (row) => row.atSeconds],
    ...PERCENTS,
  ]);

  const conditional = period.conditionalTurns.flatMap((turns) =>
    Object.entries(turns.after).map(([entered, shares]) => ({ ...turns, entered, shares })),
  );
  printTable(out, 'CONDITIONAL TURNS', conditional, [LINK, ['ENTERED|BY', (row) => words(row.entered)], ...PERCENTS]);
  const removed = period.conditionalTurns.filter(({ after }) => Object.keys(after).length === 0);
  printTable(out, 'CONDITIONAL TURNS REMOVED', removed, [LINK]);

  printTable(out, 'TURN MULTIPLIERS BY VEHICLE TYPE', period.turnMultipliers, [
    LINK,
    ['VEHICLE|TYPE', (row) => row.vehicleType],
    ...MOVEMENTS.map((turn): Column<{ percents: ByMovement }> => [`${words(turn)}|(PCT)`, (row) => row.percents[turn]]),
  ]);

  const trips = period.interchangeTrips.flatMap((from) => from.destinations.map((to) => ({ ...from, to })));
  printTable(out, 'INTERCHANGE ORIGINS AND DESTINATIONS', trips, [
    ['INTERCHANGE', (row) => row.interchange],
    ['ORIGIN|LINK', (row) => linkLabel(row.origin)],
    ['DESTINATION|LINK', (row) => linkLabel(row.to)],
    ['MOVEMENT', (row) => words(row.to.movement)],
    ['PERCENT', (row) => row.to.percent],
  ]);

  const flows = period.sources.flatMap((source) => source.flow.map((point) => ({ ...source, ...point })));
  printTable(out, 'SOURCE AND SINK FLOWS', flows, [
    LINK,
    ['CENTROID', (row) => row.centroid],
    ['TIME|(SEC)', (row) => row.atSeconds],
    ['NET FLOW|(VEH/HOUR)', (row) => row.value],
  ]);

  printTable(out, 'PARKING', period.parking, [
    LINK,
    ['RIGHT CURB, FT|FROM STOP LINE', (parking) => zone(parking.right)],
    ['LEFT CURB, FT|FROM STOP LINE', (parking) => zone(parking.left)],
    ['MANEUVERS|PER HOUR', (parking) => parking.maneuversPerHour],
    ['MEAN DURATION|(SEC)', (parking) => parking.meanManeuverSeconds, 1],
  ]);
}
