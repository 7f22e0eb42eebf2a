import type { Units } from '@corsim/outproc';
import { html, type Html } from '../html.js';
import { bottomAxis, rulerOf, type Axis } from './axes.js';
import { figure, label, rule, shorten, WIDTH, type Caption, type LegendItem } from './figure.js';

export interface HeatMap extends Caption {
  x: Axis;
  /** Where the columns begin and end: one more than there are columns. */
  edges: number[];
  /**
   * From the bottom up. `size` sets a row's share of the height, neighbours with the same label share it, and a cell
   * without a colour is left blank.
   */
  rows: { label: string; size: number; colours: (string | undefined)[] }[];
  legend: LegendItem[];
  /** What the axis is shown in. */
  units?: Units;
}

const [RIGHT, TOP, LINE] = [WIDTH - 20, 6, 11];
/** The characters that a row's label always has room for, and the most: those of a link between the largest nodes. */
const [SHORT_LABEL, LONG_LABEL] = [11, 33];

export function heatMap(map: HeatMap): Html {
  const { edges, rows } = map;
  const longest = rows.reduce((most, row) => Math.max(most, row.label.length), SHORT_LABEL);
  const left = 80 + 7 * (Math.min(longest, LONG_LABEL) - SHORT_LABEL);
  const bottom = TOP + Math.min(320, Math.max(70, 13 * rows.length));
  const ruler = rulerOf(map.x, edges, left, RIGHT, map.units);
  const perSize = (bottom - TOP) / rows.reduce((sum, { size }) => sum + size, 0);
  let [y, labelFoot, lastLabel] = [bottom, bottom, Infinity];
  const bands = rows.map(({ label: name, size, colours }, row) => {
    const [foot, head] = [y, (y -= size * perSize)];
    const isFirst = rows[row - 1]?.label !== name;
    if (isFirst) labelFoot = foot;
    const middle = (labelFoot + head) / 2;
    const hasRoom = rows[row + 1]?.label !== name && lastLabel - middle >= LINE;
    if (hasRoom) lastLabel = middle;
    // Neighbouring cells of one colour are drawn as one.
    const starts = [...colours.keys()].filter((at) => at === 0 || colours[at] !== colours[at - 1]);
    const cells = starts.map((start, run) => {
      const [from, to] = [edges[start], edges[starts[run + 1] ?? colours.length]].map(ruler.place);
      return colours[start] && html`<path d="M${from} ${head}H${to}V${foot}H${from}z" fill="${colours[start]}" />`;
    });
    return [
      cells,
      isFirst && rule(left - 4, foot, left, foot, '#8b939e'),
      hasRoom && label(left - 7, middle, shorten(name, LONG_LABEL), 'end'),
    ];
  });
  const drawing = [bottomAxis(ruler, bottom, bottom), html`<g shape-rendering="crispEdges">${bands}</g>`];
  return figure(map, bottom + 36, drawing, map.legend);
}
