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
import { over, spansOf, windowsOf, type Surveyed, type Times } from '../surveyed.js';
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
  /** Its densest 15 minutes, which may be the peak. */
  worst?: Times & Omit<SegmentService, 'volume'>;
}

export interface FreewayFinding {
  first: Place;
  last: Place;
  segments: SegmentFinding[];
}

const lengthOf = ({ from, to }: Cell): number => to - from;

/** All but the flow, so it needs only the readings of the cells, which any span has. */
function stateOf(
  { kind, cells, gores }: Segment,
  places: Map<Cell, number>,
  spans: Span[],
  edition: HcmEdition,
  tolled: ByLink<LinkRef>,
): Omit<SegmentService, 'volume'> {
  const side = gores.length === 1 ? gores[0].side : undefined;
  const laneMiles =
    sumOf(cells, (cell) => lengthOf(cell) * (side ? cell[`${side}Lanes`].length : cell.allLanes)) / 5280;
  const gain = (span: Span, column: number): number => sumOf(cells, (cell) => span.cellGain(places.get(cell)!, column));
  const cars = side ? CellReading[`${side}CarSeconds`] : CellReading.carSeconds;
  const density = over(spans, (span) => gain(span, cars) / span.seconds / laneMiles);
  return {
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
  surveyed: Surveyed,
  { peak, whole }: PeakAndWhole<Span[]>,
  edition: HcmEdition,
): FreewayFinding[] {
  const { site, plan } = surveyed;
  const places = new Map(cellsOf(site).map((cell, place) => [cell, place]));
  const tolled = ByLink.of<LinkRef>(site.scenario.tollPlazas ?? []);
  const peakTimes = { from: peak[0].start, to: peak[0].start + peak[0].seconds };
  const windows = [peakTimes, ...windowsOf(site, plan.sliceSeconds)].map((times) => ({
    times,
    spans: spansOf(surveyed, times),
  }));
  function serviceOf(segment: Segment, spans: Span[]): SegmentService {
    // Counted and not sampled, on the link that has the ramps' traffic.
    const road = segment.kind === 'weaving' ? segment.gores[0].after : segment.cells[0].road;
    return { volume: over(spans, (span) => volumeOf(span, road)), ...stateOf(segment, places, spans, edition, tolled) };
  }
  const worstOf = (segment: Segment): SegmentFinding['worst'] =>
    windows
      .map(({ times, spans }) => ({ ...times, ...stateOf(segment, places, spans, edition, tolled) }))
      .reduce((worst, each) => (each.density.mean > worst.density.mean ? each : worst));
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
      peak: serviceOf(segment, peak),
      whole: serviceOf(segment, whole),
      worst: worstOf(segment),
    })),
  }));
}
