import type { EntryDemand } from '@corsim/scenario';
import type { Model } from '@corsim/txd';
import { format, linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, listed, printTable } from '../../text/table.js';

const LAYOUTS = {
  street: {
    heading: `


                                                ENTRY LINK VOLUMES

                      LINK              FLOW RATE      TRUCKS      CAR POOLS    HOV VIOLATORS
                                        (VEH/HOUR)    (PERCENT)    (PERCENT)     (PERCENT)
`,
    row: format('                   (%4d,%4d)%17d%13d%13d%14.2f'),
  },
  freeway: {
    heading: `


                                                         FRESIM LINK VOLUME
                                                        --------------------

                                  FLOW RATE             PERCENT            PERCENT         PERCENT HOV
              LINK                (VEH/HOUR)            TRUCKS             CARPOOL         LANE VIOLATORS
         --------------          ------------          ---------          ---------        --------------`,
    row: format('          (%4d,%5d)%18d%21d%19d%19.2f'),
  },
};

export function printEntries(out: Printer, model: Model, entries: readonly EntryDemand[]): void {
  if (entries.length === 0) return;
  const { heading, row } = LAYOUTS[model];
  out.block(heading);
  for (const { upNode, downNode, vehiclesPerHour, truckPercent, carpoolPercent, hovViolatorPercent } of entries) {
    out.print(row(upNode, downNode, vehiclesPerHour, truckPercent, carpoolPercent, hovViolatorPercent));
  }

  const points = entries.flatMap((entry) => entry.profile?.points.map((point) => ({ entry, ...point })) ?? []);
  printTable(out, 'ENTRY FLOWS THAT VARY WITHIN THE PERIOD', points, [
    column('LINK', ({ entry }) => linkLabel(entry)),
    column('TIME|(SEC)', (point) => point.atSeconds),
    column('FLOW', (point) => point.value),
    column('UNIT', ({ entry }) => (entry.profile?.kind === 'counts' ? 'VEHICLES SINCE THE LAST TIME' : 'VEH/HOUR')),
  ]);
  const shares = entries.flatMap((entry) => entry.fleets?.map((share) => ({ ...entry, share })) ?? []);
  printTable(out, 'ENTRY FLOWS OF FURTHER FLEETS', shares, [
    LINK,
    column('FLEET', ({ share }) => share.name),
    column('PERCENT', ({ share }) => share.percent, 1),
  ]);
  const split = entries.filter(
    ({ lanePercents: percents }) => percents && Math.max(...percents) - Math.min(...percents) > 1,
  );
  printTable(out, 'ENTRY FLOWS BY LANE', split, [
    LINK,
    column('PERCENT, FROM LANE 1', (entry) => listed(entry.lanePercents ?? [])),
  ]);
}
