// JavaScript has only doubles. The kernel keeps a number in 32 or 64 bits where that is sure to give the same value.
import { choose } from './conditions.js';
import { F64, f64, f64x2, F64X2, get, I32, i32, I64, i64, tee, type Code, type Kind, type Local } from './code.js';
import { scalar, Unsupported, type Scalar, type Width } from './values.js';

const WHOLE_BOUND = 2 ** 31;
/** A double holds every whole number up to twice this. */
const WIDE_BOUND = 2 ** 52;

/** A variable that is stepped by no more than this is taken never to count further than 2³² such steps. */
export const LONGEST_STEP = 2 ** 8;
export const COUNTER: Width = { kind: 'wide', bound: LONGEST_STEP * 2 ** 32 };

export const boundOf = ({ kind, bound }: Width): number => (kind === 'real' ? Infinity : (bound ?? WHOLE_BOUND));

export function rangeOf(value: Scalar): [number, number] {
  const { constant, range = [-boundOf(value), boundOf(value)] } = value;
  return constant === undefined ? range : [constant, constant];
}

/** What holds the result of arithmetic on whole numbers, if it can be no larger than this. */
export function widthFor(bound: number): Width {
  if (bound < WHOLE_BOUND) return { kind: 'whole', bound };
  return bound <= WIDE_BOUND ? { kind: 'wide', bound } : { kind: 'real' };
}

/** What holds both. */
export function common(a: Width, b: Width): Width {
  if ((a.kind === 'boolean') !== (b.kind === 'boolean')) throw new Unsupported('this mixes booleans and numbers');
  const kind = (['boolean', 'real', 'wide'] as const).find((each) => each === a.kind || each === b.kind) ?? 'whole';
  return kind === 'whole' || kind === 'wide' ? { kind, bound: Math.max(boundOf(a), boundOf(b)) } : { kind };
}

export function asReal({ kind, code, constant }: Scalar): Code {
  if (kind === 'real') return code;
  if (constant !== undefined) return f64(constant);
  return [code, kind === 'wide' ? F64.fromWide : F64.fromWhole];
}

function asWide(value: Scalar): Code {
  if (value.kind === 'wide') return value.code;
  return value.constant === undefined ? [asWhole(value), I64.fromWhole] : i64(value.constant | 0);
}

/** Adding this to a whole number below 2⁵¹ leaves its lowest 32 bits at the end of the double. */
const TO_LOW_BITS = 2 ** 52 + 2 ** 51;

/** As `value | 0`. */
export function asWhole(value: Scalar): Code {
  if (value.kind === 'wide') return value.low ?? [value.code, I32.wrap];
  if (value.kind !== 'real') return value.code;
  if (value.constant !== undefined) return i32(value.constant | 0);
  const lowBits = [f64(TO_LOW_BITS), F64.add, F64.bits, I32.wrap];
  if (rangeOf(value).every((end) => Math.abs(end) < 2 ** 51)) return [value.code, F64.trunc, lowBits];
  const whole: Local = { kind: 'real' };
  const isSmall = scalar('boolean', value.code, F64.trunc, tee(whole), F64.abs, f64(2 ** 51), F64.lt);
  const highPart = [get(whole), f64(2 ** -32), F64.mul, F64.trunc, f64(2 ** 32), F64.mul];
  const reduced = choose(isSmall, get(whole), [get(whole), highPart, F64.sub], 'real');
  return [reduced, lowBits];
}

export function asVector(value: Scalar): Code {
  return value.constant === undefined ? (value.vector ?? [asReal(value), F64X2.splat]) : f64x2(value.constant);
}

/** The real that comes first in the vector which some code leaves. */
export const fromVector = (...vector: Code[]): Scalar => ({ ...scalar('real', vector, F64X2.firstLane), vector });

export function asKind(value: Scalar, kind: Kind): Code {
  return kind === 'real' ? asReal(value) : kind === 'wide' ? asWide(value) : asWhole(value);
}

/** As JavaScript is given it. */
export function outward(value: Scalar): Scalar {
  return value.kind === 'wide' ? scalar('real', asReal(value)) : value;
}
