import type { Results } from '@corsim/txd';
import type { Printer } from '../../text/printer.js';
import { column, printTable } from '../../text/table.js';
import { measures } from './measures.js';

/** Each table has the signals at which such a thing happened. */
export function printPriority(out: Printer, span: string, results: Results): void {
  const signals = results.all('priority');
  const withBuses = signals.filter(({ values }) => values.CheckIns + values.QueueJumps > 0);
  printTable(out, `${span} TRANSIT PRIORITY STATISTICS`, withBuses, [
    column('NODE', ({ id }) => id.node),
    ...measures<'priority'>(
      ['CHECK-INS', 'CheckIns'],
      ['REQUESTS', 'Requests'],
      ['LOCKED|OUT', 'RequestsLockedOut'],
      ['GREEN|EXTENSIONS', 'GreenExtensions'],
      ['EXTENDED|(SEC)', 'GreenExtensionTimeTotal', 1],
      ['EARLY|GREENS', 'EarlyGreens'],
      ['EARLY BY|(SEC)', 'EarlyGreenTimeTotal', 1],
      ['QUEUE|JUMPS', 'QueueJumps'],
      ['APPROACH TIME|(SEC/BUS)', 'ApproachTimePerBus', 1],
    ),
  ]);
  const preempted = signals.filter(({ values }) => values.PreemptionTimeTotal > 0);
  printTable(out, `${span} PREEMPTION STATISTICS`, preempted, [
    column('NODE', ({ id }) => id.node),
    ...measures<'priority'>(
      ['PREEMPTIONS', 'Preemptions'],
      ['TOTAL TIME|(SEC)', 'PreemptionTimeTotal', 1],
      ['MEAN TIME|(SEC)', 'PreemptionTimeAverage', 1],
      ['PREEMPTED|(% OF TIME)', 'PreemptionPercent', 1],
      ['MEAN TRANSFER|(SEC)', 'TransferTimeAverage', 1],
      ['MAX-OUTS', 'PreemptionMaxOuts'],
    ),
  ]);
}
