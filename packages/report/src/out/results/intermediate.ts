import type { IntermediateReport } from '@corsim/scenario';
import { resultsOf, type RunView } from '@corsim/txd';
import { STREET_LANE_NUMBERS, isRoad, linksOf, streetRows } from '../../rows.js';
import { timeOfDay } from '../../schedule.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable, type Column } from '../../text/table.js';
import { measures } from './measures.js';

export function isIntermediateDue(windows: readonly IntermediateReport[], time: number): boolean {
  return windows.some(({ startSeconds, durationSeconds, spacingSeconds }) => {
    const elapsed = time - startSeconds;
    return elapsed >= 0 && elapsed <= durationSeconds && elapsed % spacingSeconds === 0;
  });
}

/** The state of each link now, beside its running totals. */
export function printIntermediate(out: Printer, run: RunView): void {
  const results = resultsOf(run);
  const when = `AT TIME ${timeOfDay(run)} (${run.time} SECONDS)`;

  const streets = streetRows(results).flatMap(({ values, ...link }) => (values ? [{ ...link, values }] : []));
  const queues = STREET_LANE_NUMBERS.map((lane): Column<(typeof streets)[number]> =>
    column(`QUEUE|LANE ${lane}`, (link) => link.byLane[lane - 1]?.QueueCurrent),
  );
  printTable(out, `INTERMEDIATE NETSIM LINK STATISTICS ${when}`, streets, [
    LINK,
    ...measures<'streetLink'>(['CURR|CONT', 'ContentCurrent']),
    ...queues,
    ...measures<'streetLink'>(
      ['TRIPS|LEFT', 'TripsLeft'],
      ['TRIPS|THRU', 'TripsThrough'],
      ['TRIPS|RIGHT', 'TripsRight'],
      ['DELAY|SEC/VEH', 'DelayTravelPerVehicle', 1],
      ['STOPS|(%)', 'StoppedVehiclesPercent'],
      ['PHASE|FAILURE', 'PhaseFailuresTotal'],
      ['SPEED|MPH', 'SpeedAverage', 1],
    ),
  ]);

  const freeways = linksOf(run, 'freeway')
    .filter(isRoad)
    .map((link) => ({ ...link, values: results.freewayLink(link.row) }));
  printTable(out, `INTERMEDIATE FRESIM LINK STATISTICS ${when}`, freeways, [
    LINK,
    ...measures<'freewayLink'>(
      ['CURR|CONT', 'ContentCurrent'],
      ['VEHICLES|IN', 'VehiclesEnteringLink'],
      ['VEHICLES|OUT', 'VehiclesExitingLink'],
      ['LANE|CHNG', 'LaneChangesTotal'],
      ['DELAY|SEC/VEH', 'DesiredDelayPerVehicle', 1],
      ['DENSITY|VPMPL', 'DensityPerLane', 1],
      ['SPEED|MPH', 'SpeedAverage', 1],
    ),
  ]);
}
