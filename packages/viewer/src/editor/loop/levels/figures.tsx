import type { Level } from '@corsim/analysis';
import { colourOf } from '@corsim/analysis/internal';
import { conversionOf } from '@corsim/outproc';
import { formatNumber, formatQuantity } from '@corsim/pages';
import type { JSX } from 'preact';
import { units } from '../../state.js';
import type { Reading } from './marks.js';

/** As the report prints it, with no unit. */
export const figure = (value: number, unit: string, digits = 1): string =>
  Number.isNaN(value) ? '–' : formatNumber(conversionOf(unit, units.value).convert(value), digits);

export const quantity = (value: number, unit: string, digits = 0): string =>
  Number.isNaN(value) ? '–' : formatQuantity({ value, unit, digits }, units.value);

/** Such as `24.1 ± 0.8 s/veh`. */
export function readingText({ value: { mean, margin }, unit }: Reading): string {
  if (Number.isNaN(mean)) return 'no vehicles';
  return Number.isNaN(margin) ? quantity(mean, unit, 1) : `${figure(mean, unit)} ± ${quantity(margin, unit, 1)}`;
}

export function Letter({ level }: { level?: Level }): JSX.Element {
  return (
    <b class="level-letter" data-level={level} style={level && { background: colourOf(level) }}>
      {level ?? '–'}
    </b>
  );
}

export const changeText = (change: number, unit: string): string =>
  `${change > 0 ? '▲' : '▼'}${figure(Math.abs(change), unit)}`;

/** More delay or density is worse. */
export function Change({ change, unit }: { change: number; unit: string }): JSX.Element {
  return <span class={change > 0 ? 'level-change worse' : 'level-change better'}>{changeText(change, unit)}</span>;
}
