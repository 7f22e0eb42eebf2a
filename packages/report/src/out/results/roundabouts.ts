import type { Results } from '@corsim/txd';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable } from '../../text/table.js';
import { measures } from './measures.js';

export function printRoundaboutLanes(out: Printer, span: string, results: Results): void {
  const { links, roundaboutLanes = [] } = results.description;
  const rows = roundaboutLanes.map((lane, place) => ({
    ...links[lane.link],
    ...lane,
    values: results.roundaboutLane(place),
  }));
  printTable(out, `${span} ROUNDABOUT STATISTICS`, rows, [
    LINK,
    column('LANE', (row) => row.lane),
    column('USE', (row) => (row.isBypass ? 'BYPASS' : 'ENTRY')),
    ...measures<'roundaboutLane'>(
      ['VOLUME|(VEH/H)', 'Volume'],
      ['CONFLICTING|(CARS/H)', 'ConflictingFlow'],
      ['CAPACITY|(VEH/H)', 'Capacity'],
      ['VOLUME OVER|CAPACITY', 'VolumeOverCapacity', 2],
      ['CIRCLE BLOCKED|(% OF TIME)', 'CircleBlockedPercent', 1],
    ),
  ]);
}
