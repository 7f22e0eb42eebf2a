import ts from 'typescript';
import type { Path } from '../../../packages/engine/src/kernel/image.js';
import type { Boundary } from './boundary.js';
import type { Kind, Label, Local, Routine, Signature } from './code.js';
import { Memory } from './memory.js';
import { Unsupported, type Jump, type Value } from './values.js';

const LISTS = ['callbacks', 'changing', 'inlined'] as const;
type BoundaryList = (typeof LISTS)[number];

/**
 * One pass over the source. Every variable, parameter and result is taken for a whole number until it is given a real
 * one. That is noted in `reals`, and the passes go on until one notes nothing new.
 */
export class Unit {
  readonly memory: Memory;
  readonly callbacks: (Signature & { path: Path })[] = [];
  /** By function and by the objects that it is given. */
  readonly routines = new Map<string, Routine & { asJump: Jump }>();
  private readonly met = new Set<string>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly boundary: Boundary,
    private readonly reals: Set<ts.Node>,
    checksBounds: boolean,
  ) {
    this.memory = new Memory(checksBounds);
  }

  isListed(list: BoundaryList, name: string): boolean {
    this.met.add(name);
    return this.boundary[list].includes(name);
  }

  /** The names in the boundary that the source does not have, or that nothing compiled uses. */
  unmet(): string[] {
    return LISTS.flatMap((list) => this.boundary[list].filter((name) => !this.met.has(name)));
  }

  /** How a declaration of this type is held. */
  kindOf(declaration: ts.Node, type: ts.Type): Kind {
    if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
    return this.reals.has(declaration) ? 'real' : 'whole';
  }

  /** Notes that a declaration is given a value of this kind. */
  give(declaration: ts.Node, kind: Kind): void {
    if (kind === 'real') this.reals.add(declaration);
  }
}

export interface Variable {
  is: 'variable';
  local: Local;
  declaration: ts.Node;
}

/** What the statements of one function can see. */
export interface Scope {
  unit: Unit;
  names: Map<ts.Symbol | undefined, Value | Variable>;
  self?: Value;
  /** With `answer`, a function that is written out in a condition jumps there instead of giving a result. */
  exit?: { label: Label; result?: Kind; declaration: ts.Node; answer?: { label: Label; when: boolean } };
  loop?: { next: Label; end: Label };
}

export class KernelError extends Error {}

/** Gives anything that cannot be compiled its place in the source. */
export function at<Result>(node: ts.Node, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    throw new KernelError(
      `${file.fileName}:${line + 1}: cannot compile \`${node.getText().split('\n')[0]}\` into the kernel: ` +
        `${error.message}. See "The kernel" in docs/architecture.md.`,
    );
  }
}
