import { beside, buildNetwork, distance, planOf, type Road } from '@corsim/geometry';
import type { LinkRef, Point, Scenario } from '@corsim/trf';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { inkOn } from '../colours.js';
import { html, type Content, type Html } from '../html.js';
import { formatNumber } from '../numbers.js';
import { figure, label, rule, tip, WIDTH, type Caption, type LegendItem } from './figure.js';
import { project, type Projection } from './projection.js';

export interface MapMark {
  colour: string;
  tip?: string;
}

export interface NetworkMap extends Caption {
  scenario: Scenario;
  /** A link without a mark is grey. */
  link(link: LinkRef): MapMark | undefined;
  /** A badge with a letter or two. */
  node?(node: number): (MapMark & { text: string }) | undefined;
  legend: LegendItem[];
}

const GREY = '#c9ced6';
const FIRST_INTERFACE_NODE = 7000;
const trace = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).digits(1);

/** Each direction is drawn to its own right, far enough to be told from the other at any scale. */
function outlineOf({ path }: Road, { place, unitsPerFoot }: Projection, width: number): string {
  const stride = Math.ceil((5 * path.poses.length) / (path.length * unitsPerFoot || 1));
  const poses = path.poses.filter((_, at) => at % stride === 0 || at === path.poses.length - 1);
  return trace(poses.map((pose) => place(beside(pose, (0.55 * width) / unitsPerFoot)))) ?? '';
}

function scaleAndNorth({ unitsPerFoot, height, turnDegrees }: Projection, hasNorth: boolean): Content {
  const feet = scaleLinear([0, 140 / unitsPerFoot]).ticks(2)[1];
  const end = 4 + feet * unitsPerFoot;
  return [
    rule(4, height, end, height, '#1b1f24', 2),
    label(end + 5, height, `${formatNumber(feet)} ft`, 'start'),
    hasNorth && [
      label(WIDTH - 28, height, 'N'),
      html`<path d="M0 -8L5 7L0 4L-5 7z" transform="translate(${WIDTH - 12} ${height}) rotate(${-turnDegrees})" />`,
    ],
  ];
}

/** The network from above. Where the case gives no coordinates, it is laid out from its lengths and turns. */
export function networkMap(map: NetworkMap): Html {
  const { roads, nodes, junctions } = buildNetwork(planOf(map.scenario));
  const projection = project([...nodes.values(), ...roads.flatMap(({ path }) => path.poses)]);
  const width = Math.min(6, Math.max(2.2, 30 * projection.unitsPerFoot));
  const lines = roads
    .toSorted((a, b) => a.level - b.level)
    .map((road) => {
      const mark = road.kind === 'exit' ? undefined : map.link(road);
      const own = road.isRamp || !mark ? 0.7 * width : width;
      const outline = outlineOf(road, projection, width);
      return html`<path d="${outline}" stroke="${mark?.colour ?? GREY}" stroke-width="${own}">${tip(mark?.tip)}</path>`;
    });
  // Roads stop short of their intersections.
  const crossings = junctions.flatMap(({ node, arms }) =>
    arms.flatMap(({ inbound, outbound }) => {
      const ends = [inbound?.path.poses.at(-1), outbound?.path.poses[0]].filter((end) => end !== undefined);
      return ends.map((end) => trace([nodes.get(node)!, end].map(projection.place)));
    }),
  );

  // Nodes with badges are numbered first, and a number that would cover something is left out.
  const places = [...nodes]
    .filter(([node]) => node < FIRST_INTERFACE_NODE)
    .map(([node, point]) => ({ node, ...projection.place(point), badge: map.node?.(node) }))
    .sort((a, b) => Number(!a.badge) - Number(!b.badge) || a.node - b.node);
  const taken: Point[] = places.filter(({ badge }) => badge);
  const numbers = places.map(({ node, x, y, badge }) => {
    const spots = [-1, 1].flatMap((down) => [1, -1].map((right) => ({ x: x + 16 * right, y: y + 13 * down })));
    const spot = spots
      .slice(0, badge ? 4 : 1)
      .find((each) => taken.every((other) => distance(each, other) > (badge ? 17 : 30)));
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
    html`<path d="${crossings.join('')}" stroke="${GREY}" stroke-width="${width}" stroke-linecap="round" />`,
    html`<g fill="none" stroke-linejoin="round">${lines}</g>`,
    html`<g class="halo" font-size="9" fill="#59616c">${numbers}</g>`,
    badges,
    scaleAndNorth(projection, map.scenario.drawing.nodes.length > 1),
  ];
  return figure(map, projection.height + 12, drawing, map.legend);
}
