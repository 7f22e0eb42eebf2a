import type { Streets } from '@corsim/scenario';
import { format, metres } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { isSame } from './defaults.js';

const VEHICLE_ROW = format('%24d%-2s%9.1f/%5.1f%12d%15.1f%12d%7d%7d%7d%9d');

export function printStreetVehicles(out: Printer, streets: Streets, usual: Streets): void {
  out.block(`


                                                NETSIM VEHICLE TYPE SPECIFICATIONS

                     VEHICLE      LENGTH      Q DSCHG HDWY                  FLEET COMPONENT PERCENTAGES    PERF.
                      TYPE     FEET/METERS    FACTOR (PCT)    AVG. OCCUP.    AUTO   TRUCK  CARPOOL  BUS    INDEX`);
  for (const type of streets.vehicleTypes) {
    const { auto, truck, carpool, bus } = type.fleetPercents;
    const mark = usual.vehicleTypes.some((other) => isSame(type, other)) ? '**' : '';
    const size = [type.length, metres(type.length)];
    out.print(
      VEHICLE_ROW(
        type.id,
        mark,
        ...size,
        type.headwayPercent,
        type.occupancy,
        auto,
        truck,
        carpool,
        bus,
        type.performanceIndex,
      ),
    );
  }
  out.print(' ');
  out.block(`
                             ** INDICATES THAT ALL PARAMETERS FOR VEHICLE TYPE ASSUME DEFAULT VALUES
1

                                                   DEFAULT  LINK  GEOMETRIC  DATA

                                           WIDTH OF LANES                          12  FEET

                                           LONGITUDINAL DISTANCE FROM THE STOP       4 FEET
                                           LINE TO THE NEAR CURB

                                           FORWARD SIGHT DISTANCE AT STOP LINE   1000  FEET`);
}
