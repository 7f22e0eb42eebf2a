import ts from 'typescript';
import type { KernelImage } from '../../../packages/engine/src/kernel/image.js';
import type { Boundary } from './boundary.js';
import { routineFor } from './calls.js';
import type { Routine } from './code.js';
import { encode } from './encode.js';
import { declaredKind, memberOf } from './members.js';
import { at, KernelError, Unit } from './unit.js';
import { scalar, type Shared, type Value } from './values.js';

declare const WebAssembly: { Module: new (code: Uint8Array) => object };

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  customConditions: ['@corsim/source'],
  types: [],
  strict: true,
};

function compileEntry(unit: Unit, root: Shared, entry: string): Routine {
  let value: Value = root;
  for (const name of entry.split('.')) if (value.is === 'shared') value = memberOf(unit, value, name);
  if (value.is !== 'function') throw new KernelError(`The kernel's entry ${entry} is not a method.`);
  const args = value.node.parameters.map((each) => scalar(declaredKind(each, unit.checker.getTypeAtLocation(each))));
  const { routine } = routineFor(unit, value, args);
  if (routine.result === 'boolean')
    throw new KernelError(`The kernel's entry ${entry} can return a number, but not a boolean.`);
  return routine;
}

/** With `checksBounds`, an index outside its table traps, where it would otherwise reach whatever lies beside it. */
export function compileKernel(boundary: Boundary, { checksBounds = false } = {}): KernelImage {
  const program = ts.createProgram([boundary.root.file], OPTIONS);
  const checker = program.getTypeChecker();
  const classes = program.getSourceFile(boundary.root.file)?.statements.filter(ts.isClassDeclaration);
  const declaration = classes?.find(({ name }) => name?.text === boundary.root.name);
  if (!declaration) throw new KernelError(`${boundary.root.file} has no class ${boundary.root.name}.`);
  const root: Shared = { is: 'shared', path: [], type: checker.getTypeAtLocation(declaration) };

  for (const reals = new Set<ts.Node>(); ;) {
    const known = reals.size;
    const unit = new Unit(checker, boundary, reals, checksBounds);
    const entries = boundary.entries.map((entry) => at(declaration, () => compileEntry(unit, root, entry)));
    if (reals.size > known) continue;
    if (unit.unmet().length > 0)
      throw new KernelError(`The kernel's boundary lists what it never reaches: ${unit.unmet().join(', ')}.`);
    const { memory, callbacks } = unit;
    const { bytes, blanks, cells } = encode(entries, callbacks, memory);
    // The engine would take a fault here for a browser's refusal, and quietly run its JavaScript.
    new WebAssembly.Module(bytes);
    return {
      code: Buffer.from(bytes).toString('base64'),
      cells,
      inputs: memory.inputs,
      tables: memory.tables.map((table, i) => ({ ...table, blanks: blanks[i] })),
      callbacks: callbacks.map(({ path, parameters }) => ({ path, parameters: parameters.map(({ kind }) => kind) })),
      entries: boundary.entries.map((entry) => ({ path: entry.split('.') })),
    };
  }
}
