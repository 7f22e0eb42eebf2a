import {
  beside,
  edgeAt,
  laneOffset,
  newPose,
  placeOn,
  sample,
  SHOULDER,
  type Network,
  type Pose,
  type Road,
} from '@corsim/geometry';
import type { LinkRef, Payment, Point, Scenario } from '@corsim/scenario';
import {
  boothsOf,
  ByLink,
  offsetInFan,
  paymentsUsed,
  PLAZA_FEET,
  tollPlans,
  tollPlazaLayout,
  weighStationLayout,
  type PlazaLayout,
} from '@corsim/scenario/internal';
import type { Mesh, Rib, Style } from './mesh.js';
import { colourOf, packColour, type Paint } from './palette.js';
import { Layer, LINE } from './pavement.js';
import { Shape, type Sprites } from './sprites.js';
import type { Place } from './tracks.js';

/** A toll plaza or a weigh station on its road. */
export interface Fan {
  road: Road;
  layout: PlazaLayout;
  /** The road's offset from which the layout's count. */
  base: number;
  /** What each booth takes. A weigh station has no list. */
  takes?: Payment[][];
}

const PAYMENT_PAINTS: Record<Payment, Paint> = {
  cash: 'green',
  card: 'sky',
  coins: 'yellow',
  ticket: 'white',
  tag: 'pink',
};
const [RED, GREEN] = (['red', 'green'] as const).map((paint) => packColour(colourOf(paint, 'light')));
const [HALF_LANE, HALF_BOOTH] = [PLAZA_FEET.lane / 2, PLAZA_FEET.booth / 2];
/** Feet between the points of a curved edge. */
const PIECE = 15;
/** Feet before the line and after it. */
const ISLAND = [-55, 25];
const CABIN = [-14, -2];
const PLATFORM = [-70, 2];
const MERGE_TAPER = 90;

/** In the order of a frame's booths. */
export function fansOf(
  { find }: Network,
  { streets, freeways, periods, tollPlazas = [], weighStations = [] }: Scenario,
): Fan[] {
  const links = ByLink.of([...streets.links, ...freeways.links]);
  function fan(site: LinkRef, layout: PlazaLayout, takes?: Payment[][]): Fan {
    const road = find(site)!;
    return { road, layout, base: edgeAt(road, road.lanes.length, layout.line) - HALF_LANE, takes };
  }
  return [
    ...tollPlazas.map((plaza) => {
      const used = paymentsUsed(tollPlans(plaza, periods));
      const takes = boothsOf(plaza).map((own) => used.filter((payment) => own.includes(payment)));
      return fan(plaza, tollPlazaLayout(plaza, links.get(plaza)!), takes);
    }),
    ...weighStations.map((station) => fan(station, weighStationLayout(station, links.get(station)!))),
  ];
}

type Edge = (position: number) => number;

function band({ road, base }: Fan, left: Edge, right: Edge, from: number, to: number): Rib[] {
  return sample(Math.ceil((to - from) / PIECE), (t) => {
    const position = from + (to - from) * t;
    const [a, b] = [left(position), right(position)];
    const { x, y, dx, dy } = placeOn(road, position, base + (a + b) / 2);
    return { x, y, half: (b - a) / 2, square: { dx, dy } };
  });
}

function edgesOf(layout: PlazaLayout): [left: Edge, right: Edge] {
  const { booths, boothLanes, isBeside, line, end } = layout;
  const [leftmost, rightmost] = [booths[booths.length - 1] - HALF_BOOTH, booths[0] + HALF_BOOTH];
  if (!isBeside) {
    const left = HALF_LANE - PLAZA_FEET.lane * boothLanes;
    return [
      (at) => offsetInFan(layout, left, leftmost, at),
      (at) => offsetInFan(layout, HALF_LANE, Math.max(HALF_LANE, rightmost), at),
    ];
  }
  const middle = (at: number): number => (at > line ? PLAZA_FEET.lane : 0);
  const closed = (at: number): number => (PLAZA_FEET.lane * Math.max(0, at - end)) / MERGE_TAPER;
  return [
    (at) => Math.max(HALF_LANE, offsetInFan(layout, middle(at) - HALF_LANE, leftmost, at)),
    (at) => offsetInFan(layout, middle(at) + HALF_LANE, rightmost, at) - closed(at),
  ];
}

