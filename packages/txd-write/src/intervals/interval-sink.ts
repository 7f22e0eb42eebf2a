import { resultsOf, type LinkDescription, type Results, type RunView, type Sink } from '@corsim/txd';
import { checkNodes } from '../format.js';
import type { OpenOutput, WriteOptions } from '../output.js';
import { intervalColumns, LANE_MEASURES, type LinkValues } from './columns.js';
import { IntervalFiles } from './write-intervals.js';

type Measures = Readonly<Partial<Record<string, number>>>;

const CATALOGUE_NAMES: Partial<Record<string, string>> = LANE_MEASURES;

const SOURCES = intervalColumns.map(({ measure, isCumulative, lane = 0 }) => ({
  name: CATALOGUE_NAMES[measure] ?? measure,
  isCumulative,
  lane,
  // The catalogue has the bus measures for freeways too, but the file has them only for streets.
  isBus: measure.startsWith('Bus'),
}));

/** The link's own measures at 0, and those of a street's lanes at their numbers. */
function measuresOf(results: Results, link: LinkDescription, row: number): (Measures | undefined)[] {
  const measures: Measures[] = [results.link(row)];
  if (link.model === 'street') for (const { number } of link.lanes) measures[number] = results.streetLane(row, number);
  return measures;
}

function linkValues(interval: Results, cumulative: Results, link: LinkDescription, row: number): LinkValues {
  const ofInterval = measuresOf(interval, link, row);
  const soFar = measuresOf(cumulative, link, row);
  const values = new Float64Array(SOURCES.length);
  for (let i = 0; i < values.length; i++) {
    const { name, isCumulative, lane, isBus } = SOURCES[i];
    if (!isBus || link.model === 'street') values[i] = (isCumulative ? soFar : ofInterval)[lane]?.[name] ?? 0;
  }
  return { upNode: link.upNode, downNode: link.downNode, values };
}

/** A sink that writes the .tid and .tii of one run. An interval that the run does not finish is left out. */
export function createIntervalSink(open: OpenOutput, options: WriteOptions = {}): Sink {
  const files = new IntervalFiles(open, options);
  let before: Results | undefined;
  return {
    start: ({ description }): void => checkNodes(description.links),
    interval(run: RunView): void {
      const cumulative = resultsOf(run);
      const interval = cumulative.since(before, 'interval');
      const links = run.description.links.flatMap((link, row) =>
        link.isEntry ? [] : [linkValues(interval, cumulative, link, row)],
      );
      files.add({ startSeconds: before?.seconds ?? 0, endSeconds: run.time, links });
      // The same totals, without the sums for each link, which would outlive many collections of garbage.
      before = cumulative.over(cumulative.seconds);
    },
    end(): void {
      files.flush();
    },
  };
}
