import type { ByMovement, ParkingZone, Period } from '@corsim/scenario';
import { MOVEMENTS } from '../../network.js';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable, words, type Column } from '../../text/table.js';
import { percentsOf } from './street-links.js';

const PERCENTS = MOVEMENTS.map((movement, i): Column<{ shares: ByMovement }> =>
  column(`${words(movement)}|(PCT)`, ({ shares }) => percentsOf(shares)[i]),
);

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
