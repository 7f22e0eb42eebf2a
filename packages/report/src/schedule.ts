import { resultsOf, type Results, type RunView, type Sink } from '@corsim/txd';
import { format } from './text/format.js';

/** A moment at which cumulative tables are due. */
export interface Moment {
  run: RunView;
  results: Results;
  endsPeriod: boolean;
}

function periodStart({ description, period }: RunView): number {
  return description.periodSeconds.slice(0, period).reduce((sum, seconds) => sum + seconds, 0);
}

/** Calls `report` at the end of each period, and every so many intervals in between. */
export function onReportsDue(everyIntervals: number, report: (moment: Moment) => void): Sink {
  return {
    interval(run: RunView): void {
      const { intervalSeconds, periodSeconds } = run.description;
      const due = everyIntervals > 0 && run.time % (everyIntervals * intervalSeconds) === 0;
      if (due && run.time < periodStart(run) + periodSeconds[run.period]) {
        report({ run, results: resultsOf(run), endsPeriod: false });
      }
    },
    period(run: RunView): void {
      report({ run, results: resultsOf(run), endsPeriod: true });
    },
  };
}

const HOURS_MINUTES_SECONDS = format('%2d:%2d:%2d');

function duration(seconds: number): string {
  return HOURS_MINUTES_SECONDS(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
}

export function timeOfDay(run: RunView): string {
  return duration((run.description.startClockSeconds + run.time) % 86_400);
}

const ELAPSED = format('ELAPSED TIME IS %8s (%5d SECONDS),    TIME PERIOD %2d ELAPSED TIME IS %4d SECONDS');

export function elapsedLine(run: RunView): string {
  return ELAPSED(duration(run.time), run.time, run.period + 1, run.time - periodStart(run));
}
