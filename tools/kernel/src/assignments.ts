import ts from 'typescript';
import { get, set, tee, type Local } from './code.js';
import { evaluate, number } from './expressions.js';
import { writableField } from './members.js';
import type { Place } from './memory.js';
import { binary } from './operators.js';
import type { Scope } from './unit.js';
import { constant, discard, scalar, Unsupported, type Scalar } from './values.js';
import { asKind, boundOf, COUNTER, LONGEST_STEP } from './widths.js';

/** A variable's width depends on what is written there. A table cuts a number to its own, and a field must not. */
type Target = Place & { declaration?: ts.Node; isField?: boolean };

function targetOf(scope: Scope, node: ts.Expression): Target {
  const variable = ts.isIdentifier(node) && scope.names.get(scope.unit.checker.getSymbolAtLocation(node));
  if (variable && variable.is === 'variable') {
    const { local, declaration } = variable;
    return { ...local, prepare: [], read: get(local), write: (value) => [value, set(local)], declaration };
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const owner = evaluate(scope, node.expression);
    if (owner.is === 'shared' && 'name' in node)
      return { ...writableField(scope.unit, owner, node.name.text), isField: true };
    if (owner.is === 'table' && 'argumentExpression' in node)
      return scope.unit.memory.element(owner, number(scope, node.argumentExpression));
  }
  throw new Unsupported("it writes only to variables, to tables and to the fields of the run's objects");
}

/** `isCount` says that the value is the old one and a short step. */
function write({ unit }: Scope, target: Target, value: Scalar, isCount: boolean): Scalar {
  const { kind, prepare, declaration, isField } = target;
  if (declaration) unit.give(declaration, isCount && value.kind !== 'real' ? COUNTER : value);
  if (isField && kind === 'whole' && value.kind !== 'whole')
    throw new Unsupported('the field is Whole, and this may not be a whole number of 32 bits');
  const result: Local = { kind: value.kind };
  return {
    ...scalar(value, prepare, target.write(asKind(scalar(value, value.code, tee(result)), kind)), get(result)),
    effects: [prepare, target.write(asKind(value, kind))],
  };
}

/** Writes what `compute` makes of the old value, which is also the result. */
export function assign(scope: Scope, node: ts.Expression, compute: (old: Scalar) => Scalar): Scalar {
  const target = targetOf(scope, node);
  return write(scope, target, compute(scalar(target, target.read)), false);
}

/** `+=` and `-=`. */
export function add(scope: Scope, node: ts.Expression, operator: string, amount: Scalar): Scalar {
  const target = targetOf(scope, node);
  return write(scope, target, binary(operator, scalar(target, target.read), amount), boundOf(amount) <= LONGEST_STEP);
}

/** `++` and `--`. */
export function step(scope: Scope, node: ts.Expression, amount: number, givesOld: boolean): Scalar {
  const target = targetOf(scope, node);
  const old: Local = { kind: target.kind };
  const stepped = write(scope, target, binary('+', scalar(target, target.read, tee(old)), constant(amount)), true);
  return givesOld ? { ...scalar(target, discard(stepped), get(old)), effects: discard(stepped) } : stepped;
}
