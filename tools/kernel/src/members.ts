// What the properties of the run's objects are to the kernel, going by their declared types.
import ts from 'typescript';
import { callFunction } from './calls.js';
import type { Kind } from './code.js';
import { ELEMENTS } from './memory.js';
import type { Unit } from './unit.js';
import { Unsupported, type Callable, type Shared, type Table, type Value } from './values.js';

/** Of a value that comes from JavaScript, where only its annotation can say that it is whole. */
export function declaredKind(declaration: ts.Node | undefined, type: ts.Type): Kind {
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

function mayChange(declaration: ts.Declaration): boolean {
  const isField = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
  return isField && (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) === 0;
}

export function memberOf(unit: Unit, owner: Shared, name: string): Value {
  const { checker, boundary, memory } = unit;
  const symbol = checker.getPropertyOfType(owner.type, name);
  const declaration = symbol?.valueDeclaration;
  const title = `${owner.type.symbol?.name}.${name}`;
  if (!symbol || !declaration) throw new Unsupported(`${title} does not exist`);
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const path = [...owner.path, name];

  const getter = symbol.declarations?.find(ts.isGetAccessor);
  if (getter) return callFunction({ unit, names: new Map() }, { is: 'function', node: getter, self: owner }, []);
  const [signature] = type.getCallSignatures();
  if (signature) {
    const compiled = unit.isListed('callbacks', title) ? undefined : functionOf(declaration, owner);
    return compiled ?? { is: 'callback', path, signature };
  }
  if (isScalarType(type)) {
    const changes = mayChange(declaration);
    if (changes && !unit.isListed('changing', title)) throw new Unsupported(`${title} could change unseen`);
    return memory.input(path, declaredKind(declaration, type), changes);
  }
  const element = type.getNumberIndexType();
  if (!element) return { is: 'shared', path: boundary.singletons[type.symbol?.name]?.split('.') ?? path, type };
  const tableType = checker.isArrayLikeType(type) ? 'Array' : type.symbol?.name;
  if (!(tableType in ELEMENTS) || !isScalarType(element)) throw new Unsupported(`${title} is not a table of numbers`);
  return { is: 'table', path, type: tableType as Table['type'] };
}
