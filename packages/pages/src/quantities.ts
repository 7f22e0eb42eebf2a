import { conversionOf, type Units } from '@corsim/outproc';
import { formatNumber } from './numbers.js';

/** A number in one of our own units, such as `ft`, `mph` or `s/veh`. */
export interface Quantity {
  value: number;
  unit: string;
  /** Decimals; 0 by default. */
  digits?: number;
}

/** For a sentence: `1,500 ft`, or `457 m`. */
export function formatQuantity({ value, unit, digits }: Quantity, units: Units | undefined): string {
  const shown = conversionOf(unit, units);
  return `${formatNumber(shown.convert(value), digits)} ${shown.unit}`;
}

/**
 * Converts the lengths and speeds in a phrase that a result holds ready-made, such as `Within 20% or 5 mph`. It is not for
 * users' text, in which `40 ft` may be part of a name.
 */
export function restate(phrase: string, units: Units | undefined): string {
  if (units !== 'metric') return phrase;
  return phrase.replace(/(\d[\d,]*(?:\.\d+)?) (ft|mph)\b/g, (_, number: string, unit: string) =>
    formatQuantity({ value: Number(number.replaceAll(',', '')), unit, digits: 1 }, units).replace('.0 ', ' '),
  );
}
