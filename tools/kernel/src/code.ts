// WebAssembly instructions as they stand before encoding: bytes, with names for the numbers that are not yet known.

import type { Kind as OuterKind } from '../../../packages/engine/src/kernel/image.js';

export type { OuterKind };

/** A wide number is a whole one that may not fit in 32 bits. It has 64, and JavaScript gets it as a real. */
export type Kind = OuterKind | 'wide';

export interface Local {
  kind: Kind | 'vector';
}

/** Where a branch leads: past the end of a block, or to the start of a loop. */
export type Label = symbol;

export interface Signature {
  parameters: { kind: Kind }[];
  result?: Kind;
}

export interface Routine extends Signature {
  /** As a profiler or a stack trace shows it. */
  name: string;
  body: Code;
}

export type Code =
  | number
  | readonly Code[]
  | { is: 'local'; local: Local }
  | { is: 'label'; label: Label }
  | { is: 'callee'; callee: Signature }
  | { is: 'real'; value: number; load: Code }
  | { is: 'address'; table: number }
  | { is: 'nest'; opcode: number; result?: Kind; label: Label; body: Code };

export const TYPE: Record<Local['kind'], number> = { boolean: 0x7f, whole: 0x7f, wide: 0x7e, real: 0x7c, vector: 0x7b };

// prettier-ignore
export const I32 = {
  eqz: 0x45, eq: 0x46, ne: 0x47, lt: 0x48, gt: 0x4a, le: 0x4c, ge: 0x4e, geUnsigned: 0x4f, clz: 0x67, add: 0x6a,
  sub: 0x6b, mul: 0x6c, rem: 0x6f, and: 0x71, or: 0x72, xor: 0x73, shl: 0x74, shr: 0x75, shrUnsigned: 0x76, wrap: 0xa7,
};

// prettier-ignore
export const I64 = {
  eqz: 0x50, eq: 0x51, ne: 0x52, lt: 0x53, gt: 0x55, le: 0x57, ge: 0x59, add: 0x7c, sub: 0x7d, mul: 0x7e, rem: 0x81,
  fromWhole: 0xac,
};

// prettier-ignore
export const F64 = {
  constant: 0x44, load: 0x2b, eq: 0x61, ne: 0x62, lt: 0x63, gt: 0x64, le: 0x65, ge: 0x66, abs: 0x99, neg: 0x9a, ceil: 0x9b, floor: 0x9c,
  trunc: 0x9d, sqrt: 0x9f, add: 0xa0, sub: 0xa1, mul: 0xa2, div: 0xa3, fromWhole: 0xb7, fromUnsigned: 0xb8, bits: 0xbd,
  fromWide: 0xb9,
};

const vector = (opcode: number): Code => [0xfd, unsigned(opcode)];

// prettier-ignore
export const F64X2 = {
  splat: vector(0x14), firstLane: [vector(0x21), 0], eq: vector(0x47), ne: vector(0x48), lt: vector(0x49),
  gt: vector(0x4a), le: vector(0x4b), ge: vector(0x4c), and: vector(0x4e), or: vector(0x50), select: vector(0x52),
  load: vector(0x0a), constant: vector(0x0c), pmin: vector(0xf6), pmax: vector(0xf7),
};

export const TRAP = 0x00;
export const END = 0x0b;
export const DROP = 0x1a;
export const SELECT = 0x1b;

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

export const i32 = (value: number): number[] => [0x41, ...signed(value)];
export const i64 = (value: number): number[] => [0x42, ...signed(value)];

const zeros = (bytes: number): number[] => new Array<number>(bytes).fill(0);

/** Any but zero is read from memory, since V8 takes up to three instructions to make it in a register. */
export const f64 = (value: number): Code =>
  Object.is(value, 0) ? [F64.constant, zeros(8)] : { is: 'real', value, load: F64.load };

/** The same, twice in a vector. */
export const f64x2 = (value: number): Code =>
  Object.is(value, 0) ? [F64X2.constant, zeros(16)] : { is: 'real', value, load: F64X2.load };

export const get = (local: Local): Code => [0x20, { is: 'local', local }];
export const set = (local: Local): Code => [0x21, { is: 'local', local }];
export const tee = (local: Local): Code => [0x22, { is: 'local', local }];
export const call = (callee: Signature): Code => [0x10, { is: 'callee', callee }];
export const branch = (label: Label): Code => [0x0c, { is: 'label', label }];
export const branchIf = (label: Label): Code => [0x0d, { is: 'label', label }];
export const block = (label: Label, body: Code, result?: Kind): Code => ({
  is: 'nest',
  opcode: 2,
  label,
  body,
  result,
});
export const loop = (label: Label, body: Code): Code => ({ is: 'nest', opcode: 3, label, body });

/** Roughly its bytes. */
export function sizeOf(code: Code): number {
  if (typeof code === 'number') return 1;
  if (!('is' in code)) return code.reduce((sum: number, part) => sum + sizeOf(part), 0);
  return code.is === 'nest' ? 3 + sizeOf(code.body) : code.is === 'real' ? 6 : 1;
}
