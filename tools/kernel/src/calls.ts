import ts from 'typescript';
import { block, call, get, set, sizeOf, TRAP, type Code, type Routine } from './code.js';
import { choose } from './conditions.js';
import { evaluate, number, truthOf } from './expressions.js';
import { declaredKind, isScalarType } from './members.js';
import { math } from './operators.js';
import { isWritten } from './rivals.js';
import { bind, execute, giveResult } from './statements.js';
import type { Compiled, Scope, Unit } from './unit.js';
import { discard, scalar, Unsupported } from './values.js';
import type { Callable, Callback, Jump, Scalar, Value, Width } from './values.js';
import { asKind, outward } from './widths.js';

/** A function of fewer bytes than this is written out wherever it is called. Node 20's V8 does not do that itself. */
const INLINE_BYTES = 700;

/** Whether an argument, at this place, is compiled into the function instead of being passed to it. */
type IsFixed = (arg: Scalar, place: number) => boolean;

const resultOf = (width: Width | undefined, code: Code): Value => (width ? scalar(width, code) : { is: 'void', code });

export function invoke(scope: Scope, { expression, arguments: args, questionDotToken }: ts.CallExpression): Value {
  const numbers = (): Scalar[] => args.map((arg) => number(scope, arg));
  if (ts.isPropertyAccessExpression(expression) && expression.expression.getText() === 'Math')
    return math(expression.name.text, numbers());
  const callee = evaluate(scope, expression);
  if (callee.is === 'function') return callFunction(scope, callee, args);
  if (callee.is !== 'callback') throw new Unsupported('this is not a function that it can call');
  const result = callBack(scope.unit, callee, numbers().map(outward));
  return questionDotToken ? resultOf(undefined, choose(truthOf(scope, callee), discard(result))) : result;
}

function callBack(unit: Unit, { path, signature }: Callback, args: Scalar[]): Value {
  const type = signature.getReturnType();
  const result = isScalarType(type) ? declaredKind(signature.declaration, type) : undefined;
  const wanted = { path, parameters: args.map(({ kind }) => ({ kind })), result };
  const known = unit.callbacks.find((callback) => JSON.stringify(callback) === JSON.stringify(wanted));
  if (!known) unit.callbacks.push(wanted);
  return resultOf(result && { kind: result }, [args.map(({ code }) => code), call(known ?? wanted)]);
}

export function callFunction(scope: Scope, callee: Callable, given: readonly ts.Expression[]): Value {
  const { unit } = scope;
  const args = callee.node.parameters.map(({ initializer, dotDotDotToken }, i) => {
    if (dotDotDotToken || !(given[i] ?? initializer)) throw new Unsupported('each parameter needs one value');
    return given[i] ? evaluate(scope, given[i]) : evaluate({ unit, names: new Map() }, initializer as ts.Expression);
  });
  if (given.length > args.length) throw new Unsupported('each value needs a parameter');
  return callWith(unit, callee, args);
}

/** A function that is written out is compiled again with any constants that it is given, so that they can be folded. */
function callWith(unit: Unit, callee: Callable, args: Value[]): Value {
  const general = routineFor(unit, callee, args, () => false);
  const isInlined = (unit.isListed('inlined', general.name) || general.isShort) && !general.isRecursive;
  const isFixed: IsFixed = (arg, i) => isInlined === true && arg.isStable === true && !isAssigned(unit, callee, i);
  const routine = routineFor(unit, callee, args, isFixed);
  const { parameters, width, body } = routine;
  const pushed = args
    .flatMap((arg, i) => (arg.is === 'scalar' && !isFixed(arg, i) ? [arg] : []))
    .map((arg, i) => asKind(arg, parameters[i].kind));
  if (!isInlined) return resultOf(width, [pushed, call(routine)]);
  const start = [pushed, parameters.toReversed().map(set)];
  if (width?.kind !== 'boolean') return resultOf(width, [start, body]);
  return { ...scalar(width, start, body), jump: (label, when) => [start, routine.asJump(label, when)] };
}

