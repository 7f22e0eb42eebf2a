import type { Results, ValuesOf } from '@corsim/txd';
import type { StreetRow } from '../../rows.js';
import { format, linkLabel } from '../../text/format.js';
import { pagesOf, type Printer } from '../../text/printer.js';

/** The two lines that say which span a table covers. */
interface Title {
  name: string;
  elapsed: string;
}

/** Entry links count towards a page even in the tables that leave them out. */
const LINKS_PER_PAGE = 45;

function printTitle(out: Printer, { name, elapsed }: Title, newPage = '1'): void {
  out.print(newPage + ' '.repeat(43) + name, '', ' '.repeat(23) + elapsed, '', '');
}

/** CORSIM cuts off the fraction of a volume or a percentage. The margin keeps 2499.9999999 from losing a vehicle. */
function truncated(value: number): number {
  return Math.floor(value + 1e-6);
}

const TRAVEL_HEADING = `
                                VEHICLE MINUTES    RATIO   MINUTES/MILE    -------- SECONDS / VEHICLE  --------- - AVERAGE VALUES -
                 VEHICLE      MOVE   DELAY   TOTAL MOVE/   TOTAL   DELAY   TOTAL   DELAY  CONTROL  QUEUE   STOP* STOPS  VOL SPEED
    LINK       MILES TRIPS    TIME    TIME    TIME TOTAL    TIME    TIME    TIME    TIME   DELAY   DELAY    TIME   (%)  VPH   MPH
    ----       -----------    -------------------- -----   -------------   ------------------------------------- -------------------
`;
const TRAVEL_ROW = format(` %11s%8.2f%6d${'%8.1f'.repeat(3)}%6.2f%8.2f%8.2f${'%8.1f'.repeat(5)}%5d%5d%8.1f`);
const ENTRY_ROW = format(' %11s%14d%96d');
const TRAVEL_TOTAL = format(`%12s%8.2f%6d${'%8.2f'.repeat(3)}%6.2f${'%8.2f'.repeat(7)}%7.1f%12.1f`);

/** The printed report shows no negative delay. */
function travelCells(v: ValuesOf<'streetLink'> | ValuesOf<'streetSubnetwork'>): number[] {
  return [
    v.TravelDistanceTotal,
    v.Trips,
    Math.min(v.MoveTimeTotal, v.TravelTimeTotal),
    Math.max(0, v.DelayTravelTotal),
    v.TravelTimeTotal,
    Math.min(1, v.MoveTimePerTravelTimeRatio),
    v.TravelTimePerDistanceTraveled,
    Math.max(0, v.DelayTravelPerDistanceTraveled),
    v.TravelTimePerVehicle,
    Math.max(0, v.DelayTravelPerVehicle),
    v.DelayControlPerVehicle,
    v.DelayQueuePerVehicle,
    v.DelayStopPerVehicle,
  ];
}

function travelRow(results: Results, link: StreetRow): string {
  const v = link.values;
  if (!v) {
    const entry = results.entry(link.row);
    return ENTRY_ROW(linkLabel(link), entry.Trips, truncated(entry.Volume));
  }
  return TRAVEL_ROW(
    linkLabel(link),
    ...travelCells(v),
    truncated(v.StoppedVehiclesPercent),
    truncated(v.Volume),
    v.SpeedAverage,
  );
}

export function printStreetTravel(out: Printer, title: Title, results: Results, links: readonly StreetRow[]): void {
  pagesOf(links, LINKS_PER_PAGE).forEach((page, number) => {
    if (number > 0) {
      out.block(`

          * QUEUE AND STOP TIME PER VEHICLE ARE THE LINK'S TOTALS SHARED AMONG THE VEHICLES THAT HAVE
            LEFT IT AND THOSE THAT ARE STILL ON IT.

`);
    }
    printTitle(out, title);
    out.block(TRAVEL_HEADING);
    for (const link of page) out.print(travelRow(results, link));
  });
  const total = results.streetSubnetwork();
  out.print(TRAVEL_TOTAL('0SUBNETWORK=', ...travelCells(total), total.StoppedVehiclesPercent, total.SpeedAverage));
  out.block(`
                             -- VEHICLE - HOURS --                           --- MINUTES / VEHICLE-TRIP ---     PER
                                                                                                               TRIP
`);
}

