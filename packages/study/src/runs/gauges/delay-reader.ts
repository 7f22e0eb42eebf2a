import { resultsOf, type Results, type RunView } from '@corsim/txd';
import { servedDelay } from '../../approaches/delay.js';
import { sum } from '../../lists.js';
import type { GaugeOf } from './gauge.js';

function delayOver(span: Results, { link, movements, upstream, onward }: GaugeOf<'delay'>): number[] {
  const earlier = upstream.map((row, place) =>
    span.description.links[row].isEntry
      ? span.entry(row).WaitingTimePerVehicle
      : span.streetMovement(row, onward?.[place] ?? 'through').DelayControlPerVehicleServed,
  );
  const parts = movements.map((movement) => {
    const measures = span.streetMovement(link, movement);
    return servedDelay((name) => measures[name], sum(earlier));
  });
  return [sum(parts.map(({ seconds }) => seconds)), sum(parts.map(({ vehicles }) => vehicles))];
}

/** Gives what to call after each second. */
export function delayReader(readings: Map<GaugeOf<'delay'>, number[]>): (run: RunView) => void {
  const marks = new Set([...readings.keys()].flatMap(({ from, to }) => [from, to]));
  const starts = new Map<GaugeOf<'delay'>, Results>();
  return (run) => {
    if (!marks.has(run.time)) return;
    const results = resultsOf(run);
    for (const [gauge, values] of readings) {
      if (gauge.from === run.time) starts.set(gauge, results);
      if (gauge.to !== run.time) continue;
      values.push(...delayOver(results.since(starts.get(gauge), 'period'), gauge));
      starts.delete(gauge);
    }
  };
}
