import type { Road } from '@corsim/geometry';
import { CellReading, LinkReading } from '@corsim/study';
import { ratio, sumOf } from '../estimate.js';
import { MPH_PER_FOOT_A_SECOND } from '../measures.js';
import { LONGEST_CELL } from '../site/freeways.js';
import { placeOf, type Place } from '../site/site.js';
import type { Span } from '../span.js';
import { over, slicesOf, spansOf, type Surveyed } from '../surveyed.js';
import { cellsOf } from './freeway-findings.js';

/** Speeds along one direction of one road. */
export interface SpeedGrid {
  model: 'street' | 'freeway';
  /** The highest of its links'. */
  freeFlowMph: number;
  /** `DelayAllVehicles` of its links, over the whole run. */
  delayHours: number;
  /** Seconds from the start: one more than each stretch has speeds. */
  edges: number[];
  /**
   * In the direction of travel: each street link, or each part of a freeway link, in feet from its upstream node. Speeds
   * are in mph, of all vehicles and over all the runs together.
   */
  stretches: (Place & { from: number; to: number; speeds: number[] })[];
}

interface Stretch {
  from: number;
  to: number;
  gain(span: Span, column: 'feet' | 'seconds'): number;
}

/** Freeways first, and the longest first. */
export function speedGrids(surveyed: Surveyed): SpeedGrid[] {
  const { site } = surveyed;
  const coded = [...site.scenario.streets.links, ...site.scenario.freeways.links];
  const slicesBy = { freeway: slicesOf(surveyed), street: slicesOf(surveyed, true) };
  const whole = spansOf(surveyed);

  // A short cell has too few vehicles for a steady speed, so it joins the next.
  const cells = cellsOf(site);
  const groups = site.links.map((): number[][] => []);
  for (const [place, { link, from, road }] of cells.entries()) {
    const last = groups[link].at(-1);
    const room = last && Math.min(from - cells[last[0]].from, road.length - from);
    if (last && room! < LONGEST_CELL / 2) last.push(place);
    else groups[link].push([place]);
  }
  function stretchesOf(road: Road): Stretch[] {
    if (road.model === 'street')
      return [{ from: 0, to: road.length, gain: (span, column) => span.gain(road, LinkReading[column]) }];
    return groups[road.row].map((group) => ({
      from: cells[group[0]].from,
      to: cells[group[group.length - 1]].to,
      gain: (span, column) => sumOf(group, (cell) => span.cellGain(cell, CellReading[column])),
    }));
  }

  function gridOf(corridor: Road[]): SpeedGrid {
    const [{ model }] = corridor;
    const slices = slicesBy[model];
    const stretches = corridor.flatMap((road) =>
      stretchesOf(road).map(({ from, to, gain }) => {
        const total = (spans: Span[], column: 'feet' | 'seconds'): number => sumOf(spans, (span) => gain(span, column));
        const speeds = slices.map(
          ({ spans }) => MPH_PER_FOOT_A_SECOND * ratio(total(spans, 'feet'), total(spans, 'seconds')),
        );
        return { ...placeOf(site, road), from, to, speeds };
      }),
    );
    const freeFlowMph = Math.max(...corridor.map(({ row }) => coded[row].freeFlowMph));
    const delay = over(whole, (span) => sumOf(corridor, (road) => span.link(road, 'DelayAllVehicles')));
    return { model, freeFlowMph, delayHours: delay.mean / 60, edges: [0, ...slices.map(({ to }) => to)], stretches };
  }
  const lengthOf = (corridor: Road[]): number => sumOf(corridor, ({ length }) => length);
  return site.corridors
    .toSorted((a, b) => a[0].model.localeCompare(b[0].model) || lengthOf(b) - lengthOf(a))
    .map(gridOf);
}