/** What JavaScript calls. It takes its numbers as they are declared, whatever the method makes of them. */
export function entryFor(unit: Unit, name: string, method: Callable): Routine {
  const { checker } = unit;
  const parameters = method.node.parameters.map((each) => {
    const type = checker.getTypeAtLocation(each);
    if (!isScalarType(type) || each.initializer) throw new Unsupported(`${name} has to be given numbers or booleans`);
    return { kind: declaredKind(each, type) };
  });
  const called = callWith(
    unit,
    method,
    parameters.map((local) => scalar(local, get(local))),
  );
  if (called.is !== 'scalar') return { name, parameters, body: discard(called) };
  if (called.kind === 'boolean') throw new Unsupported(`${name} can return a number, but not a boolean`);
  const { kind, code } = outward(called);
  return { name, parameters, result: kind, body: code };
}

function isAssigned({ checker }: Unit, { node }: Callable, parameter: number): boolean {
  const symbol = checker.getSymbolAtLocation(node.parameters[parameter].name);
  const assigns = (each: ts.Node): boolean | undefined =>
    ts.isIdentifier(each)
      ? isWritten(each) && checker.getSymbolAtLocation(each) === symbol
      : ts.forEachChild(each, assigns);
  return assigns(node) === true;
}

function nameOf(value: Value | undefined): string {
  if (value === undefined || value.is === 'scalar') return '';
  if (value.is === 'shared' || value.is === 'table') return value.path.join('.');
  throw new Unsupported('only numbers, booleans, tables and objects can be passed');
}

/** A function as compiled for these objects and tables, which leaves only its numbers as parameters. */
function routineFor(unit: Unit, { node, self }: Callable, args: Value[], isFixed: IsFixed): Compiled {
  args.forEach((arg, i) => arg.is === 'scalar' && unit.give(node.parameters[i], arg));
  const given = args.map((arg, i) =>
    arg.is === 'scalar' && isFixed(arg, i) ? `${arg.constant} ${JSON.stringify(arg.code)}` : nameOf(arg),
  );
  const key = [node.getSourceFile().fileName, node.pos, nameOf(self), ...given].join();
  const known = unit.routines.get(key);
  if (known?.body === TRAP) known.isRecursive = true;
  if (known) return known;

  const { checker } = unit;
  const type = checker.getSignatureFromDeclaration(node)?.getReturnType();
  const width = type && isScalarType(type) ? unit.widthOf(node, type) : undefined;
  const result = width?.kind;
  const exit = { label: Symbol(), result: width, declaration: node };
  const scope: Scope = { unit, names: new Map(), self, exit };
  const parameters: Routine['parameters'] = [];
  const bindings = node.parameters.map((declaration, i): Code => {
    const arg = args[i];
    const symbol = checker.getSymbolAtLocation(declaration.name);
    if (arg.is !== 'scalar') return bind(scope, declaration, arg);
    if (isFixed(arg, i)) {
      scope.names.set(symbol, arg);
      return [];
    }
    const local = unit.widthOf(declaration, checker.getTypeAtLocation(declaration));
    parameters.push(local);
    scope.names.set(symbol, { is: 'variable', local, declaration });
    return [];
  });
  const name = ts.getNameOfDeclaration(node)?.getText() ?? (node.parent as ts.NamedDeclaration).name?.getText() ?? '';
  const body = node.body as ts.ConciseBody;
  const compile = (inner: Scope): Code => [bindings, ts.isBlock(body) ? execute(inner, body) : giveResult(inner, body)];
  const asJump: Jump = (label, when) =>
    block(exit.label, compile({ ...scope, exit: { ...exit, answer: { label, when } } }));
  const routine: Compiled = { name, parameters, result, width, body: TRAP, asJump };
  unit.routines.set(key, routine);
  routine.body = block(exit.label, [compile(scope), result ? TRAP : []], result);
  routine.isShort = sizeOf(routine.body) < INLINE_BYTES;
  return routine;
}