/** It is laid over the markings of the lanes that it takes the place of. */
export function paveFan(mesh: Mesh, fan: Fan, withDetail: boolean): void {
  const { road, layout, takes } = fan;
  const { start, wideFrom, line, wideTo, booths, isBeside } = layout;
  const end = isBeside ? Math.min(road.length, layout.end + MERGE_TAPER) : layout.end;
  const [left, right] = edgesOf(layout);
  const style = (paint: Paint, layer: number): Style => ({ paint, level: road.level, layer, pixels: 0.01 });
  const verge = road.model === 'street' ? 1 : SHOULDER;
  const inner = isBeside ? left : (): number => 0;
  mesh.ribbon(
    band(
      fan,
      (at) => inner(at) - verge,
      (at) => right(at) + verge,
      start,
      end,
    ),
    style('shoulder', Layer.shoulder),
  );
  const paved = isBeside ? left : (): number => left(start) - LINE;
  mesh.ribbon(band(fan, paved, right, start, end), { ...style('asphalt', Layer.marking + 0.2), link: road.row });
  if (!withDetail) return;

  const mark = (edge: Edge, from: number, to: number, paint: Paint = 'white', dash?: number): void =>
    mesh.line(band(fan, edge, edge, from, to), LINE, { paint, level: road.level, layer: Layer.marking + 0.4, dash });
  const block = (offset: number, width: number, [from, to]: number[], paint: Paint, layer: number = Layer.sign): void =>
    mesh.ribbon(
      band(
        fan,
        () => offset - width / 2,
        () => offset + width / 2,
        line + from,
        line + to,
      ),
      style(paint, layer),
    );
  mark(right, start, end);
  if (isBeside) mark(left, layout.narrowAt, layout.end, 'white', 12);
  if (!isBeside && layout.openLanes > 0) mark(() => left(start), start, end);
  mark(left, start, layout.narrowAt, layout.openLanes > 0 ? 'white' : 'yellow');
  if (layout.openLanes > 0 && !isBeside)
    block(left(line) - PLAZA_FEET.divider / 2, PLAZA_FEET.divider - 1, [wideFrom - line, wideTo - line], 'median');
  booths.forEach((offset, booth) => {
    const island = offset - HALF_BOOTH;
    if (booth < booths.length - 1) mark(() => island, wideFrom, line + ISLAND[0]);
    block(offset, PLAZA_FEET.lane, [1, 2.5], 'white');
    if (!takes) return block(offset, PLAZA_FEET.lane - 1, PLATFORM, 'guide', Layer.marking + 0.3);
    block(island, 4, ISLAND, 'median');
    block(island, 4.5, CABIN, 'station', Layer.sign + 1);
    takes[booth].forEach((payment, place) =>
      block(offset, 7, [8 + 6 * place, 12 + 6 * place], PAYMENT_PAINTS[payment]),
    );
  });
  if (takes) block(booths[0] + HALF_BOOTH, 4, ISLAND, 'median');
  else block(right(line) + verge + 12, 20, [-45, -5], 'station');
}

/** A lamp over the way to each booth and scale, which is red while it is closed. */
export function drawBoothLamps(
  sprites: Sprites,
  fans: readonly Fan[],
  origin: Point,
  isOpen: readonly boolean[],
): void {
  let place = 0;
  for (const { road, layout, base } of fans) {
    for (const offset of layout.booths) {
      const { x, y, dx, dy } = beside(placeOn(road, layout.line, base + offset), 0, ISLAND[0]);
      const [shape, colour] = isOpen[place++] ? [Shape.arrow, GREEN] : [Shape.lamp, RED];
      sprites.add(x - origin.x, y - origin.y, dx, dy, 6, 6, road.level + 2, shape, colour);
    }
  }
}

const rear = newPose();

/** The middle and heading of a vehicle that has left the road for `booth`, which counts from 1. */
export function placeInFan(
  fans: readonly Fan[],
  { road, lane, position }: Place,
  booth: number,
  length: number,
  out: Pose,
): void {
  const fan = fans.find(
    (each) => each.road === road && position >= each.layout.start - 1 && position <= each.layout.end + 1,
  );
  if (!fan) return;
  const { layout, base } = fan;
  const isMerging = layout.isBeside && position > layout.line;
  const narrow = isMerging ? PLAZA_FEET.lane : laneOffset(road, lane, layout.line) - base;
  const locate = (at: number, pose: Pose): Pose =>
    placeOn(road, at, base + offsetInFan(layout, narrow, layout.booths[booth - 1], at), pose);
  locate(position, out);
  locate(position - length, rear);
  const span = Math.hypot(out.x - rear.x, out.y - rear.y);
  [out.dx, out.dy] = [(out.x - rear.x) / span, (out.y - rear.y) / span];
  out.x -= (out.dx * length) / 2;
  out.y -= (out.dy * length) / 2;
}
