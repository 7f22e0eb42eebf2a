import ts from 'typescript';
import { add, assign, step } from './assignments.js';
import { invoke } from './calls.js';
import { get } from './code.js';
import { either, logical, not } from './conditions.js';
import { functionOf, memberOf } from './members.js';
import { valueIn } from './memory.js';
import { binary, negate } from './operators.js';
import { isAssignment } from './rivals.js';
import { at, placeOf, type Scope } from './unit.js';
import { asScalar, constant, discard, scalar, Unsupported, type Scalar, type Value } from './values.js';

const { SyntaxKind } = ts;

export function evaluate(scope: Scope, node: ts.Expression): Value {
  return at(node, () => {
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return evaluate(scope, node.expression);
    if (ts.isNumericLiteral(node)) return constant(Number(node.text));
    if (node.kind === SyntaxKind.TrueKeyword) return constant(true);
    if (node.kind === SyntaxKind.FalseKeyword) return constant(false);
    if (node.kind === SyntaxKind.ThisKeyword && scope.self) return scope.self;
    if (ts.isIdentifier(node)) return lookUp(scope, node);
    if ((ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) && node.questionDotToken)
      throw new Unsupported('only a call can be optional');
    if (ts.isPropertyAccessExpression(node)) return propertyOf(scope, evaluate(scope, node.expression), node.name.text);
    if (ts.isElementAccessExpression(node)) return readElement(scope, node);
    if (ts.isCallExpression(node)) return invoke(scope, node);
    if (ts.isBinaryExpression(node)) return evaluateBinary(scope, node);
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return evaluateUnary(scope, node);
    if (ts.isConditionalExpression(node))
      return either(condition(scope, node.condition), number(scope, node.whenTrue), number(scope, node.whenFalse));
    throw new Unsupported('it has no such expressions');
  });
}

export const number = (scope: Scope, node: ts.Expression): Scalar => at(node, () => asScalar(evaluate(scope, node)));

export const condition = (scope: Scope, node: ts.Expression): Scalar =>
  at(node, () => truthOf(scope, evaluate(scope, node)));

/** An object that may be absent has to be there, or not, from the first step. */
export function truthOf(scope: Scope, value: Value): Scalar {
  return value.is === 'shared' || value.is === 'callback'
    ? scope.unit.memory.input(value.path, 'boolean')
    : asScalar(value);
}

export function propertyOf(scope: Scope, owner: Value, name: string): Value {
  const { unit } = scope;
  if (owner.is === 'shared') return memberOf(unit, owner, name);
  if (owner.is === 'table' && name === 'length') return unit.memory.input([...owner.path, name], 'whole');
  const property = owner.is === 'record' && owner.literal.properties.find((each) => each.name?.getText() === name);
  if (!property || !ts.isPropertyAssignment(property) || owner.literal.properties.some(ts.isSpreadAssignment))
    throw new Unsupported(`${name} is not a property that it can read`);
  const writer = unit.source.rivals.writerOf(property, owner.name);
  if (writer) throw new Unsupported(`${name} could change unseen, by ${placeOf(writer)}`);
  return evaluate({ unit, names: new Map() }, property.initializer);
}

function lookUp(scope: Scope, node: ts.Identifier): Value {
  const { checker } = scope.unit;
  if (node.text === 'Infinity') return constant(Infinity);
  const symbol = checker.getSymbolAtLocation(node);
  const known = scope.names.get(symbol);
  if (known?.is === 'variable')
    return { ...scalar(known.local, get(known.local)), vector: known.vector && get(known.vector), isPure: true };
  if (known) return known;
  const original = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = original?.declarations?.findLast((each) => !ts.isTypeAliasDeclaration(each));
  if (!declaration || !isFixedInModule(declaration))
    throw new Unsupported('this is not a constant or a function of a module');
  return functionOf(declaration) ?? moduleConstant(scope, declaration as ts.VariableDeclaration);
}

function isFixedInModule(declaration: ts.Declaration): boolean {
  if (ts.isFunctionDeclaration(declaration))
    return ts.isSourceFile(declaration.parent) && declaration.body !== undefined;
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
  return (declaration.parent.flags & ts.NodeFlags.Const) !== 0 && ts.isSourceFile(declaration.parent.parent.parent);
}

function moduleConstant({ unit }: Scope, declaration: ts.VariableDeclaration): Value {
  const initializer = declaration.initializer as ts.Expression;
  const inner = ts.isAsExpression(initializer) ? initializer.expression : initializer;
  if (ts.isObjectLiteralExpression(inner)) return { is: 'record', literal: inner, name: declaration.name.getText() };
  if (ts.isNewExpression(inner))
    throw new Unsupported(
      "the kernel cannot reach an object that a module keeps, so make it a field of one of the run's",
    );
  return evaluate({ unit, names: new Map() }, inner);
}

function readElement(scope: Scope, node: ts.ElementAccessExpression): Scalar {
  const table = evaluate(scope, node.expression);
  if (table.is !== 'table') throw new Unsupported('only a table can be indexed');
  return valueIn(scope.unit.memory.element(table, number(scope, node.argumentExpression)));
}

function evaluateBinary(scope: Scope, { left, operatorToken, right }: ts.BinaryExpression): Value {
  if (operatorToken.kind === SyntaxKind.CommaToken)
    return { is: 'void', code: [left, right].map((node) => discard(evaluate(scope, node))) };
  const assigns = isAssignment(operatorToken);
  const operator = operatorToken.getText().slice(0, assigns ? -1 : undefined);
  if (assigns && (operator === '+' || operator === '-')) return add(scope, left, operator, number(scope, right));
  const combine = (a: Scalar): Scalar => {
    if (operator === '&&' || operator === '||') return logical(operator, a, condition(scope, right));
    return operator === '' ? number(scope, right) : binary(operator, a, number(scope, right));
  };
  return assigns
    ? assign(scope, left, combine)
    : combine(operator === '&&' ? condition(scope, left) : number(scope, left));
}

function evaluateUnary(scope: Scope, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Scalar {
  const { operator, operand } = node;
  if (operator === SyntaxKind.ExclamationToken) return not(condition(scope, operand));
  if (operator === SyntaxKind.MinusToken) return negate(number(scope, operand));
  if (operator === SyntaxKind.TildeToken) return binary('^', number(scope, operand), constant(-1));
  if (operator === SyntaxKind.PlusToken) return binary('+', number(scope, operand), constant(0));
  return step(scope, operand, operator === SyntaxKind.PlusPlusToken ? 1 : -1, ts.isPostfixUnaryExpression(node));
}
