import type { Road } from '@corsim/geometry';
import type { Driving } from '@corsim/scenario';
import { csvRow } from '@corsim/txd/internal';
import { formatClock } from './format.js';
import { numberOf, readingsOf } from './readings.js';
import { MEASURES, type Span } from './spans.js';

export const kindOf = ({ kind, model, isRamp }: Road): string => (kind !== 'link' ? kind : isRamp ? 'ramp' : model);

/** What a table is of. `clock` is the time of day at the start of the first period. */
export interface TableSubject {
  caseName: string;
  /** Absent for a recording, which does not say. */
  driving?: Driving;
  clock: number;
  span: Span;
  isCumulative: boolean;
}

/** Every measure of some links. Each row says what it is of, so that the tables of several runs can be joined. */
export function linkCsv({ caseName, driving, clock, span, isCumulative }: TableSubject, roads: Road[]): string {
  const names = Object.keys(MEASURES);
  const times = [isCumulative ? 0 : span.startSeconds, span.endSeconds].map((at) => formatClock(clock + at));
  const headings = names.map((name) => `${name} (${MEASURES[name].unit})`);
  const rows = roads.map((road) => {
    const read = readingsOf(span, road, isCumulative);
    const values = names.map((name) => numberOf(read(name)));
    return [caseName, ...times, road.upNode, road.downNode, road.name, kindOf(road), ...values, driving];
  });
  return [['case', 'from', 'to', 'upNode', 'downNode', 'name', 'type', ...headings, 'driving'], ...rows]
    .map((row) => `${csvRow(row)}\r\n`)
    .join('');
}
