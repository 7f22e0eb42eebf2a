import { STANDSTILL_SECONDS, troublesOf } from '@corsim/txd';
import type { Missed, NamedStandstill, Results, RunView } from '@corsim/txd';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { column, LINK, printTable, yesOrNo } from '../../text/table.js';
import { measures } from './measures.js';

function printMissed(out: Printer, what: string, { links }: Missed): void {
  printTable(out, `CUMULATIVE MISSED ${what}`, links, [LINK, column('VEHICLES', ({ vehicles }) => vehicles)]);
}

/** What CORSIM's own tables hide: who has stood for long or gone another way, and the time of those still held. */
export function printTroubles(out: Printer, run: RunView, results: Results): void {
  const { standstills, missedExits, missedTurns } = troublesOf(run, results);
  printTable<NamedStandstill>(out, `STANDSTILLS OF ${STANDSTILL_SECONDS} SECONDS OR MORE`, standstills, [
    LINK,
    column('LANE', ({ lane }) => lane || undefined),
    column('POSITION|(FT)', ({ position }) => position),
    column('SINCE|(TIME)', ({ sinceClock }) => sinceClock),
    column('SINCE|(SEC)', ({ since }) => since),
    column('DURATION|(SEC)', ({ seconds }) => seconds),
    column('STILL|STANDING', ({ isOver }) => yesOrNo(!isOver)),
    column('MOST|VEHICLES', ({ vehicles }) => vehicles),
    column('WAITING FOR', ({ waitingFor }) => waitingFor.toUpperCase()),
    column('ON LINK', ({ causeLink }) => linkLabel(causeLink)),
  ]);
  printMissed(out, 'EXITS', missedExits);
  printMissed(out, 'TURNS', missedTurns);
  printTable(
    out,
    'ALL VEHICLES, WITH THOSE STILL ON A STREET OR WAITING TO ENTER',
    results.all('network'),
    measures<'network'>(
      ['VEHICLE|MILES', 'TravelDistanceAllVehicles', 2],
      ['TIME|(VEH-HRS)', 'TravelTimeAllVehicles', 2],
      ['DELAY|(VEH-HRS)', 'DelayAllVehicles', 2],
      ['OF WHICH WAITING|TO ENTER', 'WaitingTimeTotal', 2],
      ['SPEED|(MPH)', 'SpeedAllVehicles', 2],
    ),
  );
}
