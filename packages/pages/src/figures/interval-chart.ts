import { TONES } from '../colours.js';
import { html, type Html } from '../html.js';
import { bottomAxis, rulerOf } from './axes.js';
import { figure, label, rule, shorten, WIDTH, type Caption } from './figure.js';

export interface IntervalChart extends Caption {
  /** What the values are, with their unit. */
  axis: string;
  rows: { label: string; value: number; margin: number; tone?: 'good' | 'bad' }[];
}

const [LEFT, RIGHT, ROW] = [240, WIDTH - 20, 17];

/** Estimates with their confidence intervals, one above another, against a line at 0. */
export function intervalChart(chart: IntervalChart): Html {
  const rows = chart.rows
    .filter(({ value }) => Number.isFinite(value))
    .map((row) => ({ ...row, margin: row.margin || 0 }));
  const bottom = rows.length * ROW + 8;
  const ends = rows.flatMap(({ value, margin }) => [value - margin, value + margin]);
  const ruler = rulerOf({ label: chart.axis, including: [0] }, ends, LEFT, RIGHT);
  const { place } = ruler;
  const marks = rows.map(({ value, margin, tone, label: name }, row) => {
    const [y, colour] = [4 + (row + 0.5) * ROW, TONES[tone ?? 'plain']];
    return [
      label(LEFT - 10, y, shorten(name, 42), 'end'),
      rule(place(value - margin), y, place(value + margin), y, colour, 2),
      html`<circle
        cx="${place(value)}"
        cy="${y}"
        r="3.5"
        fill="${tone ? colour : '#fff'}"
        stroke="${colour}"
        stroke-width="1.5"
      />`,
    ];
  });
  return figure(chart, bottom + 36, [
    bottomAxis(ruler, 4, bottom),
    rule(place(0), 4, place(0), bottom, '#1b1f24'),
    marks,
  ]);
}
