import type { Scenario } from '@corsim/scenario';
import { layOutRoundabouts } from '@corsim/scenario/internal';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable, words } from '../../text/table.js';

/** Each lane that enters a roundabout, with what its defaults came to. */
export function printRoundabouts(out: Printer, scenario: Scenario): void {
  const rows = layOutRoundabouts(scenario).flatMap(({ diameter, mph, entries }) =>
    entries.flatMap(({ link: { upNode, downNode }, circulatingLanes, lanes, bypass }) =>
      [...(bypass ? [bypass] : []), ...lanes].map((lane) => {
        const use = lane !== bypass ? 'ENTRY' : bypass.yields ? 'YIELDING BYPASS' : 'FREE BYPASS';
        return { upNode, downNode, diameter, mph, circulatingLanes, use, ...lane };
      }),
    ),
  );
  printTable(out, 'ROUNDABOUTS', rows, [
    LINK,
    column('DIAMETER|(FT)', (row) => row.diameter),
    column('SPEED|(MPH)', (row) => row.mph),
    column('CIRCULATING|LANES', (row) => row.circulatingLanes),
    column('LANE', (row) => row.number),
    column('USE', (row) => row.use),
    column('MOVEMENTS', (row) => row.movements.map(words).join(', ')),
  ]);
}
