// In an `if`, `a && b` is two branches. A choice between pure values has none, which is much quicker where the processor
// cannot guess the outcome.
import {
  block,
  branch,
  branchIf,
  F64X2,
  get,
  I32,
  i32,
  SELECT,
  tee,
  type Code,
  type Kind,
  type Label,
  type Local,
} from './code.js';
import { asKind, asVector, commonKind, derived, scalar, Unsupported, type Jump, type Scalar } from './values.js';

/** Branches to `label` if the truth of the value is `when`. */
export function jump(value: Scalar, label: Label, when: boolean): Code {
  if (value.kind === 'real') throw new Unsupported('a real number cannot be a condition');
  if (value.constant !== undefined) return (value.constant !== 0) === when ? branch(label) : [];
  return value.jump?.(label, when) ?? [value.code, when ? [] : I32.eqz, branchIf(label)];
}

export function choose(condition: Scalar, then: Code, otherwise?: Code, result?: Kind): Code {
  const [skip, end] = [Symbol(), Symbol()];
  if (otherwise === undefined) return block(skip, [jump(condition, skip, false), then]);
  return block(end, [block(skip, [jump(condition, skip, false), then, branch(end)]), otherwise], result);
}

/** `condition ? a : b` */
export function either(condition: Scalar, a: Scalar, b: Scalar): Scalar {
  const kind = commonKind(a.kind, b.kind);
  if (a.isPure && b.isPure && kind === 'real' && condition.mask)
    return derived(scalar(kind, asVector(a), asVector(b), condition.mask, F64X2.select, F64X2.firstLane), condition);
  if (a.isPure && b.isPure && kind !== 'real' && condition.isPure && condition.kind === 'boolean')
    return derived(scalar(kind, a.code, b.code, condition.code, SELECT), condition);
  return scalar(kind, choose(condition, asKind(a, kind), asKind(b, kind), kind));
}

export function not(value: Scalar): Scalar {
  return {
    ...derived(scalar('boolean', value.code, I32.eqz), value),
    jump: (label, when) => jump(value, label, !when),
  };
}

/** `&&` and `||`, which give one of their operands. */
export function logical(operator: '&&' | '||', a: Scalar, b: Scalar): Scalar {
  const kind = commonKind(a.kind, b.kind);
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
  if (!settles) return { ...scalar(kind, choose(a, b.code, i32(0), kind)), jump: both };
  if (kind === 'boolean') return { ...scalar(kind, choose(a, i32(1), b.code, kind)), jump: both };
  const first: Local = { kind };
  return scalar(kind, choose(scalar(kind, a.code, tee(first)), get(first), b.code, kind));
}
