import type { RunView, VehicleColumns } from '@corsim/txd';
import { LOOK_SECONDS, QueueWatcher } from '../survey/queue-watcher.js';
import { isOpen, type GaugeOf } from './gauge.js';

/** Feet a vehicle, until two have stood one behind the other. */
const USUAL_SPACING = 20;
/** Standing vehicles that are further apart than this are not in one queue. */
const WIDEST_GAP = 15;

/** Adds up, by link, the feet from front to front of vehicles that stand in file. */
function addSpacings(vehicles: VehicleColumns, feet: Float64Array, pairs: Float64Array): void {
  const { count, link, lane, position, speed, length } = vehicles;
  for (let at = 1; at < count; at++) {
    if (speed[at] > 0 || speed[at - 1] > 0 || link[at] !== link[at - 1] || lane[at] !== lane[at - 1]) continue;
    const spacing = position[at - 1] - position[at];
    if (spacing > length[at - 1] + WIDEST_GAP) continue;
    feet[link[at]] += spacing;
    pairs[link[at]]++;
  }
}

/** Gives what to call after each second. As in a survey, a span's last cycle takes in what is left over. */
export function queueReader(readings: Map<GaugeOf<'queue'>, number[]>, start: RunView): (run: RunView) => void {
  const { links } = start.description;
  const watcher = new QueueWatcher(
    links,
    [...readings.keys()].flatMap(({ groups }) => groups),
  );
  const [feet, pairs] = [new Float64Array(links.length), new Float64Array(links.length)];
  const ends = new Set([...readings.keys()].map(({ to }) => to));
  for (const [{ from, to, cycleSeconds }, values] of readings)
    values.push(USUAL_SPACING, ...Array<number>(Math.max(1, Math.floor((to - from) / cycleSeconds))).fill(0));
  return (run) => {
    const { time } = run;
    if (time % LOOK_SECONDS !== 0 && !ends.has(time)) return;
    const { vehicles } = run.frame();
    watcher.see(vehicles, time);
    addSpacings(vehicles, feet, pairs);
    for (const [gauge, values] of readings) {
      if (!isOpen(gauge, time)) continue;
      const { link, from, groups, cycleSeconds } = gauge;
      const at = Math.min(values.length - 1, 1 + Math.floor((time - from - 1) / cycleSeconds));
      for (const group of groups) values[at] = Math.max(values[at], watcher.lengthOf(group));
      if (pairs[link] > 0) values[0] = feet[link] / pairs[link];
    }
  };
}
