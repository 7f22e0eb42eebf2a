import ts from 'typescript';
import { block, call, set, sizeOf, TRAP, type Code, type Kind, type Local, type Routine } from './code.js';
import { choose } from './conditions.js';
import { evaluate, number, truthOf } from './expressions.js';
import { declaredKind, isScalarType } from './members.js';
import { math } from './operators.js';
import { bind, execute, giveResult } from './statements.js';
import type { Scope, Unit } from './unit.js';
import {
  asKind,
  scalar,
  Unsupported,
  type Callable,
  type Callback,
  type Jump,
  type Scalar,
  type Value,
} from './values.js';

/** A function of fewer bytes than this is written out wherever it is called. Node 20's V8 does not do that itself. */
const INLINE_BYTES = 700;

const resultOf = (kind: Kind | undefined, code: Code): Value => (kind ? scalar(kind, code) : { is: 'void', code });

export function invoke(scope: Scope, { expression, arguments: args, questionDotToken }: ts.CallExpression): Value {
  const numbers = (): Scalar[] => args.map((arg) => number(scope, arg));
  if (ts.isPropertyAccessExpression(expression) && expression.expression.getText() === 'Math')
    return math(expression.name.text, numbers());
  const callee = evaluate(scope, expression);
  if (callee.is === 'function') return callFunction(scope, callee, args);
  if (callee.is !== 'callback') throw new Unsupported('this is not a function that it can call');
  const { result, code } = callBack(scope.unit, callee, numbers());
  return questionDotToken ? resultOf(undefined, choose(truthOf(scope, callee), code)) : resultOf(result, code);
}

function callBack(unit: Unit, { path, signature }: Callback, args: Scalar[]): { result?: Kind; code: Code } {
  const type = signature.getReturnType();
  const result = isScalarType(type) ? declaredKind(signature.declaration, type) : undefined;
  const wanted = { path, parameters: args.map(({ kind }) => ({ kind })), result };
  const known = unit.callbacks.find((callback) => JSON.stringify(callback) === JSON.stringify(wanted));
  if (!known) unit.callbacks.push(wanted);
  return { result, code: [args.map(({ code }) => code), call(known ?? wanted)] };
}

export function callFunction(scope: Scope, callee: Callable, given: readonly ts.Expression[]): Value {
  const args = callee.node.parameters.map(({ initializer }, i) => evaluate(scope, given[i] ?? initializer));
  const { routine, isComplete } = routineFor(scope.unit, callee, args);
  const { parameters, result, body } = routine;
  const pushed = args.filter((arg) => arg.is === 'scalar').map((arg, i) => asKind(arg, parameters[i].kind));
  const isInlined = scope.unit.isListed('inlined', routine.name) || sizeOf(body) < INLINE_BYTES;
  if (!isComplete || !isInlined) return resultOf(result, [pushed, call(routine)]);
  const start = [pushed, parameters.toReversed().map(set)];
  if (result !== 'boolean') return resultOf(result, [start, body]);
  return { ...scalar(result, start, body), jump: (label, when) => [start, routine.asJump(label, when)] };
}

function nameOf(value: Value | undefined): string {
  if (value === undefined || value.is === 'scalar') return '';
  if (value.is === 'scratch') return `${value.declaration.getSourceFile().fileName} ${value.declaration.pos}`;
  if (value.is === 'shared' || value.is === 'table') return value.path.join('.');
  throw new Unsupported('only numbers, booleans, tables and objects can be passed');
}

/**
 * A function as compiled for these objects and tables, which leaves only its numbers as parameters. It is incomplete
 * where it calls itself.
 */
export function routineFor(
  unit: Unit,
  { node, self }: Callable,
  args: Value[],
): { routine: Routine & { asJump: Jump }; isComplete: boolean } {
  args.forEach((arg, i) => arg.is === 'scalar' && unit.give(node.parameters[i], arg.kind));
  const key = [node.getSourceFile().fileName, node.pos, ...[self, ...args].map(nameOf)].join();
  const known = unit.routines.get(key);
  if (known) return { routine: known, isComplete: known.body !== TRAP };

  const { checker } = unit;
  const type = checker.getSignatureFromDeclaration(node)?.getReturnType();
  const result = type && isScalarType(type) ? unit.kindOf(node, type) : undefined;
  const exit = { label: Symbol(), result, declaration: node };
  const scope: Scope = { unit, names: new Map(), self, exit };
  const parameters: Local[] = [];
  const bindings = node.parameters.map((declaration, i): Code => {
    if (args[i].is !== 'scalar') return bind(scope, declaration, args[i]);
    const local = { kind: unit.kindOf(declaration, checker.getTypeAtLocation(declaration)) };
    parameters.push(local);
    scope.names.set(checker.getSymbolAtLocation(declaration.name), { is: 'variable', local, declaration });
    return [];
  });
  const name = ts.getNameOfDeclaration(node)?.getText() ?? (node.parent as ts.NamedDeclaration).name?.getText() ?? '';
  const body = node.body as ts.ConciseBody;
  const compile = (inner: Scope): Code => [bindings, ts.isBlock(body) ? execute(inner, body) : giveResult(inner, body)];
  const asJump: Jump = (label, when) =>
    block(exit.label, compile({ ...scope, exit: { ...exit, answer: { label, when } } }));
  const routine = { name, parameters, result, body: TRAP as Code, asJump };
  unit.routines.set(key, routine);
  routine.body = block(exit.label, [compile(scope), result ? TRAP : []], result);
  return { routine, isComplete: true };
}
