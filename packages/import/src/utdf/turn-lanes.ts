import { type ByLink, onward, span } from '@corsim/scenario/internal';
import { numberLanes } from './lanes.js';
import type { Street } from './street.js';

/**
 * Shares a wider street's lanes among those of a double or triple turn. Otherwise the turn's inner lane would lead only to
 * the street's inner lane, and be shunned wherever that one turns again, as it does inside a diamond.
 */
export function spreadTurns(approaches: readonly Street[], byEnds: ByLink<Street>): void {
  for (const { link, layout, turns } of approaches) {
    const numbers = numberLanes(layout!);
    const { left, full, right } = layout!;
    const fromLeft = [...(left?.lanes ?? []), ...full, ...(right?.lanes ?? [])].map((lane) => numbers.get(lane)!);
    for (const { name, toNode, lanes } of turns) {
      const width = byEnds.get(onward(link, toNode))?.fullLanes ?? 0;
      const hasAddedLanes = approaches.some(
        (each) => each.link.channelizedRight?.addedLanes && each.link.receivers?.right === toNode,
      );
      if (name === 'through' || lanes.length < 2 || width <= lanes.length || hasAddedLanes) continue;
      const edge = (place: number): number => width - Math.round((place * width) / lanes.length);
      const own = fromLeft.filter((lane) => lanes.includes(lane));
      (link.connections ??= []).push(
        ...own.map((lane, place) => ({ lane, toNode, toLanes: span(edge(place + 1) + 1, edge(place)) })),
      );
    }
  }
}
