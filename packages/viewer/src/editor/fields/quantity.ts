// Numbers as they are shown and typed. A case holds them in feet and mph, whatever is shown.
import { conversionOf, type Units } from '@corsim/outproc';

/** What a number is, in the case's own units. */
export interface Quantity {
  /** Such as `ft`, `mph`, `s`, `veh/h` or `%`. */
  unit?: string;
  min?: number;
  /** It must be more than `min`. */
  excludesMin?: boolean;
  max?: number;
  isWhole?: boolean;
}

export type Reading = { value: number } | { refusal: string };

const factorOf = (unit: string | undefined, units: Units): number => conversionOf(unit ?? '', units).convert(1);

export const shownUnit = (unit: string | undefined, units: Units): string => conversionOf(unit ?? '', units).unit;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** For an input. A converted value is rounded, and a stored one is shown as it is. */
export function textOf(value: number, unit: string | undefined, units: Units): string {
  const factor = factorOf(unit, units);
  const shown = value * factor;
  if (factor === 1) return String(Number.isInteger(value) ? value : Number(value.toPrecision(10)));
  return String(Math.abs(shown) < 1 ? Number(shown.toPrecision(3)) : rounded(shown, Math.abs(shown) < 10 ? 2 : 1));
}

/** For reading, such as `1,320 ft` or `48 km/h`. */
export function formatQuantity(value: number, unit: string | undefined, units: Units): string {
  const shown = value * factorOf(unit, units);
  const isCoarse = Math.abs(shown) >= (unit === 'ft' || unit === 'mph' ? 20 : 1000);
  const digits = Math.abs(shown) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: isCoarse ? 0 : 2 };
  const name = shownUnit(unit, units);
  return `${shown.toLocaleString('en-US', digits)}${/^[%°]?$/.test(name) ? '' : ' '}${name}`;
}

export const formatLength = (feet: number, units: Units): string => formatQuantity(feet, 'ft', units);

export const formatSpeed = (mph: number, units: Units): string => formatQuantity(mph, 'mph', units);

/** A limit this far out only keeps the arithmetic finite, and is not worth telling. */
const FAR = 1e6;

/** Such as `0 to 150 mph` or `more than 0 ft`. Empty if any number will do. */
export function rangeText({ unit, min, excludesMin, max }: Quantity, units: Units): string {
  const text = (value: number): string => formatQuantity(value, unit, units);
  const hasMax = max !== undefined && max < FAR;
  if (min === undefined) return hasMax ? `at most ${text(max)}` : '';
  if (excludesMin) return `more than ${text(min)}${hasMax ? `, up to ${text(max)}` : ''}`;
  return hasMax ? `${textOf(min, unit, units)} to ${text(max)}` : `${text(min)} or more`;
}

/** The shortest number of the case's units that is shown as what was typed. */
function stored(typed: number, { unit, isWhole }: Quantity, units: Units): number {
  const factor = factorOf(unit, units);
  if (factor === 1) return typed;
  const exact = typed / factor;
  if (isWhole) return Math.round(exact);
  const wanted = textOf(exact, unit, units);
  const shorter = [0, 1, 2, 3].map((decimals) => rounded(exact, decimals));
  return shorter.find((each) => textOf(each, unit, units) === wanted) ?? Number(exact.toPrecision(4));
}

/** What typed text means in the case's units, or why it cannot be used. It may end in its unit. */
export function readQuantity(text: string, quantity: Quantity, units: Units): Reading {
  const { unit, min = -Infinity, excludesMin, max = Infinity, isWhole } = quantity;
  const name = shownUnit(unit, units);
  let digits = text.trim().replace('−', '-');
  if (name && digits.endsWith(name)) digits = digits.slice(0, -name.length).trim();
  // A comma is between thousands where it can be, and otherwise the decimal mark.
  digits = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits) ? digits.replaceAll(',', '') : digits.replace(',', '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(digits) || !Number.isFinite(Number(digits))) {
    return { refusal: `Type a number${name && `, in ${name}`}.` };
  }
  // Adding 0 turns -0 into 0.
  const value = stored(Number(digits), quantity, units) + 0;
  const limit = (words: string, at: number): Reading => ({
    refusal: `It must be ${words} ${formatQuantity(at, unit, units)}.`,
  });
  if (isWhole && !Number.isInteger(value)) return { refusal: 'It must be a whole number.' };
  if (excludesMin ? value <= min : value < min) return limit(excludesMin ? 'more than' : 'at least', min);
  return value > max ? limit('at most', max) : { value };
}

/** A time of day such as `7:30`, `0730` or `7:30 pm`, as HH:MM. */
export function readClock(text: string): string | undefined {
  const [, hours, minutes = '00', half] = /^(\d{1,2})(?:[:.]?([0-5]\d))?\s*(?:([ap])m?)?$/i.exec(text.trim()) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return hour < 24 && (!half || Number(hours) <= 12) ? `${String(hour).padStart(2, '0')}:${minutes}` : undefined;
}
