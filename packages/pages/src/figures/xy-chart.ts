import type { Units } from '@corsim/outproc';
import { area, line } from 'd3-shape';
import { SERIES } from '../colours.js';
import { html, type Html } from '../html.js';
import { bottomAxis, leftAxis, rulerOf, type Axis } from './axes.js';
import { figure, label, tip, WIDTH, type Caption } from './figure.js';

export interface ChartPoint {
  x: number;
  /** NaN leaves a gap. */
  y: number;
  /** Half the height of a band around the line. */
  margin?: number;
  tip?: string;
}

export interface ChartSeries {
  /** One without a name is not in the legend. */
  name?: string;
  points: ChartPoint[];
  /** A line by default. */
  mark?: 'line' | 'dashes' | 'dots';
  colour?: string;
}

export interface XyChart extends Caption {
  x: Axis;
  y: Axis;
  series: ChartSeries[];
  /** A shaded span of x, such as the peak. */
  highlight?: { from: number; to: number; label: string };
  /** Where the width is 700; 230 by default. */
  height?: number;
  /** What the axes are shown in. */
  units?: Units;
}

const [LEFT, RIGHT, TOP] = [60, WIDTH - 20, 10];

/** Lines, with or without bands, and scattered points. */
export function xyChart(chart: XyChart): Html {
  const { height = 230, highlight } = chart;
  const series = chart.series.map((each, place) => ({ ...each, colour: each.colour ?? SERIES[place % SERIES.length] }));
  const all = series.flatMap(({ points }) => points);
  const bottom = height - 36;
  const edge = ({ y, margin }: ChartPoint, side: number): number => y + side * (margin || 0);
  const across = rulerOf(
    chart.x,
    all.map(({ x }) => x),
    LEFT,
    RIGHT,
    chart.units,
  );
  const up = rulerOf(
    chart.y,
    all.flatMap((point) => [edge(point, -1), edge(point, 1)]),
    bottom,
    TOP,
    chart.units,
  );

  const isKnown = ({ x, y }: ChartPoint): boolean => Number.isFinite(x + y);
  const xOf = ({ x }: ChartPoint): number => across.place(x);
  const yOf = (side: number) => (point: ChartPoint) => up.place(edge(point, side));
  const trace = line(xOf, yOf(0)).defined(isKnown).digits(1);
  const band = area(xOf, yOf(-1), yOf(1)).defined(isKnown).digits(1);

  const marks = series.map(({ points, mark, colour }) => {
    if (mark === 'dots' || points.length === 1) {
      const dot = (point: ChartPoint): Html =>
        html`<circle cx="${xOf(point)}" cy="${yOf(0)(point)}" r="3">${tip(point.tip)}</circle>`;
      return html`<g fill="${colour}" fill-opacity="0.75">${points.filter(isKnown).map(dot)}</g>`;
    }
    const dashes = mark === 'dashes' ? '5 4' : 'none';
    return [
      points.some(({ margin }) => margin) && html`<path d="${band(points) ?? ''}" fill="${colour}" opacity="0.16" />`,
      html`<path
        d="${trace(points) ?? ''}"
        fill="none"
        stroke="${colour}"
        stroke-width="1.7"
        stroke-dasharray="${dashes}"
      />`,
    ];
  });
  const [from, to] = highlight ? [highlight.from, highlight.to].map(across.place) : [];
  const shade = highlight && [
    html`<path d="M${from} ${TOP}H${to}V${bottom}H${from}z" fill="#fdd68c" opacity="0.35" />`,
    label((from + to) / 2, bottom - 9, highlight.label),
  ];
  const legend = series.flatMap(({ name, colour }) => (name === undefined ? [] : [{ label: name, colour }]));
  return figure(chart, height, [bottomAxis(across, TOP, bottom), leftAxis(up, LEFT, RIGHT), shade, marks], legend);
}
