import type { Period, Transit } from '@corsim/scenario';
import type { Printer } from '../../text/printer.js';
import { LINK, column, listed, printTable, yesOrNo } from '../../text/table.js';

export function printTransit(out: Printer, { stations, routes }: Transit): void {
  printTable(out, 'BUS STATIONS', stations, [
    column('STATION', (station) => station.id),
    LINK,
    column('SETBACK|(FT)', (station) => station.setback),
    column('CAPACITY|(BUSES)', (station) => station.capacity),
    column('IN A|BAY', (station) => yesOrNo(station.bay)),
    column('TURN|POCKET', (station) => yesOrNo(station.turnPocket)),
    column('DWELL|TYPE', (station) => station.dwellDistribution),
  ]);
  printTable(out, 'BUS ROUTES', routes, [
    column('ROUTE', (route) => route.id),
    column('NODES', (route) => listed(route.nodes)),
    column('STATIONS', (route) => listed(route.stations)),
  ]);
}

export function printBusService(out: Printer, period: Period): void {
  printTable(out, 'BUS DWELL TIMES', period.busDwells, [
    column('STATION', (dwell) => dwell.station),
    column('MEAN DWELL|(SEC)', (dwell) => dwell.meanSeconds),
    column('BYPASS|(PCT)', (dwell) => dwell.bypassPercent),
  ]);
  printTable(out, 'BUS HEADWAYS', period.busHeadways, [
    column('ROUTE', (headway) => headway.route),
    column('HEADWAY|(SEC)', (headway) => headway.seconds),
    column('OFFSET|(SEC)', (headway) => headway.offset),
  ]);
}
