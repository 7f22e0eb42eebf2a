import type { Results, Subject } from '@corsim/txd';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { column, printTable, words, type Column } from '../../text/table.js';
import { measures } from './measures.js';

type Identified = Pick<Subject<'tollPlaza'>, 'id'>;

const LINK: Column<Identified> = column('LINK', ({ id }) =>
  linkLabel({ upNode: Number(id.upNode), downNode: Number(id.downNode) }),
);

type Shared = 'VehiclesServed' | 'ServiceTimeAverage' | 'WaitPerVehicle' | 'QueueAverage' | 'QueueMaximum';

const SERVING: [string, Shared, number?][] = [
  ['VEHICLES|SERVED', 'VehiclesServed'],
  ['SERVICE|SEC/VEH', 'ServiceTimeAverage', 1],
  ['WAIT|SEC/VEH', 'WaitPerVehicle', 1],
  ['MEAN|QUEUE', 'QueueAverage', 1],
  ['MAXIMUM|QUEUE', 'QueueMaximum'],
];

function printCutOffs(out: Printer, sites: (Identified & { values: { CutOffPercent: number } })[]): void {
  for (const { id } of sites.filter(({ values }) => values.CutOffPercent > 0)) {
    const link = linkLabel({ upNode: Number(id.upNode), downNode: Number(id.downNode) });
    out.print(` THE QUEUE ON LINK ${link} REACHED THE SIGNS. ITS WAITS AND QUEUES ARE AT LEAST THOSE SHOWN.`);
  }
}

/** Toll plazas and weigh stations. `span` begins each title. */
export function printPlazas(out: Printer, span: string, results: Results): void {
  printTable(out, `${span} TOLL PLAZA STATISTICS`, results.all('tollPlaza'), [
    LINK,
    ...measures<'tollPlaza'>(
      ['VOLUME|VPH', 'Volume'],
      ['OPEN-ROAD|VEHICLES', 'VehiclesOpenRoad'],
      ...SERVING,
      ['BUSY|(%)', 'UtilizationPercent', 1],
      ['SPILLBACK|(% OF TIME)', 'SpillbackPercent', 1],
    ),
  ]);
  printCutOffs(out, results.all('tollPlaza'));
  printTable(out, `${span} TOLL PAYMENT STATISTICS`, results.all('tollPayment'), [
    LINK,
    column('PAYMENT', ({ id }) => words(String(id.payment))),
    ...measures<'tollPayment'>(['VOLUME|VPH', 'Volume'], ['OPEN-ROAD|VEHICLES', 'VehiclesOpenRoad'], ...SERVING),
  ]);
  printTable(out, `${span} TOLL BOOTH STATISTICS`, results.all('tollBooth'), [
    LINK,
    column('BOOTH', ({ id }) => id.booth),
    ...measures<'tollBooth'>(['MINUTES|OPEN', 'OpenTimeTotal', 1], ['VOLUME|VPH', 'Volume'], ...SERVING, [
      'BUSY|(%)',
      'UtilizationPercent',
      1,
    ]),
  ]);
  printTable(out, `${span} WEIGH STATION STATISTICS`, results.all('weighStation'), [
    LINK,
    ...measures<'weighStation'>(
      ['VOLUME|VPH', 'Volume'],
      ['WAVED|PAST', 'TrucksWavedPast'],
      ...SERVING,
      ['BUSY|(%)', 'UtilizationPercent', 1],
      ['SPILLBACK|(% OF TIME)', 'SpillbackPercent', 1],
    ),
  ]);
  printCutOffs(out, results.all('weighStation'));
}
