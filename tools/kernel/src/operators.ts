import { F64, f64, F64X2, get, I32, I64, SELECT, set, type Code, type Local } from './code.js';
import { constant, derived, scalar, Unsupported, type Scalar } from './values.js';
import { asKind, asReal, asVector, asWhole, boundOf, common, fromVector, rangeOf, widthFor } from './widths.js';

const OPCODES = { boolean: I32, whole: I32, wide: I64, real: F64 };

type Fold = (a: number, b: number) => number | boolean;

const ARITHMETIC: Partial<Record<string, ['add' | 'sub' | 'mul', Fold]>> = {
  '+': ['add', (a, b): number => a + b],
  '-': ['sub', (a, b): number => a - b],
  '*': ['mul', (a, b): number => a * b],
};

const COMPARISONS: Partial<Record<string, 'eq' | 'ne' | 'lt' | 'gt' | 'le' | 'ge'>> = {
  '===': 'eq',
  '!==': 'ne',
  '<': 'lt',
  '>': 'gt',
  '<=': 'le',
  '>=': 'ge',
};

const BITWISE: Partial<Record<string, [number, Fold]>> = {
  '&': [I32.and, (a, b): number => a & b],
  '|': [I32.or, (a, b): number => a | b],
  '^': [I32.xor, (a, b): number => a ^ b],
  '<<': [I32.shl, (a, b): number => a << b],
  '>>': [I32.shr, (a, b): number => a >> b],
};

export const binary = (operator: string, a: Scalar, b: Scalar): Scalar => derived(operate(operator, a, b), a, b);

/** In as many bits as the result could need, so that nothing wraps. */
function calculate(name: 'add' | 'sub' | 'mul', a: Scalar, b: Scalar): Scalar {
  const neutral = name === 'mul' ? 1 : 0;
  if (b.constant === neutral) return a;
  if (a.constant === neutral && name !== 'sub') return b;
  const width = widthFor(name === 'mul' ? boundOf(a) * boundOf(b) : boundOf(a) + boundOf(b));
  const result = scalar(width, asKind(a, width.kind), asKind(b, width.kind), OPCODES[width.kind][name]);
  if (name === 'add' && width.kind !== 'real' && b.constant !== undefined) result.terms = [a, b.constant];
  return width.kind === 'wide' ? { ...result, low: [asWhole(a), asWhole(b), I32[name]] } : result;
}

function bitwiseBound(operator: string, a: Scalar, b: Scalar): number | undefined {
  const mask = [a.constant, b.constant].find((each) => each !== undefined && (each | 0) >= 0);
  if (operator === '&' && mask !== undefined) return mask | 0;
  return operator === '>>' && b.constant !== undefined ? 2 ** (31 - (b.constant & 31)) : undefined;
}

const isPowerOfTwo = (value: number): boolean => value > 2 ** -1000 && 2 ** Math.round(Math.log2(value)) === value;

function operate(operator: string, a: Scalar, b: Scalar): Scalar {
  const folded = (fold: Fold, otherwise: Scalar): Scalar =>
    a.constant === undefined || b.constant === undefined ? otherwise : constant(fold(a.constant, b.constant));
  const { kind } = common(a, b);
  const operands = [asKind(a, kind), asKind(b, kind)];
  const [arithmetic, comparison, bitwise] = [ARITHMETIC[operator], COMPARISONS[operator], BITWISE[operator]];
  if (arithmetic) return folded(arithmetic[1], calculate(arithmetic[0], a, b));
  if (comparison) {
    const mask = kind === 'real' && a.isPure && b.isPure ? [asVector(a), asVector(b), F64X2[comparison]] : undefined;
    return { ...scalar('boolean', operands, OPCODES[kind][comparison]), mask };
  }
  if (bitwise) {
    const width = { kind: 'whole', bound: bitwiseBound(operator, a, b) } as const;
    return folded(bitwise[1], scalar(width, asWhole(a), asWhole(b), bitwise[0]));
  }
  if (operator === '/' && b.constant && isPowerOfTwo(b.constant) && a.constant === undefined)
    return scalar('real', asReal(a), f64(1 / b.constant), F64.mul);
  if (operator === '/') return folded((x, y) => x / y, scalar('real', asReal(a), asReal(b), F64.div));
  if (operator === '%' && kind !== 'real' && b.constant)
    return scalar({ kind: 'whole', bound: b.bound }, operands, kind === 'wide' ? [I64.rem, I32.wrap] : I32.rem);
  if (operator === '>>>' && b.constant !== undefined) {
    const [shifted, places] = [[asWhole(a), asWhole(b), I32.shrUnsigned], b.constant & 31];
    if (places === 0) return scalar('real', shifted, F64.fromUnsigned);
    return scalar({ kind: 'whole', bound: 2 ** (32 - places) - 1 }, shifted);
  }
  throw new Unsupported(`${operator} is not available for these operands`);
}

export function negate(value: Scalar): Scalar {
  if (value.constant !== undefined) return constant(-value.constant);
  return value.kind === 'real' ? derived(scalar('real', value.code, F64.neg), value) : binary('-', constant(0), value);
}

/** Evaluates a number once, for code that reads it several times. */
function keeping(value: Scalar, use: (kept: Scalar) => Scalar): Scalar {
  const local: Local = { kind: value.kind };
  const result = use(scalar(value, get(local)));
  return scalar(result, value.code, set(local), result.code);
}

/** The vector instructions have no branch. They differ from `Math`'s only for NaN and in the sign of a zero. */
function extreme(name: 'min' | 'max', a: Scalar, b: Scalar): Scalar {
  const width = common(a, b);
  const { kind } = width;
  if (kind === 'real') {
    const [[lowA, highA], [lowB, highB]] = [rangeOf(a), rangeOf(b)];
    const range: Scalar['range'] = [Math[name](lowA, lowB), Math[name](highA, highB)];
    return { ...fromVector(asVector(a), asVector(b), F64X2[`p${name}`]), range };
  }
  const [x, y]: Local[] = [{ kind }, { kind }];
  const both: Code = [get(x), get(y)];
  const compare = OPCODES[kind][name === 'min' ? 'lt' : 'gt'];
  return scalar(width, asKind(a, kind), asKind(b, kind), set(y), set(x), both, both, compare, SELECT);
}

function sign(value: Scalar): Scalar {
  const [above, below] = ['>', '<'].map((operator) => binary(operator, value, constant(0)).code);
  return scalar(widthFor(1), above, below, I32.sub);
}

export function math(name: string, [a, ...rest]: Scalar[]): Scalar {
  if (!a) throw new Unsupported(`Math.${name} is not available without arguments`);
  if (name === 'min' || name === 'max')
    return rest.reduce((found, next) => derived(extreme(name, found, next), found, next), a);
  if (name === 'sqrt' || name === 'floor' || name === 'ceil') return scalar('real', asReal(a), F64[name]);
  if (name === 'imul') return scalar('whole', asWhole(a), asWhole(rest[0]), I32.mul);
  if (name === 'clz32') return scalar(widthFor(32), asWhole(a), I32.clz);
  if (name === 'abs' && a.kind === 'real') return scalar('real', a.code, F64.abs);
  if (name === 'abs') return keeping(a, (x) => extreme('max', x, negate(x)));
  if (name === 'sign' && a.kind !== 'real') return keeping(a, sign);
  throw new Unsupported(`Math.${name} is not available for these arguments`);
}
