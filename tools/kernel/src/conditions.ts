// In an `if`, `a && b` is two branches. A choice between pure values has none, which is much quicker where the processor
// cannot guess the outcome.
import { block, branch, branchIf, F64X2, get, I32, i32, I64, SELECT, tee } from './code.js';
import type { Code, Kind, Label, Local } from './code.js';
import { constant, derived, scalar, Unsupported, type Jump, type Scalar } from './values.js';
import { asKind, asVector, common, fromVector } from './widths.js';

function isZero({ kind, code }: Scalar): Code {
  if (kind === 'real') throw new Unsupported('a real number cannot be a condition');
  return [code, kind === 'wide' ? I64.eqz : I32.eqz];
}

/** Branches to `label` if the truth of the value is `when`. */
export function jump(value: Scalar, label: Label, when: boolean): Code {
  const ifZero = isZero(value);
  if (value.constant !== undefined) return (value.constant !== 0) === when ? branch(label) : [];
  const ifNotZero = value.kind === 'wide' ? [ifZero, I32.eqz] : value.code;
  return value.jump?.(label, when) ?? [when ? ifNotZero : ifZero, branchIf(label)];
}

export function choose(condition: Scalar, then: Code, otherwise?: Code, result?: Kind): Code {
  const [skip, end] = [Symbol(), Symbol()];
  if (otherwise === undefined) return block(skip, [jump(condition, skip, false), then]);
  return block(end, [block(skip, [jump(condition, skip, false), then, branch(end)]), otherwise], result);
}

/** `condition ? a : b` */
export function either(condition: Scalar, a: Scalar, b: Scalar): Scalar {
  const width = common(a, b);
  const { kind } = width;
  if (condition.kind === 'boolean' && a.constant === 1 && b.constant === 0)
    return derived(scalar(width, condition.code), condition);
  if (a.isPure && b.isPure && kind === 'real' && condition.mask)
    return derived(fromVector(asVector(a), asVector(b), condition.mask, F64X2.select), condition);
  if (a.isPure && b.isPure && kind !== 'real' && condition.isPure && condition.kind === 'boolean')
    return derived(scalar(width, asKind(a, kind), asKind(b, kind), condition.code, SELECT), condition);
  return scalar(width, choose(condition, asKind(a, kind), asKind(b, kind), kind));
}

export function not(value: Scalar): Scalar {
  return {
    ...derived(scalar('boolean', isZero(value)), value),
    jump: (label, when) => jump(value, label, !when),
  };
}

/** `&&` and `||`, which give one of their operands. */
export function logical(operator: '&&' | '||', a: Scalar, b: Scalar): Scalar {
  const width = common(a, b);
  const { kind } = width;
  const settles = operator === '||';
  const both: Jump = (label, when) => {
    const past = Symbol();
    return block(past, [jump(a, when === settles ? label : past, settles), jump(b, label, when)]);
  };
  if (kind === 'boolean' && a.isPure && b.isPure) {
    const operation = settles ? 'or' : 'and';
    const mask = a.mask && b.mask && [a.mask, b.mask, F64X2[operation]];
    return { ...scalar(kind, a.code, b.code, I32[operation]), isPure: true, mask, jump: both };
  }
  if (!settles) return { ...scalar(width, choose(a, asKind(b, kind), asKind(constant(0), kind), kind)), jump: both };
  if (kind === 'boolean') return { ...scalar(kind, choose(a, i32(1), b.code, kind)), jump: both };
  const first: Local = { kind: a.kind };
  const kept = asKind(scalar(a, get(first)), kind);
  return scalar(width, choose(scalar(a, a.code, tee(first)), kept, asKind(b, kind), kind));
}
