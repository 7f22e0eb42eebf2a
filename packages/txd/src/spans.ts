import type { RunDescription } from './description.js';
import { movementRowCount } from './movements.js';
import {
  BoothTotal,
  BusRouteTotal,
  BusStationTotal,
  CrossingTotal,
  CrosswalkTotal,
  DetectorTotal,
  DrivewayTotal,
  FuelTotal,
  LaneTotal,
  LinkTotal,
  MedianTotal,
  MeterTotal,
  MovementTotal,
  PhaseTotal,
  PriorityTotal,
  RoundaboutLaneTotal,
  VEHICLE_TYPE_SLOTS,
  type Totals,
} from './totals.js';

type TableName = Exclude<keyof Totals, 'seconds'>;

const COLUMNS: Record<TableName, { readonly width: number }> = {
  movements: MovementTotal,
  links: LinkTotal,
  lanes: LaneTotal,
  fuel: FuelTotal,
  detectors: DetectorTotal,
  phases: PhaseTotal,
  priorities: PriorityTotal,
  meters: MeterTotal,
  busRoutes: BusRouteTotal,
  busStations: BusStationTotal,
  tollPlazas: BoothTotal,
  tollBooths: BoothTotal,
  tollPayments: BoothTotal,
  weighStations: BoothTotal,
  crosswalks: CrosswalkTotal,
  crossings: CrossingTotal,
  roundaboutLanes: RoundaboutLaneTotal,
  driveways: DrivewayTotal,
  medians: MedianTotal,
};

/** An optional table that `table` does not give is left out. */
function buildTotals(seconds: number, table: (name: TableName) => Float64Array | undefined): Totals {
  const tables = Object.keys(COLUMNS)
    .map((name) => [name, table(name as TableName)])
    .filter(([, values]) => values);
  return { seconds, ...(Object.fromEntries(tables) as Record<TableName, Float64Array>) };
}

/** Zeroed tables of the right sizes for a run. */
export function emptyTotals(description: RunDescription): Totals {
  const { links } = description;
  const rows: Record<TableName, number | undefined> = {
    movements: movementRowCount(links),
    links: links.length,
    lanes: links.flatMap((link) => link.lanes).reduce((count, lane) => Math.max(count, lane.row + 1), 0),
    fuel: links.length * VEHICLE_TYPE_SLOTS,
    detectors: description.detectors.length,
    phases: description.phases.length,
    priorities: description.priorities?.length,
    meters: description.meters.length,
    busRoutes: description.busRoutes.length,
    busStations: description.busStations.length,
    tollPlazas: description.tollPlazas?.length,
    tollBooths: description.tollBooths?.length,
    tollPayments: description.tollPayments?.length,
    weighStations: description.weighStations?.length,
    crosswalks: description.crosswalks?.length,
    crossings: description.crossings?.length,
    roundaboutLanes: description.roundaboutLanes?.length,
    driveways: description.driveways?.length,
    medians: description.medians?.length,
  };
  return buildTotals(0, (name) =>
    rows[name] === undefined ? undefined : new Float64Array(rows[name] * COLUMNS[name].width),
  );
}

export function copyTotals(totals: Totals): Totals {
  return buildTotals(totals.seconds, (name) => totals[name]?.slice());
}

/** The totals of the span between two moments. Sums are differences; `now…` and `maxQueue…` columns come from its end. */
export function totalsBetween(start: Totals, end: Totals): Totals {
  return buildTotals(end.seconds - start.seconds, (name) => {
    const { width, ...columns } = COLUMNS[name];
    const before = start[name];
    const span = end[name]?.slice();
    if (!before || !span) return span;
    for (const [column, first] of Object.entries<number>(columns)) {
      if (/^(now|maxQueue)/.test(column)) continue;
      for (let at = first; at < span.length; at += width) span[at] -= before[at];
    }
    return span;
  });
}
