import ts from 'typescript';
import type { KernelImage } from '../../../packages/engine/src/kernel/image.js';
import type { Boundary } from './boundary.js';
import { entryFor } from './calls.js';
import type { OuterKind, Routine } from './code.js';
import { encode } from './encode.js';
import { memberOf } from './members.js';
import { Rivals } from './rivals.js';
import { at, KernelError, Unit } from './unit.js';
import type { Shared } from './values.js';

declare const WebAssembly: { Module: new (code: Uint8Array) => object };

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  customConditions: ['@corsim/source'],
  types: [],
  strict: true,
};

const libraries = new Map<string, ts.SourceFile | undefined>();

/** The language's own declarations are parsed once for all programs. */
function programOf(file: string): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const getSourceFile: typeof host.getSourceFile = (name, version) => {
    if (!/\/lib\.[\w.]+\.d\.ts$/.test(name)) return host.getSourceFile(name, version);
    if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
    return libraries.get(name);
  };
  return ts.createProgram([file], OPTIONS, { ...host, getSourceFile });
}

function compileEntry(unit: Unit, name: string): Routine {
  const method = memberOf(unit, unit.source.root, name);
  if (method.is !== 'function') throw new KernelError(`The kernel's entry ${name} is not a method.`);
  return at(method.node, () => entryFor(unit, name, method));
}

/** With `checksBounds`, an index outside its table traps, where it would otherwise reach whatever lies beside it. */
export function compileKernel(boundary: Boundary, { checksBounds = false } = {}): KernelImage {
  const program = programOf(boundary.root.file);
  const checker = program.getTypeChecker();
  const classes = program.getSourceFile(boundary.root.file)?.statements.filter(ts.isClassDeclaration);
  const declaration = classes?.find(({ name }) => name?.text === boundary.root.name);
  if (!declaration) throw new KernelError(`${boundary.root.file} has no class ${boundary.root.name}.`);
  const root: Shared = { is: 'shared', path: [], type: checker.getTypeAtLocation(declaration) };
  const names =
    boundary.entries ?? declaration.members.filter(ts.isMethodDeclaration).map(({ name }) => name.getText());
  const source = { checker, rivals: new Rivals(program), boundary, root, bounds: new Map<ts.Node, number>() };

  for (;;) {
    const unit = new Unit(source, checksBounds);
    const entries = names.map((name) => at(declaration, () => compileEntry(unit, name)));
    if (unit.hasWidened) continue;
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
      callbacks: callbacks.map(({ path, parameters }) => ({
        path,
        parameters: parameters.map(({ kind }) => kind as OuterKind),
      })),
      aliases: [...unit.aliases.values()],
      entries: names,
    };
  }
}
