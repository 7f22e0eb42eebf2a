import type ts from 'typescript';
import type { Path, TableType } from '../../../packages/engine/src/kernel/image.js';
import { DROP, f64, i32, type Code, type Kind, type Label } from './code.js';

/** Something that the source does and the kernel cannot. The innermost statement or expression adds the place. */
export class Unsupported extends Error {}

export type Jump = (label: Label, when: boolean) => Code;

export interface Width {
  kind: Kind;
  /** The largest that a whole or wide number can be, of either sign. Without it, a whole one is any of 32 bits. */
  bound?: number;
}

/** A number or a boolean, as the code that leaves it on the stack. */
export interface Scalar extends Width {
  is: 'scalar';
  code: Code;
  /** For a wide number: the code for its lowest 32 bits, if that is quicker than all of it. */
  low?: Code;
  /** For a real: the code that leaves it first in a vector, if that is quicker than copying it into one. */
  vector?: Code;
  /** For a real: the least and the most that it can be, unless it is NaN. */
  range?: [number, number];
  /** For the sum of a whole number and a constant: those two. */
  terms?: [Scalar, number];
  /** Its effects alone, if they are quicker without its value. */
  effects?: Code;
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
  | Table
  | Callable
  | Callback
  | { is: 'record'; literal: ts.ObjectLiteralExpression; name: string };

export function scalar(width: Kind | Width, ...code: Code[]): Scalar {
  const { kind, bound } = typeof width === 'string' ? { kind: width, bound: undefined } : width;
  return { is: 'scalar', kind, bound, code };
}

export function constant(value: number | boolean): Scalar {
  const kind = typeof value === 'boolean' ? 'boolean' : Object.is(value | 0, value) ? 'whole' : 'real';
  const number = Number(value);
  return {
    ...scalar(kind, kind === 'real' ? f64(number) : i32(number)),
    constant: number,
    bound: kind === 'whole' ? Math.abs(number) : undefined,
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

/** Its effects alone. */
export function discard(value: Value): Code {
  return value.is === 'scalar' ? (value.effects ?? [value.code, DROP]) : value.is === 'void' ? value.code : [];
}
