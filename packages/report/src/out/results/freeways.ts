import type { LaneDescription, Results } from '@corsim/txd';
import { isRoad, linksOf, type LinkRow } from '../../rows.js';
import { format, linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';

export function freewayKind(link: LinkRow): string {
  return link.isRamp ? 'RAMP' : 'FRWY';
}

const LINK_ROW = format('%11s%6d%6d%5d%6d%6.1f%7.1f%8.1f%8.1f%6.1f%6.1f%6.2f%6.2f%6.2f%9.1f%9.1f%12.2f   %4s');

function linkRow(results: Results, link: LinkRow): string {
  const v = results.freewayLink(link.row);
  return LINK_ROW(
    linkLabel(link),
    v.VehiclesEnteringLink,
    v.VehiclesExitingLink,
    v.LaneChangesTotal,
    v.ContentCurrent,
    v.ContentAverage,
    v.TravelDistanceTotal,
    v.TravelTimeTotal,
    v.TravelTimePerVehicle,
    v.DesiredMoveTimePerVehicle,
    v.DesiredDelayPerVehicle,
    v.DesiredMoveTimeRatio,
    v.TravelTimePerDistanceTraveled,
    v.DesiredDelayPerDistanceTraveled,
    v.VolumePerLane,
    v.DensityPerLane,
    v.SpeedAverage,
    freewayKind(link),
  );
}

const LANE_ROW = format(`%11s%5d%6s%8d%6d%6d%8.1f%10.1f${'%7.1f'.repeat(6)}%9.2f`);

function laneRow(results: Results, link: LinkRow, { number, isHov }: LaneDescription): string {
  const v = results.freewayLane(link.row, number);
  return LANE_ROW(
    linkLabel(link),
    number,
    ...(isHov ? ['HOV', v.VehiclesEnteringHOVLane, v.VehiclesExitingHOVLane] : ['SOV', '---', '---']),
    v.ContentCurrent,
    v.Volume,
    isHov ? v.ViolatorVolume : '-----',
    v.TravelTimePerVehicle,
    v.MoveTimePerVehicle,
    v.DelayTravelAverage,
    v.PersonTravelTimeTotal,
    v.PersonMoveTimeTotal,
    v.PersonDelayPerPerson,
    v.SpeedAverage,
  );
}

const TRAVEL = format('              VEHICLE-MILES = %8.1f, VEHICLE-MINUTES = %8.1f, MOVING/TOTAL TRIP TIME = %5.3f,');
const CONTENT = format('                AVERAGE CONTENT = %8.1f, CURRENT CONTENT = %8.1f, SPEED(MPH) = %6.2f,');
const DELAY = format(
  '             TOTAL DELAY (VEH-MIN) = %9.2f, TRAVEL TIME (MIN)/VEH-MILE = %6.2f, DELAY TIME (MIN)/ VEH-MILE = %6.2f',
);

export function printFreewayResults(out: Printer, title: string, results: Results): void {
  const links = linksOf(results, 'freeway').filter(isRoad);
  out.block(`
1
                                           ${title}
                                       -----------------------------------------------------

                                                        LINK STATISTICS


                                                                                    VEH-MIN/
                                                          SECONDS/VEHICLE           VEH-MILE
                                                         ------------------       -----------
              VEHICLES  LANE  CURR  AVG    VEH-    VEH-   TOTAL  MOVE DELAY                     VOLUME    DENSITY    SPEED    LINK
   LINK       IN   OUT  CHNG  CONT  CONT  MILES    MIN    TIME   TIME  TIME  M/T  TOTAL DELAY   VPHPL     VPMPL      MILE/HR  TYPE
----------- ----- ----- ---- ----- ----- ------- ------- ------ ----- ----- ----- ----- -----   -------   --------  --------- ----`);
  for (const link of links) out.print('', linkRow(results, link));

  const total = results.freewaySubnetwork();
  out.block(`


                                               NETWORK STATISTICS

${TRAVEL(total.TravelDistanceTotal, total.TravelTimeTotal, total.MoveTimePerTravelTimeRatio)}

${CONTENT(total.ContentAverage, total.ContentCurrent, total.SpeedAverage)}

${DELAY(total.DelayTravelTotal, total.TravelTimePerDistanceTraveled, total.DelayTravelPerDistanceTraveled)}


                                                  LINK STATISTICS BY LANE

                                         (SOME STATISTICS APPLY TO HOV LANES ONLY)

                                                                  SEC./VEHICLE         SEC./PERSON
                                                               ------------------   -----------------
                           VEHICLES   CURR  VOLUME  VOLUME OF  TOTAL  MOVE  DELAY   TOTAL  MOVE  DELAY   SPEED
   LINK      LANE  TYPE    IN   OUT   CONT  VEH/HR  VIOLATORS  TIME   TIME   TIME   TIME   TIME   TIME  MILES/HR
-----------  ----  ----  ----- ----- -----  ------   -------   ----   ----   ----   ----   ----   ----  --------`);
  for (const link of links) out.print(...link.lanes.map((lane) => laneRow(results, link, lane)), ' ');
  out.print('');
}
