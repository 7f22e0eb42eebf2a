import { SCALE, TOP_MPH } from '../map/palette.js';
import { formatNumber } from './format.js';
import { isBetterHigh, type Reading } from './readings.js';
import { MEASURES } from './spans.js';

/** Classes of values, from low to high. A class starts at the break before it. */
export interface Scale {
  breaks: number[];
  colours: string[];
}

const evenBreaks = (step: number): number[] => SCALE.slice(1).map((_, i) => Number(((i + 1) * step).toPrecision(6)));

export const SPEED_SCALE: Scale = { breaks: evenBreaks(TOP_MPH / SCALE.length), colours: SCALE };

/** By unit. They mean the same in every case, so that two maps can be compared. */
const FIXED_BREAKS: Partial<Record<string, number[]>> = {
  mph: SPEED_SCALE.breaks,
  ratio: [0.2, 0.35, 0.5, 0.65, 0.8, 0.9],
  '%': [10, 20, 40, 60, 80, 90],
  's/veh': [10, 20, 35, 55, 80, 120],
  'min/mile': [0.5, 1, 2, 3, 5, 10],
  'veh/mile/lane': [11, 18, 26, 35, 45, 80],
  'veh/h/lane': evenBreaks(300),
};

export const hasFixedScale = (name: string): boolean => MEASURES[name].unit in FIXED_BREAKS;

/** Whether the measure adds up as the run goes on. */
export const isSum = (name: string): boolean => !/^Content/.test(name) && !MEASURES[name].unit.includes('/');

/** Round classes that few values exceed, so that one odd link does not flatten the rest. */
function fittedBreaks(values: number[]): number[] {
  const sorted = values.filter((value) => value > 0).sort((a, b) => a - b);
  const high = (sorted[Math.floor(0.98 * sorted.length)] ?? SCALE.length) / SCALE.length;
  const unit = 10 ** Math.floor(Math.log10(high));
  return evenBreaks(unit * ([1, 1.5, 2, 3, 4, 5, 6, 8].find((step) => step * unit >= high) ?? 10));
}

/** Red is slow, or much of anything else. `values` are used only if the measure has no fixed scale. */
export function scaleOf(name: string, values: number[]): Scale {
  const breaks = FIXED_BREAKS[MEASURES[name].unit] ?? fittedBreaks(values);
  return { breaks, colours: isBetterHigh(name) ? SCALE : SCALE.toReversed() };
}

export function colourOn({ breaks, colours }: Scale, reading: Reading): string | undefined {
  if (reading === undefined) return undefined;
  return reading === 'standing' ? SCALE[0] : colours[breaks.findLastIndex((start) => reading >= start) + 1];
}

/** The name and colour of each class. */
export function classesOf({ breaks, colours }: Scale): [string, string][] {
  const texts = breaks.map((value) => (value < 1 ? String(value) : formatNumber(value)));
  return colours.map((colour, i) => [
    i === 0 ? `under ${texts[0]}` : i === texts.length ? `${texts[i - 1]} and over` : `${texts[i - 1]}–${texts[i]}`,
    colour,
  ]);
}
