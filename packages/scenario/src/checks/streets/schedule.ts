import type { BusRoute } from '../../model/transit.js';
import type { Checker } from '../checker.js';

/** A route's time points must lie on it, in its order and in order of time. */
export function checkSchedule(checker: Checker, { id, nodes, schedule = [] }: BusRoute): void {
  let last = { place: 0, seconds: 0 };
  for (const point of schedule) {
    const place = nodes.indexOf(point.node, last.place + 1);
    if (place < 0) {
      const message = `Route ${id} does not come to node ${point.node}${last.place > 0 ? ' after its earlier time points' : ''}.`;
      return checker.report(
        'badRoute',
        point,
        'node',
        message,
        'List time points on the path, in the order of travel.',
      );
    }
    if (point.seconds < last.seconds) {
      const message = `Route ${id} is due at node ${point.node} after ${point.seconds} s, and at the time point before it after ${last.seconds} s.`;
      return checker.report('badOrder', point, 'seconds', message, 'Count every time from the departure.');
    }
    last = { place, seconds: point.seconds };
  }
}
