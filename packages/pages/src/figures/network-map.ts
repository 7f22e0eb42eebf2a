import { buildNetwork, distance, placeOn, planOf, sample, type Network, type Road } from '@corsim/geometry';
import { streetOf } from '@corsim/geometry/internal';
import { conversionOf, type Units } from '@corsim/outproc';
import type { LinkRef, Point, Scenario } from '@corsim/scenario';
import { groupBy, linkKey } from '@corsim/scenario/internal';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { inkOn } from '../colours.js';
import { html, type Content, type Html } from '../html.js';
import { formatNumber } from '../numbers.js';
import { figure, label, rule, tip, WIDTH, type Caption, type LegendItem } from './figure.js';
import { covers, LABEL_HEIGHT, labelsHtml, leadersHtml, placeLabels, type Pin } from './map-labels.js';
import { project, type Projection } from './projection.js';

export interface MapMark {
  colour: string;
  tip?: string;
  /** Of a link, in feet from its upstream node; by default, all of it. */
  part?: { from: number; to: number };
}

/** A name for a node, or for a link at `at` feet from its upstream node: by default, its middle. */
export type MapLabel = { text: string } & ({ node: number } | { link: LinkRef; at?: number });

export interface NetworkMap extends Caption {
  scenario: Scenario;
  /** A link without a mark is grey. */
  link(link: LinkRef): MapMark | MapMark[] | undefined;
  /** A badge with a letter or two. */
  node?(node: number): (MapMark & { text: string }) | undefined;
  /** Each text is shown once, with a line to its place. */
  labels?: MapLabel[];
  legend: LegendItem[];
  /** Those of the scale bar. */
  units?: Units;
}

const GREY = '#b3b9c2';
const [NAME_CHARACTER, NAME_MARGIN] = [5.5, 40];
const trace = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).digits(1);

/** Each direction is drawn to its own right, far enough to be told from the other at any scale. */
function outlineOf(road: Road, { part }: MapMark, { place, unitsPerFoot }: Projection, width: number): string {
  const { from, to } = part ?? { from: road.box, to: road.length };
  const pieces = Math.min(40, Math.ceil(((to - from) * unitsPerFoot) / 6) + 1);
  const offset = (0.55 * width) / unitsPerFoot;
  return trace(sample(pieces, (share) => place(placeOn(road, from + share * (to - from), offset)))) ?? '';
}

function pinOf(own: MapLabel, { roads, nodes }: Network, { place, unitsPerFoot }: Projection, width: number): Pin[] {
  const road = 'link' in own ? roads.find((each) => linkKey(each) === linkKey(own.link)) : undefined;
  const point =
    'node' in own
      ? nodes.get(own.node)
      : road && placeOn(road, own.at ?? (road.box + road.length) / 2, (0.55 * width) / unitsPerFoot);
  return point ? [{ text: own.text, ...place(point) }] : [];
}

/** Each name once, beside the longest of its links, if that has room for it. */
function streetNames(roads: Road[], { place, unitsPerFoot }: Projection, width: number): Content {
  const named = roads.filter(({ name, kind }) => streetOf(name) && kind === 'link');
  return [...groupBy(named, ({ name }) => streetOf(name))].map(([name, own]) => {
    const road = own.reduce((best, each) => (each.length > best.length ? each : best));
    const [middle, aside] = [(road.box + road.length) / 2, (1.1 * width + 7) / unitsPerFoot];
    const [at, ahead] = [middle, middle + 1].map((feet) => place(placeOn(road, feet, aside)));
    const upright = (Math.atan2(ahead.y - at.y, ahead.x - at.x) * 180) / Math.PI;
    const degrees = Math.round(upright >= 89 ? upright - 180 : upright < -91 ? upright + 180 : upright);
    return (
      road.path.length * unitsPerFoot > NAME_MARGIN + NAME_CHARACTER * name.length &&
      html`<g transform="translate(${Math.round(at.x)} ${Math.round(at.y)}) rotate(${degrees})"
        >${label(0, 0, name)}</g
      >`
    );
  });
}

function scaleAndNorth({ unitsPerFoot, height }: Projection, hasNorth: boolean, units?: Units): Content {
  const { unit, convert } = conversionOf('ft', units);
  const length = scaleLinear()
    .domain([0, convert(140 / unitsPerFoot)])
    .ticks(2)[1];
  const end = 4 + (length / convert(1)) * unitsPerFoot;
  const text = unit === 'm' && length >= 1000 ? `${formatNumber(length / 1000)} km` : `${formatNumber(length)} ${unit}`;
  return [
    rule(4, height, end, height, '#1b1f24', 2),
    label(end + 5, height, text, 'start'),
    hasNorth && [
      label(WIDTH - 28, height, 'N'),
      html`<path d="M0 -8L5 7L0 4L-5 7z" transform="translate(${WIDTH - 12} ${height})" />`,
    ],
  ];
}

