import { copyTotals, totalsBetween, type Frame, type RunView, type Sink } from '@corsim/txd';
import { CellCounter } from './cell-counter.js';
import { readLinks } from './link-readings.js';
import { CellReading, cyclesOf, LinkReading, type SurveyPlan } from './plan.js';
import { LOOK_SECONDS, QueueWatcher } from './queue-watcher.js';
import { SpanReader } from './span-reader.js';
import { StopLineWatcher } from './stop-line-watcher.js';

export interface Surveyor extends Sink {
  /** Once the run has reached its end. */
  values(): Float64Array[];
}

export function createSurveyor(plan: SurveyPlan): Surveyor {
  const { marks, cells, queues } = plan;
  const cycles = queues.map((queue) => cyclesOf(plan, queue));
  const longest = new Float64Array(cycles.reduce((sum, count) => sum + count, 0));
  const cellReadings = new Float64Array(marks.length * cells.length * CellReading.width);
  const spans = new SpanReader(plan.spans ?? []);
  let [mark, lastLook] = [1, 0];
  let view: RunView, linkReadings: Float64Array, counter: CellCounter, watcher: QueueWatcher;
  let stopLines: StopLineWatcher | undefined;

  function look({ vehicles }: Frame, time: number): void {
    counter.add(vehicles, time - lastLook);
    watcher.see(vehicles, time);
    lastLook = time;
    for (let place = 0, first = 0; place < queues.length; first += cycles[place++]) {
      const at = first + Math.min(cycles[place] - 1, Math.floor((time - 1) / queues[place].cycleSeconds));
      longest[at] = Math.max(longest[at], watcher.lengthOf(queues[place]));
    }
  }

  return {
    values: () => [...(stopLines ? [stopLines.tallies] : []), ...spans.values, linkReadings, cellReadings, longest],
    start(run): void {
      const { links } = run.description;
      view = run;
      linkReadings = new Float64Array(marks.length * links.length * LinkReading.width);
      counter = new CellCounter(cells, links.length);
      watcher = new QueueWatcher(links, queues);
      stopLines = plan.stopLines && new StopLineWatcher(plan.stopLines, links);
    },
    notice({ kind }): void {
      if (kind !== 'warmUpEnded') return;
      // A span of no time has sums of 0, and keeps the states.
      const totals = copyTotals(view.totals());
      readLinks(view.description, totalsBetween(totals, totals), linkReadings);
    },
    step(run): void {
      const isMark = run.time === marks[mark];
      const frame = plan.stopLines?.length ? run.frame() : undefined;
      if (frame) stopLines?.see(frame, run.time);
      if (cells.length + queues.length > 0 && (isMark || run.time % LOOK_SECONDS === 0))
        look(frame ?? run.frame(), run.time);
      spans.see(run, isMark);
      if (!isMark) return;
      readLinks(run.description, run.totals(), linkReadings.subarray((mark * linkReadings.length) / marks.length));
      cellReadings.set(counter.sums, mark++ * counter.sums.length);
    },
  };
}
