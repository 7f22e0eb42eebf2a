import type { Units } from '@corsim/outproc';
import { line } from 'd3-shape';
import { html, type Html } from '../html.js';
import { type Axis, bottomAxis, leftAxis, rulerOf } from './axes.js';
import { type Caption, figure, label, rule, shorten, tip, WIDTH } from './figure.js';

interface Moment {
  x: number;
  y: number;
}

/** Time runs across, and distance upwards. Each axis spans its `including`, and what lies outside is cut off. */
export interface TimeSpaceDiagram extends Caption {
  x: Axis;
  y: Axis;
  /** From the lowest. */
  signals: { y: number; label: string; spans: { from: number; to: number; colour: 'green' | 'yellow' | 'red' }[] }[];
  /** Each is its first path, and how much later its last is. One that `isThrough` passes every signal. */
  bands: { path: Moment[]; width: number; isThrough: boolean }[];
  /** One that `isTurning` is about to leave the route. */
  trajectories: { path: Moment[]; isTurning: boolean }[];
  /** What the axes are shown in. */
  units?: Units;
  /** Where the width is 700; 330 by default. */
  height?: number;
}

const [LEFT, RIGHT, TOP, LINE] = [60, WIDTH - 122, 8, 11];

const COLOURS = {
  ...{ green: '#58b584', yellow: '#f2b632', red: '#b3200f' },
  ...{ through: '#8fd6ac', link: '#d5eede', vehicle: '#27415f', turning: '#b9a9d0' },
};

/** Red is the thickest, so that the bars can be read in black and white. */
const BAR_WIDTHS = { green: 1.5, yellow: 3, red: 4.5 };

/** Drops the points that lie within a third of a pixel of the line past them, which is most of a second-by-second path. */
function thinned(points: Moment[]): Moment[] {
  const kept = points.slice(0, 1);
  let anchor = 0;
  for (let end = 2; end < points.length; end++) {
    const [from, to] = [points[anchor], points[end]];
    const slope = (to.y - from.y) / (to.x - from.x);
    if (points.slice(anchor + 1, end).some(({ x, y }) => Math.abs(from.y + slope * (x - from.x) - y) > 1 / 3))
      kept.push(points[(anchor = end - 1)]);
  }
  return [...kept, ...points.slice(1).slice(-1)];
}

/** From the lowest, moved apart until they can be read. Where there is no room for that, they are evenly spread. */
function spread(heights: number[], bottom: number): number[] {
  const gap = Math.min(LINE, (bottom - TOP) / heights.length);
  const moved = [...heights];
  for (let at = 1; at < moved.length; at++) moved[at] = Math.min(moved[at], moved[at - 1] - gap);
  return moved.map((y, at) => Math.max(y, TOP + gap * (moved.length - 1 - at)));
}

/** One direction of a route: its signals' colours, the green bands, and vehicles' trajectories. */
export function timeSpaceDiagram(diagram: TimeSpaceDiagram): Html {
  const { signals, units, height = 330 } = diagram;
  const bottom = height - 36;
  const [across, up] = [rulerOf(diagram.x, [], LEFT, RIGHT, units), rulerOf(diagram.y, [], bottom, TOP, units)];
  const placed = (path: Moment[], later = 0): Moment[] =>
    path.map(({ x, y }) => ({ x: across.place(x + later), y: up.place(y) }));
  const draw = line<Moment>(
    ({ x }) => x,
    ({ y }) => y,
  ).digits(1);

  const bands = [false, true].map((isThrough) => {
    const outlines = diagram.bands
      .filter((band) => band.isThrough === isThrough)
      .map(({ path, width }) => `${draw([...placed(path), ...placed(path, width).reverse()])}Z`);
    return html`<path d="${outlines.join('')}" fill="${isThrough ? COLOURS.through : COLOURS.link}" />`;
  });
  const trajectories = [true, false].map((isTurning) => {
    const paths = diagram.trajectories.filter((each) => each.isTurning === isTurning);
    return html`<path
      d="${paths.map(({ path }) => draw(thinned(placed(path))) ?? '').join('')}"
      fill="none"
      stroke="${isTurning ? COLOURS.turning : COLOURS.vehicle}"
      stroke-width="0.4"
    />`;
  });
  const heights = signals.map(({ y }) => up.place(y));
  const bars = signals.map(({ spans }, place) =>
    spans.map(({ from, to, colour }) =>
      rule(across.place(from), heights[place], across.place(to), heights[place], COLOURS[colour], BAR_WIDTHS[colour]),
    ),
  );
  const names = spread(heights, bottom).map((y, place) => [
    rule(RIGHT + 1, heights[place], RIGHT + 7, y, '#8b939e', 0.6),
    html`<g font-size="9.5"
      >${tip(signals[place].label)}${label(RIGHT + 9, y, shorten(signals[place].label, 19), 'start')}</g
    >`,
  ]);
  const margins = html`<path
    d="M-9 -9H${WIDTH + 9}V${height + 9}H-9zM${LEFT} ${TOP - 3}V${bottom}H${RIGHT}V${TOP - 3}z"
    fill="#fff"
  />`;
  const frame = html`<path d="M${LEFT} ${TOP}V${bottom}H${RIGHT}" fill="none" stroke="#8b939e" />`;
  const axes = [bottomAxis(across, bottom, bottom), leftAxis(up, LEFT, LEFT)];
  return figure(
    diagram,
    height,
    [bands, trajectories, bars, margins, frame, axes, names],
    [
      { label: 'Band through all these signals', colour: COLOURS.through },
      { label: 'Band to the next', colour: COLOURS.link },
      { label: 'Vehicle', colour: COLOURS.vehicle },
      { label: 'About to turn off', colour: COLOURS.turning },
      { label: 'Red', colour: COLOURS.red },
    ],
  );
}
