import ts from 'typescript';
import { block, branch, F64X2, loop, set, tee, type Code, type Local } from './code.js';
import { choose, jump } from './conditions.js';
import { condition, evaluate, number, propertyOf } from './expressions.js';
import { at, type Scope } from './unit.js';
import { constant, discard, Unsupported, type Value } from './values.js';
import { asKind, asVector } from './widths.js';

export function execute(scope: Scope, node: ts.Statement): Code {
  return at(node, () => {
    if (ts.isBlock(node)) return node.statements.map((statement) => execute(scope, statement));
    if (ts.isExpressionStatement(node)) return discard(evaluate(scope, node.expression));
    if (ts.isVariableStatement(node)) return declare(scope, node.declarationList);
    if (ts.isReturnStatement(node)) return giveResult(scope, node.expression);
    if (ts.isIfStatement(node)) {
      const { expression, thenStatement, elseStatement } = node;
      return choose(
        condition(scope, expression),
        execute(scope, thenStatement),
        elseStatement && execute(scope, elseStatement),
      );
    }
    if (ts.isForStatement(node)) return executeFor(scope, node);
    if (ts.isWhileStatement(node)) return repeat(scope, node.statement, { before: node.expression });
    if (ts.isDoStatement(node)) return repeat(scope, node.statement, { after: node.expression });
    if (ts.isBreakOrContinueStatement(node) && scope.loop && !node.label)
      return branch(ts.isBreakStatement(node) ? scope.loop.end : scope.loop.next);
    throw new Unsupported('it has no such statements');
  });
}

export function giveResult(scope: Scope, expression: ts.Expression | undefined): Code {
  const { label, result, declaration } = scope.exit as NonNullable<Scope['exit']>;
  if (!expression) return branch(label);
  if (!result) {
    const value = evaluate(scope, expression);
    if (value.is !== 'void') throw new Unsupported('a function can return only a number or a boolean');
    return [value.code, branch(label)];
  }
  const value = number(scope, expression);
  scope.unit.give(declaration, value);
  if (scope.exit?.answer) return [jump(value, scope.exit.answer.label, scope.exit.answer.when), branch(label)];
  return [asKind(value, result.kind), branch(label)];
}

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

/** Names a value, or the properties of one. Only a number that has to be kept takes any code. */
export function bind(scope: Scope, declaration: Declaration, value: Value): Code {
  const { unit, names } = scope;
  const { name } = declaration;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.map((part) => {
      if (part.initializer) throw new Unsupported('a property cannot have a default');
      return bind(scope, part, propertyOf(scope, value, (part.propertyName ?? part.name).getText()));
    });
  }
  if (!ts.isIdentifier(name)) throw new Unsupported('only an object can be taken apart');
  const symbol = unit.checker.getSymbolAtLocation(name);
  if (value.is === 'void') throw new Unsupported('this has no value');
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  if (value.is !== 'scalar' || (value.isStable && isConstant)) {
    names.set(symbol, value);
    return [];
  }
  if (!isConstant) unit.give(declaration, value);
  const { kind, bound } = isConstant ? value : unit.widthOf(declaration, unit.checker.getTypeAtLocation(name));
  const local = { kind, bound };
  const vector: Local | undefined = isConstant && value.vector ? { kind: 'vector' } : undefined;
  names.set(symbol, { is: 'variable', local, vector, declaration });
  return [vector ? [asVector(value), tee(vector), F64X2.firstLane] : asKind(value, local.kind), set(local)];
}

function declare(scope: Scope, { declarations, flags }: ts.VariableDeclarationList): Code {
  if (!(flags & ts.NodeFlags.BlockScoped)) throw new Unsupported('it has no `var`');
  return declarations.map((each) =>
    bind(scope, each, each.initializer ? evaluate(scope, each.initializer) : constant(0)),
  );
}

function executeFor(scope: Scope, { initializer, condition: before, incrementor, statement }: ts.ForStatement): Code {
  let start: Code = [];
  if (initializer)
    start = ts.isVariableDeclarationList(initializer)
      ? declare(scope, initializer)
      : discard(evaluate(scope, initializer));
  return [start, repeat(scope, statement, { before, incrementor })];
}

/** A loop that is tested `before` each round or `after` it. */
function repeat(
  scope: Scope,
  body: ts.Statement,
  { before, incrementor, after }: Partial<Record<'before' | 'incrementor' | 'after', ts.Expression>>,
): Code {
  const [start, next, end] = [Symbol(), Symbol(), Symbol()];
  const leaveUnless = (test?: ts.Expression): Code => (test ? jump(condition(scope, test), end, false) : []);
  const round = [
    leaveUnless(before),
    block(next, execute({ ...scope, loop: { next, end } }, body)),
    incrementor ? discard(evaluate(scope, incrementor)) : [],
    leaveUnless(after),
    branch(start),
  ];
  return block(end, loop(start, round));
}
