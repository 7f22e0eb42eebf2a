import ts from 'typescript';
import { get, set, tee, type Local } from './code.js';
import { evaluate, number } from './expressions.js';
import type { Place } from './memory.js';
import { binary } from './operators.js';
import type { Scope } from './unit.js';
import { asKind, constant, scalar, Unsupported, type Scalar, type Scratch } from './values.js';

/** With the declaration whose kind depends on what is written there. A table's kind is fixed. */
type Target = Place & { declaration?: ts.Node };

export function scratchField({ unit }: Scope, { declaration: owner }: Scratch, name: string): Target {
  const declaration = unit.checker.getTypeAtLocation(owner).getProperty(name)?.valueDeclaration;
  if (!declaration) throw new Unsupported(`${name} is not a field`);
  const kind = unit.kindOf(declaration, unit.checker.getTypeAtLocation(declaration));
  return { ...unit.memory.cell(`${owner.getSourceFile().fileName} ${owner.pos} ${name}`, kind), declaration };
}

function targetOf(scope: Scope, node: ts.Expression): Target {
  const variable = ts.isIdentifier(node) && scope.names.get(scope.unit.checker.getSymbolAtLocation(node));
  if (variable && variable.is === 'variable') {
    const { local, declaration } = variable;
    return { kind: local.kind, prepare: [], read: get(local), write: (value) => [value, set(local)], declaration };
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const owner = evaluate(scope, node.expression);
    if (owner.is === 'scratch' && 'name' in node) return scratchField(scope, owner, node.name.text);
    if (owner.is === 'table' && 'argumentExpression' in node)
      return scope.unit.memory.element(owner, number(scope, node.argumentExpression));
  }
  throw new Unsupported("it writes only to variables, to tables and to a module's own objects");
}

/** Writes what `compute` makes of the old value, which is also the result. */
export function assign(scope: Scope, node: ts.Expression, compute: (old: Scalar) => Scalar): Scalar {
  const { kind, prepare, read, write, declaration } = targetOf(scope, node);
  const value = compute(scalar(kind, read));
  if (declaration) scope.unit.give(declaration, value.kind);
  const result: Local = { kind: value.kind };
  return scalar(value.kind, prepare, write(asKind(scalar(value.kind, value.code, tee(result)), kind)), get(result));
}

/** `++` and `--`. */
export function step(scope: Scope, node: ts.Expression, amount: number, givesOld: boolean): Scalar {
  const { kind, prepare, read, write } = targetOf(scope, node);
  const old: Local = { kind };
  const stepped = binary('+', scalar(kind, get(old)), constant(amount));
  return scalar(kind, prepare, read, set(old), write(stepped.code), givesOld ? get(old) : stepped.code);
}
