// What the properties of the run's objects are to the kernel, going by their declared types.
import ts from 'typescript';
import type { Input } from '../../../packages/engine/src/kernel/image.js';
import { callFunction } from './calls.js';
import type { OuterKind } from './code.js';
import { evaluate } from './expressions.js';
import { ELEMENTS, type Place } from './memory.js';
import { placeOf, type Unit } from './unit.js';
import { Unsupported, type Callable, type Shared, type Table, type Value } from './values.js';

/** Of a value that comes from JavaScript, where only its annotation can say that it is whole. */
export function declaredKind(declaration: ts.Node | undefined, type: ts.Type): OuterKind {
  if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
  return (declaration as { type?: ts.TypeNode } | undefined)?.type?.getText() === 'Whole' ? 'whole' : 'real';
}

export const isScalarType = (type: ts.Type): boolean =>
  (type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike)) !== 0;

/** The function that a declaration defines, if it does. */
export function functionOf(declaration: ts.Declaration, self?: Value): Callable | undefined {
  const { initializer } = declaration as { initializer?: ts.Expression };
  if (initializer && ts.isArrowFunction(initializer)) return { is: 'function', node: initializer, self };
  const isFunction = ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration);
  return isFunction && declaration.body ? { is: 'function', node: declaration, self } : undefined;
}

interface Member {
  /** `Class.member` */
  title: string;
  declaration: ts.Declaration;
  type: ts.Type;
  path: string[];
  /** How anything else that may stand for the owner declares it. */
  rivals: ts.Declaration[];
}

function find({ checker, source }: Unit, owner: Shared, name: string): Member {
  const symbol = checker.getPropertyOfType(owner.type, name);
  const declaration = symbol?.declarations?.find(ts.isGetAccessor) ?? symbol?.valueDeclaration;
  const title = `${owner.type.symbol?.name}.${name}`;
  if (!symbol || !declaration) throw new Unsupported(`${title} does not exist`);
  const declared = checker.getTypeOfSymbol(symbol);
  const type = checker.getNonNullableType(declared);
  if (type !== declared && isScalarType(type)) throw new Unsupported(`${title} may be absent`);
  const rivals = source.rivals.declarationsOf(owner.type, name).filter((each) => each !== declaration);
  return { title, declaration, type, path: [...owner.path, name], rivals };
}

const isClassField = (node: ts.Node): boolean => ts.isPropertyDeclaration(node) || ts.isParameter(node);

const isReadonly = (node: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) !== 0;

/** Whether a number lives in the kernel's memory, where both sides read and write it. */
const isShared = ({ declaration, type }: Member): boolean =>
  isScalarType(type) && isClassField(declaration) && !isReadonly(declaration);

/** The kernel reads any other member only once, as it is joined to a run. */
function requireFixed(unit: Unit, member: Member, isMutable = false): void {
  const { title, declaration, rivals } = member;
  const isMethod = ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration);
  const writerOf = (each: ts.Declaration): ts.Node | undefined =>
    isReadonly(each) ? undefined : unit.source.rivals.writerOf(each);
  const changer = isMethod
    ? writerOf(declaration)
    : rivals.find((each) => ts.isAccessor(each) || (isClassField(each) && !isReadonly(each)) || writerOf(each));
  if (!changer && !isMutable && (isMethod || isReadonly(declaration))) return;
  if (unit.isListed('settled', title) || unit.isListed('settled', title.replace(/\..*/, '.*'))) return;
  throw new Unsupported(
    `${title} could change unseen, ${changer ? `by ${placeOf(changer)}` : 'as it is not readonly'}`,
  );
}

function refuseRival({ title }: Member, rival: ts.Declaration | undefined): void {
  if (rival) throw new Unsupported(`${title} may be the one at ${placeOf(rival)} instead`);
}

function cellOf(member: Member): Input {
  refuseRival(member, member.rivals.find(ts.isAccessor));
  return { path: member.path, kind: declaredKind(member.declaration, member.type), changes: true };
}

export function writableField(unit: Unit, owner: Shared, name: string): Place {
  const member = find(unit, owner, name);
  if (!isShared(member)) throw new Unsupported(`${member.title} is not a number or a boolean that a class may change`);
  return unit.memory.cell(cellOf(member));
}

function methodOf(unit: Unit, owner: Shared, member: Member, signature: ts.Signature): Value {
  requireFixed(unit, member);
  const compiled = unit.isListed('callbacks', member.title) ? undefined : functionOf(member.declaration, owner);
  if (compiled) refuseRival(member, member.rivals[0]);
  return compiled ?? { is: 'callback', path: member.path, signature };
}

function objectOf(unit: Unit, { title, type, path }: Member): Shared {
  const { boundary, root } = unit.source;
  const sameAs = (boundary.singletons[title] ?? boundary.singletons[type.symbol?.name])?.split('.');
  if (!sameAs || sameAs.join() === path.join()) return { is: 'shared', path, type };
  unit.aliases.set(path.join(), { path, sameAs });
  return sameAs.reduce((owner, name) => ({ is: 'shared', ...find(unit, owner, name) }), root);
}

export function memberOf(unit: Unit, owner: Shared, name: string): Value {
  const { checker, memory } = unit;
  const member = find(unit, owner, name);
  const { title, declaration, type, path } = member;
  if (ts.isGetAccessor(declaration) && declaration.body) {
    refuseRival(member, member.rivals[0]);
    const [first] = declaration.body.statements;
    // A table is known when compiling, so a getter that gives one only leads to it.
    if (!isScalarType(type) && ts.isReturnStatement(first) && first.expression)
      return evaluate({ unit, names: new Map(), self: owner }, first.expression);
    return callFunction({ unit, names: new Map() }, { is: 'function', node: declaration, self: owner }, []);
  }
  const [signature] = type.getCallSignatures();
  if (signature) return methodOf(unit, owner, member, signature);
  if (isShared(member)) return memory.input(path, cellOf(member).kind, true);

  const element = type.getNumberIndexType();
  const tableType = checker.isArrayLikeType(type) ? 'Array' : type.symbol?.name;
  if (element && (!(tableType in ELEMENTS) || !(element.flags & ts.TypeFlags.NumberLike)))
    throw new Unsupported(`${title} is not a table of numbers`);
  requireFixed(unit, member, type.getProperty('push') !== undefined);
  if (isScalarType(type)) return memory.input(path, declaredKind(declaration, type));
  return element ? { is: 'table', path, type: tableType as Table['type'] } : objectOf(unit, member);
}