const QUEUE_HEADING = `
                 VEH-MINS *    AVERAGE   -- CONGESTION --    ------------     Q U E U E    L E N G T H  (VEHICLE)     ------------    NUMBER
               QUEUE    STOP  OCCUPANCY   STORAGE   PHASE            AVERAGE QUEUE BY LANE **              MAXIMUM QUEUE BY LANE     OF LANE
    LINK        TIME    TIME  (VEHICLE)    (%)    FAILURE     1     2     3     4     5     6     7      1   2   3   4   5   6   7   CHANGES
    ----       -------------  ---------  ----------------     -     -     -     -     -     -     -      -   -   -   -   -   -   -
`;
const QUEUE_ROW = format(` %11s%8.1f%8.1f%9.1f%9.1f%9d  ${'%6d'.repeat(7)}   ${'%4d'.repeat(7)}%8d`);
const QUEUE_TOTAL = format('%12s%8.1f%8.1f%9.1f%9.1f%9d%83d');

function queueCells(v: ValuesOf<'streetLink'> | ValuesOf<'streetSubnetwork'>): number[] {
  return [v.DelayQueueTotal, v.DelayStopTotal, v.ContentAverage, v.StorageNominalPercent, v.PhaseFailuresTotal];
}

export function printStreetQueues(out: Printer, title: Title, results: Results, links: readonly StreetRow[]): void {
  pagesOf(links, LINKS_PER_PAGE).forEach((page, number) => {
    if (number > 0) out.print('');
    printTitle(out, title);
    out.block(QUEUE_HEADING);
    for (const link of page) {
      if (!link.values) continue;
      const means = link.byLane.map((lane) => lane?.VehiclesInQueue ?? 0);
      const longest = link.byLane.map((lane) => lane?.MaximumVehiclesInQueue ?? 0);
      out.print(
        QUEUE_ROW(linkLabel(link), ...queueCells(link.values), ...means, ...longest, link.values.LaneChangesTotal),
      );
    }
  });
  const total = results.streetSubnetwork();
  out.print(QUEUE_TOTAL('0SUBNETWORK=', ...queueCells(total), total.LaneChangesTotal));
  out.block(`

                              *  VEHICLES STILL ON THE LINK ARE INCLUDED.
                              ** A MEAN OVER ALL THE TIME THAT THE TABLE COVERS.


`);
}

const DISCHARGE_ROW = format(`%11s ${'%11d%6d'.repeat(7)}`);

export function printDischarge(out: Printer, title: Title, links: readonly StreetRow[]): void {
  out.print('1');
  printTitle(out, title, '');
  out.block(`
                                        DISCHARGE BY LANE

                     LANE 1           LANE 2           LANE 3           LANE 4           LANE 5           LANE 6           LANE 7
    LINK            VEH   VPH        VEH   VPH        VEH   VPH        VEH   VPH        VEH   VPH        VEH   VPH        VEH   VPH 
    ----            ---   ---        ---   ---        ---   ---        ---   ---        ---   ---        ---   ---        ---   ---
`);
  for (const link of links) {
    if (link.isEntry) continue;
    const cells = link.byLane.flatMap((lane) =>
      lane ? [lane.VehiclesDischargedTotal, truncated(lane.VehiclesDischargedPerHour)] : [0, 0],
    );
    out.print(DISCHARGE_ROW(linkLabel(link), ...cells));
  }
  out.print('', '', '', '');
}

const PERSON_ROW = format('%34s%15.1f%21.1f%20.1f%22.1f');

export function printPersons(out: Printer, links: readonly StreetRow[]): void {
  // CORSIM's first page of this table is one link shorter than the rest.
  for (const page of pagesOf([undefined, ...links], LINKS_PER_PAGE)) {
    out.block(`
1                                                NETSIM PERSON MEASURES OF EFFECTIVENESS


                           LINK             PERSON              PERSON               DELAY            TRAVEL TIME
                                             MILE                TRIPS             PERSON-MIN          PERSON-MIN
`);
    for (const link of page) {
      const v = link?.values;
      if (!v) continue;
      out.print(
        PERSON_ROW(
          linkLabel(link),
          v.PersonTravelDistanceTotal,
          v.PersonTripsTotal,
          v.PersonDelayTotal,
          v.PersonTravelTimeTotal,
        ),
      );
    }
    out.print('');
  }
  out.print('');
}
