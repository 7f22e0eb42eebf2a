import type { ByMovement, ParkingZone, Period, TurnName } from '@corsim/scenario';
import { isDriveway, TURNS } from '@corsim/scenario/internal';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable, words, type Column } from '../../text/table.js';
import { percentOf } from './street-links.js';

/** CORSIM's four, and any other that one of the rows gives. */
const turnsIn = (rows: readonly ByMovement[]): TurnName[] =>
  TURNS.filter((turn) => rows.some((row) => row[turn] !== undefined));

const percents = (rows: readonly { shares: ByMovement }[]): Column<{ shares: ByMovement }>[] =>
  turnsIn(rows.map(({ shares }) => shares)).map((turn) =>
    column(`${words(turn)}|(PCT)`, ({ shares }) => percentOf(shares, turn)),
  );

function zone(parking: ParkingZone | undefined): string | undefined {
  return parking && `${parking.setback}-${parking.setback + parking.length}`;
}

export function printStreetDemand(out: Printer, period: Period): void {
  const varying = period.turns.flatMap((turns) => turns.profile?.map((point) => ({ ...turns, ...point })) ?? []);
  printTable(out, 'TURNS THAT VARY WITHIN THE PERIOD', varying, [
    LINK,
    column('TIME|(SEC)', (row) => row.atSeconds),
    ...percents(varying),
  ]);

  const conditional = period.conditionalTurns.flatMap((turns) =>
    Object.entries(turns.after).map(([entered, shares]) => ({ ...turns, entered, shares })),
  );
  printTable(out, 'CONDITIONAL TURNS', conditional, [
    LINK,
    column('ENTERED|BY', (row) => words(row.entered)),
    ...percents(conditional),
  ]);
  const removed = period.conditionalTurns.filter(({ after }) => Object.keys(after).length === 0);
  printTable(out, 'CONDITIONAL TURNS REMOVED', removed, [LINK]);

  printTable(out, 'TURN MULTIPLIERS BY VEHICLE TYPE', period.turnMultipliers, [
    LINK,
    column('VEHICLE|TYPE', (row) => row.vehicleType),
    ...turnsIn(period.turnMultipliers.map((row) => row.percents)).map((turn): Column<{ percents: ByMovement }> =>
      column(`${words(turn)}|(PCT)`, (row) => row.percents[turn] ?? 100),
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
    ...(period.sources.some(isDriveway)
      ? [
          column<(typeof flows)[number]>('SIDE', (row) => (isDriveway(row) ? words(row.side ?? 'right') : undefined)),
          column<(typeof flows)[number]>('FT FROM|UPST. NODE', (row) => row.position),
        ]
      : []),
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
