import type ts from 'typescript';
import type { Path, TableType } from '../../../packages/engine/src/kernel/image.js';
import { DROP, F64, f64, F64X2, I32, i32, type Code, type Kind, type Label } from './code.js';

/** Something that the source does and the kernel cannot. The innermost statement or expression adds the place. */
export class Unsupported extends Error {}

export type Jump = (label: Label, when: boolean) => Code;

/** A number or a boolean, as the code that leaves it on the stack. */
export interface Scalar {
  is: 'scalar';
  kind: Kind;
  code: Code;
  constant?: number;
  /** Whether the code may be run at any time and any number of times, with the same result. */
  isStable?: boolean;
  /** Whether it is only arithmetic on variables, so that it may be worked out even where the source would skip it. */
  isPure?: boolean;
  /** For a pure condition on reals: the code that leaves a vector of ones if it is true, and of zeros if not. */
  mask?: Code;
  /** In place of the code, where only its truth matters. */
  jump?: Jump;
}

/** One of the objects of a run, known by the properties that lead to it. */
export interface Shared {
  is: 'shared';
  path: Path;
  type: ts.Type;
}

/** An object that a module keeps for passing results between its functions. The kernel has a copy of its own. */
export interface Scratch {
  is: 'scratch';
  declaration: ts.VariableDeclaration;
}

export interface Table {
  is: 'table';
  path: Path;
  type: TableType;
}

export type FunctionNode = ts.FunctionDeclaration | ts.MethodDeclaration | ts.GetAccessorDeclaration | ts.ArrowFunction;

export interface Callable {
  is: 'function';
  node: FunctionNode;
  self?: Value;
}

/** A method that stays in JavaScript. */
export interface Callback {
  is: 'callback';
  path: Path;
  signature: ts.Signature;
}

/** What an expression stands for. All but the first two are known when compiling, and leave no code. */
export type Value =
  | Scalar
  | { is: 'void'; code: Code }
  | Shared
  | Scratch
  | Table
  | Callable
  | Callback
  | { is: 'record'; literal: ts.ObjectLiteralExpression };

export const scalar = (kind: Kind, ...code: Code[]): Scalar => ({ is: 'scalar', kind, code });

export function constant(value: number | boolean): Scalar {
  const kind = typeof value === 'boolean' ? 'boolean' : Object.is(value | 0, value) ? 'whole' : 'real';
  const number = Number(value);
  return {
    ...scalar(kind, kind === 'real' ? f64(number) : i32(number)),
    constant: number,
    isStable: true,
    isPure: true,
  };
}

/** A result that is pure if all its operands are. */
export function derived(result: Scalar, ...operands: Scalar[]): Scalar {
  return { ...result, isPure: operands.every(({ isPure }) => isPure) };
}

export function asScalar(value: Value): Scalar {
  if (value.is !== 'scalar') throw new Unsupported('a number or a boolean is needed here');
  return value;
}

export function asReal(value: Scalar): Code {
  if (value.kind === 'real') return value.code;
  return value.constant === undefined ? [value.code, F64.fromWhole] : f64(value.constant);
}

/** Adding this leaves a whole number's lowest 32 bits at the end of the double. Unlike a conversion, it has no branch. */
const TO_LOW_BITS = 2 ** 52 + 2 ** 51;

/** As `value | 0`, for anything smaller than 2⁵¹. */
export function asWhole(value: Scalar): Code {
  if (value.kind !== 'real') return value.code;
  if (value.constant !== undefined) return i32(value.constant | 0);
  return [value.code, F64.trunc, f64(TO_LOW_BITS), F64.add, F64.bits, I32.wrap];
}

export const asVector = (value: Scalar): Code => [asReal(value), F64X2.splat];

export const asKind = (value: Scalar, kind: Kind): Code => (kind === 'real' ? asReal(value) : asWhole(value));

/** The kind that holds both. */
export function commonKind(a: Kind, b: Kind): Kind {
  if ((a === 'boolean') !== (b === 'boolean')) throw new Unsupported('this mixes booleans and numbers');
  return a === 'real' ? a : b;
}

/** Its effects alone. */
export function discard(value: Value): Code {
  return value.is === 'scalar' ? [value.code, DROP] : value.is === 'void' ? value.code : [];
}
