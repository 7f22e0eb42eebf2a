import type { LinkRef, Streets } from '@corsim/scenario';
import type { Printer } from '../../text/printer.js';
import { LINK, column, listed, printTable } from '../../text/table.js';
import { SENSOR } from './actuated-control.js';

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
