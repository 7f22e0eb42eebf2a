import type { RunView } from '@corsim/txd';
import { DischargeWatcher } from './discharge-watcher.js';
import { isOpen, type GaugeOf } from './gauge.js';

/** Gives what to call after each second. */
export function dischargeReader(readings: Map<GaugeOf<'discharge'>, number[]>, start: RunView): (run: RunView) => void {
  const watchers = new Map<number, DischargeWatcher>();
  for (const [{ link }, values] of readings) {
    watchers.set(link, new DischargeWatcher(link, start.description.links[link].length));
    values.push(0, 0);
  }
  return (run) => {
    const frame = run.frame();
    for (const [link, watcher] of watchers) {
      for (const { lane, seconds } of watcher.see(frame, run.time)) {
        for (const [gauge, values] of readings) {
          if (gauge.link !== link || !gauge.lanes.includes(lane) || !isOpen(gauge, run.time)) continue;
          values[0] += seconds;
          values[1]++;
        }
      }
    }
  };
}
