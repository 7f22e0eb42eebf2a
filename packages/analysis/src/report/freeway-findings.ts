import type { LinkRef } from '@corsim/scenario';
import { ByLink } from '@corsim/scenario/internal';
import { CellReading } from '@corsim/study';
import { ratio, sumOf, type Estimate } from '../estimate.js';
import { levelOf, type HcmEdition, type Level } from '../levels.js';
import { MPH_PER_FOOT_A_SECOND, volumeOf } from '../measures.js';
import type { Cell } from '../site/freeways.js';
import { segmentsOf, type Segment } from '../site/segments.js';
import { placeOf, type Place, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import { over } from '../surveyed.js';
import type { PeakAndWhole } from './intersection-findings.js';

export interface SegmentService {
  /** veh/h and mph, in all lanes. */
  volume: Estimate;
  speed: Estimate;
  /** pc/mi/ln. */
  density: Estimate;
  level?: Level;
}

export interface SegmentFinding extends PeakAndWhole<SegmentService> {
  kind: Segment['kind'];
  /** Whether it is a weave whose ramps are on opposite sides. */
  isTwoSided: boolean;
  /** Feet from the start of its freeway. */
  start: number;
  length: number;
  /** Where its ramps meet the mainline. */
  rampNodes: number[];
  /** The parts of links that it covers, in feet from their upstream nodes. */
  parts: { upNode: number; downNode: number; from: number; to: number }[];
}

export interface FreewayFinding {
  first: Place;
  last: Place;
  segments: SegmentFinding[];
}

const lengthOf = ({ from, to }: Cell): number => to - from;

function serviceOf(
  { kind, cells, gores }: Segment,
  places: Map<Cell, number>,
  spans: Span[],
  edition: HcmEdition,
  tolled: ByLink<LinkRef>,
): SegmentService {
  const side = gores.length === 1 ? gores[0].side : undefined;
  const laneMiles =
    sumOf(cells, (cell) => lengthOf(cell) * (side ? cell[`${side}Lanes`].length : cell.allLanes)) / 5280;
  const gain = (span: Span, column: number): number => sumOf(cells, (cell) => span.cellGain(places.get(cell)!, column));
  const cars = side ? CellReading[`${side}CarSeconds`] : CellReading.carSeconds;
  const density = over(spans, (span) => gain(span, cars) / span.seconds / laneMiles);
  // Counted and not sampled, on the link that has the ramps' traffic.
  const road = kind === 'weaving' ? gores[0].after : cells[0].road;
  return {
    volume: over(spans, (span) => volumeOf(span, road)),
    speed: over(
      spans,
      (span) => MPH_PER_FOOT_A_SECOND * ratio(gain(span, CellReading.feet), gain(span, CellReading.seconds)),
    ),
    density,
    // The manual's levels are for traffic that does not have to stop.
    level: cells.some((cell) => tolled.has(cell.road)) ? undefined : levelOf(kind, density.mean, edition),
  };
}

/** In the order that a survey wants. */
export const cellsOf = ({ freeways }: Site): Cell[] => freeways.flatMap(({ cells }) => cells);

export function freewayFindings(
  site: Site,
  { peak, whole }: PeakAndWhole<Span[]>,
  edition: HcmEdition,
): FreewayFinding[] {
  const places = new Map(cellsOf(site).map((cell, place) => [cell, place]));
  const tolled = ByLink.of<LinkRef>(site.scenario.tollPlazas ?? []);
  return site.freeways.map((freeway) => ({
    first: placeOf(site, freeway.corridor[0]),
    last: placeOf(site, freeway.corridor[freeway.corridor.length - 1]),
    segments: segmentsOf(freeway, (road) => over(whole, (span) => volumeOf(span, road)).mean).map((segment) => ({
      kind: segment.kind,
      isTwoSided: new Set(segment.gores.map(({ side }) => side)).size > 1,
      start: segment.cells[0].start,
      length: sumOf(segment.cells, lengthOf),
      rampNodes: segment.gores.map(({ before }) => before.downNode),
      parts: [...new Set(segment.cells.map(({ road }) => road))].map((road) => {
        const own = segment.cells.filter((cell) => cell.road === road);
        return { upNode: road.upNode, downNode: road.downNode, from: own[0].from, to: own[own.length - 1].to };
      }),
      peak: serviceOf(segment, places, peak, edition, tolled),
      whole: serviceOf(segment, places, whole, edition, tolled),
    })),
  }));
}