/** The network from above. Where the case gives no coordinates, it is laid out from its lengths and turns. */
export function networkMap(map: NetworkMap): Html {
  const network = buildNetwork(planOf(map.scenario));
  const { roads, nodes, junctions } = network;
  const named = [...new Map(map.labels?.map((each) => [each.text, each])).values()];
  const roomForLabels = named.length > 0 ? LABEL_HEIGHT * (named.length + 6) : 0;
  const projection = project([...nodes.values(), ...roads.flatMap(({ path }) => path.poses)], roomForLabels);
  const width = Math.min(7, Math.max(roads.length > 300 ? 2.4 : 4, 30 * projection.unitsPerFoot));
  const lines = roads
    .toSorted((a, b) => a.level - b.level)
    .map((road) => {
      const marks = [(road.kind !== 'exit' && map.link(road)) || []].flat();
      const own = marks.length === 0 ? 0.45 * width : width;
      return (marks.length > 0 ? marks : [{ colour: GREY }]).map((mark: MapMark) => {
        const outline = outlineOf(road, mark, projection, width);
        return html`<path d="${outline}" stroke="${mark.colour}" stroke-width="${own}">${tip(mark.tip)}</path>`;
      });
    });
  // Roads stop short of their intersections.
  const aside = (road: Road, at: number): Point =>
    projection.place(placeOn(road, at, (0.55 * width) / projection.unitsPerFoot));
  const crossings = junctions.flatMap(({ node, arms }) =>
    arms.flatMap(({ inbound, outbound }, place) => {
      // Where one road only goes on, each direction keeps to its side.
      const next = arms.length === 2 ? arms[1 - place].outbound : undefined;
      if (inbound && next) return trace([aside(inbound, inbound.length), aside(next, next.box)]);
      if (arms.length === 2) return [];
      const ends = [inbound?.path.poses.at(-1), outbound?.path.poses[0]].filter((end) => end !== undefined);
      return ends.map((end) => trace([nodes.get(node)!, end].map(projection.place)));
    }),
  );

  // Nodes with badges are numbered first, and a number that would cover something is left out.
  const places = [...nodes]
    .filter(([node]) => network.kindOf(node) === 'internal')
    .map(([node, point]) => ({ node, ...projection.place(point), badge: map.node?.(node) }))
    .sort((a, b) => Number(!a.badge) - Number(!b.badge) || a.node - b.node);
  const taken: Point[] = places.filter(({ badge }) => badge);
  const pins = named.flatMap((each) => pinOf(each, network, projection, width));
  const paved = (pins.length > 0 ? roads : []).flatMap((road) =>
    sample(Math.ceil((road.length * projection.unitsPerFoot) / 8), (share) =>
      projection.place(placeOn(road, share * road.length, 0)),
    ),
  );
  const labels = placeLabels(pins, taken, paved, projection.height);
  const numbers = places.map(({ node, x, y, badge }) => {
    // A number of more than four digits needs more room.
    const beyond = 3 * Math.max(0, String(node).length - 4);
    const spots = [-1, 1].flatMap((down) =>
      [1, -1].map((right) => ({ x: x + (16 + beyond) * right, y: y + 13 * down })),
    );
    const spot = spots
      .slice(0, badge ? 4 : 1)
      .filter((each) => !labels.some((other) => covers(other, each, 8)))
      .find((each) => taken.every((other) => distance(each, other) > (badge ? 17 : 30) + beyond));
    if (spot) taken.push(spot);
    return spot && label(spot.x, spot.y, String(node));
  });
  const badges = places.map(
    ({ x, y, badge }) =>
      badge &&
      html`<g fill="${inkOn(badge.colour)}" font-weight="bold"
        >${tip(badge.tip)}<circle
          cx="${x}"
          cy="${y}"
          r="7.5"
          fill="${badge.colour}"
          stroke="#1b1f24"
          stroke-width="0.8"
        />${label(x, y, badge.text)}</g
      >`,
  );
  const drawing = [
    html`<path d="${crossings.join('')}" stroke="${GREY}" stroke-width="${0.45 * width}" stroke-linecap="round" />`,
    html`<g fill="none" stroke-linejoin="round">${lines}</g>`,
    html`<g class="halo" font-size="9" fill="#59616c">${numbers}</g>`,
    html`<g class="halo" font-size="9" fill="#1b1f24">${streetNames(roads, projection, width)}</g>`,
    leadersHtml(labels),
    badges,
    labelsHtml(labels),
    scaleAndNorth(projection, map.scenario.drawing.nodes.length > 1, map.units),
  ];
  return figure(map, projection.height + 12, drawing, map.legend);
}
