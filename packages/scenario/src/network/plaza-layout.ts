import { span } from '../lists.js';
import type { FreewayLink } from '../model/freeways.js';
import type { StreetLink } from '../model/streets.js';
import type { PlazaSite, TollPlaza, WeighStation } from '../model/tolls.js';
import { lanesAt } from './freeway-lanes.js';
import { boothsOf } from './tolls.js';

export const PLAZA_FEET = {
  lane: 12,
  /** A booth's lane and its island. */
  booth: 16,
  /** Between the open road and the booths' lanes, where each has lanes of its own, and where the booths lie beside the road. */
  divider: 4,
  verge: 18,
  /** Before the fan, in which nobody changes lane: the longest vehicle. */
  throat: 70,
  /** At full width after the booths. */
  runOut: 60,
  /** Of its link that must lie before a plaza, and after it. */
  before: 150,
  after: 100,
};

/** Feet of taper for each foot of widening, and for each mph of the road's speed. */
const TAPER_RATE = 4;

/**
 * The ground that a toll plaza or a weigh station covers. Positions are feet along its link. Offsets are feet to the
 * right of the middle of the road's rightmost lane.
 */
export interface PlazaLayout {
  /** The fan opens from `start` to `wideFrom`, and closes from `wideTo` to `narrowAt`. Any acceleration lane goes on to `end`. */
  start: number;
  wideFrom: number;
  line: number;
  wideTo: number;
  narrowAt: number;
  end: number;
  /** The road's lanes; those from the right that lead to the booths; and those from the left that go on past them. */
  lanes: number;
  boothLanes: number;
  openLanes: number;
  /** Whether every lane goes on, so that the booths lie beside the road and their traffic has to merge. */
  isBeside: boolean;
  /** The offset of each booth, from the right. */
  booths: number[];
}

interface Kind {
  booths: number;
  openLanes: number;
  storageLength: number;
}

function layOut(site: PlazaSite, link: StreetLink | FreewayLink, kind: Kind): PlazaLayout {
  const { lane, booth, divider, verge, runOut, before, after } = PLAZA_FEET;
  const lanes = 'receivers' in link ? link.lanes.length : lanesAt(link, site.position ?? link.length / 2).length;
  const openLanes = Math.min(lanes, kind.openLanes);
  const isBeside = openLanes === lanes;
  const boothLanes = Math.max(1, lanes - openLanes);
  const leftEdge = isBeside ? lane / 2 + verge : lane / 2 - lane * boothLanes + (openLanes > 0 ? divider : 0);
  const booths = span(1, kind.booths).map((number) => leftEdge + (kind.booths - number + 0.5) * booth);
  const usualTaper = Math.max(100, 10 * Math.ceil((TAPER_RATE * Math.max(booths[0], link.freeFlowMph)) / 10));
  const { storageLength = kind.storageLength, taperLength = usualTaper } = site;
  const usualMerge = 'receivers' in link ? 200 : 800;
  const mergeLength = isBeside ? (site.mergeLength ?? usualMerge) : 0;
  const [upstream, downstream] = [taperLength + storageLength, runOut + taperLength + mergeLength];
  const line = site.position ?? Math.round((link.length + before + upstream - after - downstream) / 2);
  return {
    start: line - upstream,
    wideFrom: line - storageLength,
    line,
    wideTo: line + runOut,
    narrowAt: line + runOut + taperLength,
    end: line + downstream,
    lanes,
    boothLanes,
    openLanes,
    isBeside,
    booths,
  };
}

export const tollPlazaLayout = (plaza: TollPlaza, link: StreetLink | FreewayLink): PlazaLayout =>
  layOut(plaza, link, { booths: boothsOf(plaza).length, openLanes: plaza.openRoadLanes ?? 0, storageLength: 200 });

export const weighStationLayout = (station: WeighStation, link: StreetLink | FreewayLink): PlazaLayout =>
  layOut(station, link, { booths: station.scales ?? 1, openLanes: Infinity, storageLength: 600 });

/** The share of a taper's width that has been gained a share `along` of the way: two parabolas, so that both ends are tangent. */
function ease(along: number): number {
  const t = Math.max(0, Math.min(1, along));
  return t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) * (1 - t);
}

/** The inverse of that. */
export const alongTaper = (gained: number): number =>
  gained < 0.5 ? Math.sqrt(gained / 2) : 1 - Math.sqrt((1 - gained) / 2);

/** The offset at `position` of a path that is at `narrow` where the fan is closed, and at `wide` where it is open. */
export function offsetInFan(layout: PlazaLayout, narrow: number, wide: number, position: number): number {
  const { start, wideFrom, narrowAt } = layout;
  return narrow + (wide - narrow) * ease(Math.min(position - start, narrowAt - position) / (wideFrom - start));
}
