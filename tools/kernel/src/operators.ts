import { F64, f64, F64X2, get, I32, i32, SELECT, set, type Code, type Local } from './code.js';
import {
  asKind,
  asReal,
  asVector,
  asWhole,
  commonKind,
  constant,
  derived,
  scalar,
  Unsupported,
  type Scalar,
} from './values.js';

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

/** Sums, differences and products of whole numbers stay whole, so they have to fit in 32 bits or be meant to wrap. */
export const binary = (operator: string, a: Scalar, b: Scalar): Scalar => derived(operate(operator, a, b), a, b);

function operate(operator: string, a: Scalar, b: Scalar): Scalar {
  const folded = (fold: Fold, otherwise: Scalar): Scalar =>
    a.constant === undefined || b.constant === undefined ? otherwise : constant(fold(a.constant, b.constant));
  const kind = commonKind(a.kind, b.kind);
  const operands = [asKind(a, kind), asKind(b, kind)];
  const opcodes = kind === 'real' ? F64 : I32;
  const [arithmetic, comparison, bitwise] = [ARITHMETIC[operator], COMPARISONS[operator], BITWISE[operator]];
  if (arithmetic) return folded(arithmetic[1], scalar(kind, operands, opcodes[arithmetic[0]]));
  if (comparison) {
    const mask = kind === 'real' && a.isPure && b.isPure ? [asVector(a), asVector(b), F64X2[comparison]] : undefined;
    return { ...scalar('boolean', operands, opcodes[comparison]), mask };
  }
  if (bitwise) return folded(bitwise[1], scalar('whole', asWhole(a), asWhole(b), bitwise[0]));
  if (operator === '/' && b.constant && Number.isInteger(Math.log2(b.constant)) && a.constant === undefined)
    return scalar('real', asReal(a), f64(1 / b.constant), F64.mul);
  if (operator === '/') return folded((x, y) => x / y, scalar('real', asReal(a), asReal(b), F64.div));
  if (operator === '%' && kind === 'whole' && b.constant) return scalar(kind, operands, I32.rem);
  if (operator === '>>>' && b.constant !== undefined) {
    const shifted = [asWhole(a), asWhole(b), I32.shrUnsigned];
    return b.constant % 32 === 0 ? scalar('real', shifted, F64.fromUnsigned) : scalar('whole', shifted);
  }
  throw new Unsupported(`${operator} is not available for these operands`);
}

export function negate(value: Scalar): Scalar {
  if (value.constant !== undefined) return constant(-value.constant);
  return value.kind === 'real' ? derived(scalar('real', value.code, F64.neg), value) : binary('-', constant(0), value);
}

/** Evaluates a whole number once, for code that reads it several times. */
function withWhole(value: Scalar, use: (read: Code) => Code): Scalar {
  const local: Local = { kind: 'whole' };
  return scalar('whole', value.code, set(local), use(get(local)));
}

/** The vector instructions have no branch. They differ from `Math`'s only for NaN and in the sign of a zero. */
function extreme(name: 'min' | 'max', a: Scalar, b: Scalar): Scalar {
  if (a.kind === 'real' || b.kind === 'real')
    return scalar('real', asVector(a), asVector(b), F64X2[`p${name}`], F64X2.firstLane);
  const [x, y]: Local[] = [{ kind: 'whole' }, { kind: 'whole' }];
  const both = [get(x), get(y)];
  return scalar('whole', a.code, b.code, set(y), set(x), both, both, name === 'min' ? I32.lt : I32.gt, SELECT);
}

export function math(name: string, [a, ...rest]: Scalar[]): Scalar {
  if (name === 'min' || name === 'max')
    return rest.reduce((found, next) => derived(extreme(name, found, next), found, next), a);
  if (name === 'sqrt' || name === 'floor' || name === 'ceil') return scalar('real', asReal(a), F64[name]);
  if (name === 'imul') return scalar('whole', asWhole(a), asWhole(rest[0]), I32.mul);
  if (name === 'clz32') return scalar('whole', asWhole(a), I32.clz);
  if (name === 'abs' && a.kind === 'real') return scalar('real', a.code, F64.abs);
  if (name === 'abs') return withWhole(a, (x) => [x, i32(0), x, I32.sub, x, i32(0), I32.gt, SELECT]);
  if (name === 'sign' && a.kind === 'whole')
    return withWhole(a, (x) => [x, i32(0), I32.gt, x, i32(0), I32.lt, I32.sub]);
  throw new Unsupported(`Math.${name} is not available for these arguments`);
}
