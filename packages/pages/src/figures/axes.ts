import { conversionOf, type Units } from '@corsim/outproc';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { html, type Html } from '../html.js';
import { formatClock } from '../numbers.js';
import { label, rule } from './figure.js';

export interface Axis {
  label: string;
  /** That of the values, such as `ft`. It follows the label, and a figure in metric units converts the axis by it. */
  unit?: string;
  /** The values are seconds after midnight. */
  isClock?: boolean;
  /** Values that it must reach as well as the data, such as 0. */
  including?: number[];
}

export interface Ruler {
  place: ScaleLinear<number, number>;
  ticks: { at: number; text: string }[];
  title: string;
}

const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360].map((minutes) => 60 * minutes);

/** It places values in the axis's own unit, and its ticks are round in the unit that is shown. */
export function rulerOf(axis: Axis, values: number[], from: number, to: number, units?: Units): Ruler {
  const { unit, convert, isReciprocal } = conversionOf(axis.unit ?? '', units);
  if (isReciprocal) throw new RangeError(`An axis in ${axis.unit} cannot be given in ${unit}. Convert each run.`);
  const title = [axis.label, unit].filter(Boolean).join(', ');
  const known = [...values, ...(axis.including ?? [])]
    .filter(Number.isFinite)
    .map(convert)
    .sort((a, b) => a - b);
  const [least = 0, most = 0] = [known.at(0), known.at(-1)];
  const place = scaleLinear([least, most > least ? most : least + 1], [from, to]);
  const count = Math.max(4, Math.abs(to - from) / 70);
  if (!axis.isClock) {
    const format = place.nice(count).tickFormat(count);
    return {
      place: place.copy().domain(place.domain().map((end) => end / convert(1))),
      ticks: place.ticks(count).map((tick) => ({ at: place(tick), text: format(tick) })),
      title,
    };
  }
  const step = CLOCK_STEPS.find((seconds) => (most - least) / seconds <= count * 1.4) ?? 86_400;
  const ticks: Ruler['ticks'] = [];
  for (let tick = Math.ceil(least / step) * step; tick <= most; tick += step) {
    ticks.push({ at: place(tick), text: formatClock(tick) });
  }
  return { place, ticks, title };
}

/** Grid lines from `top` to `bottom`, with their labels below. */
export function bottomAxis({ place, ticks, title }: Ruler, top: number, bottom: number): Html {
  const [left, right] = place.range();
  const marks = ticks.map(({ at, text }) => [rule(at, top, at, bottom + 3), label(at, bottom + 11, text)]);
  return html`${marks}${label((left + right) / 2, bottom + 27, title)}`;
}

export function leftAxis({ place, ticks, title }: Ruler, left: number, right: number): Html {
  const [bottom, top] = place.range();
  const marks = ticks.map(({ at, text }) => [rule(left - 3, at, right, at), label(left - 6, at, text, 'end')]);
  return html`${marks}<g transform="translate(${left - 50} ${(top + bottom) / 2}) rotate(-90)"
      >${label(0, 0, title)}</g
    >`;
}
