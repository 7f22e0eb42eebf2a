import ts from 'typescript';
import type { Path } from '../../../packages/engine/src/kernel/image.js';
import type { Boundary } from './boundary.js';
import type { Label, Local, Routine, Signature } from './code.js';
import { Memory } from './memory.js';
import type { Rivals } from './rivals.js';
import { Unsupported, type Jump, type Shared, type Value, type Width } from './values.js';
import { boundOf, widthFor } from './widths.js';

const LISTS = ['callbacks', 'settled', 'inlined'] as const;
type BoundaryList = (typeof LISTS)[number];

const STRIDES = [33, 36, 40, 42, 45, 48, 52].map((bits) => 2 ** bits);

/** What all passes have in common. */
export interface Source {
  checker: ts.TypeChecker;
  rivals: Rivals;
  boundary: Boundary;
  root: Shared;
  /** By declaration: the largest value that it has been given, if that needs more than 32 bits. */
  bounds: Map<ts.Node, number>;
}

export interface Compiled extends Routine {
  width?: Width;
  /** In place of the body, where only the truth of the result matters. */
  asJump: Jump;
  /** Whether it was called before it was complete, and so cannot be written out. */
  isRecursive?: boolean;
  isShort?: boolean;
}

/**
 * One pass over the source. Every variable, parameter and result is taken to fit in 32 bits until it is given a value
 * that may not. That is noted in `bounds`, and the passes go on until one notes nothing new.
 */
export class Unit {
  readonly memory: Memory;
  readonly callbacks: (Signature & { path: Path })[] = [];
  /** By function and by the objects that it is given. */
  readonly routines = new Map<string, Compiled>();
  /** Paths that are taken to lead to the same object as another, by their text. */
  readonly aliases = new Map<string, { path: Path; sameAs: Path }>();
  readonly checker: ts.TypeChecker;
  hasWidened = false;
  private readonly met = new Set<string>();

  constructor(
    readonly source: Source,
    checksBounds: boolean,
  ) {
    this.checker = source.checker;
    this.memory = new Memory(checksBounds);
  }

  isListed(list: BoundaryList, name: string): boolean {
    this.met.add(name);
    return this.source.boundary[list].includes(name);
  }

  /** The names in the boundary that the source does not have, or that nothing compiled uses. */
  unmet(): string[] {
    return LISTS.flatMap((list) => this.source.boundary[list].filter((name) => !this.met.has(name)));
  }

  /** How a declaration of this type is held. */
  widthOf(declaration: ts.Node, type: ts.Type): Width {
    if (type.flags & ts.TypeFlags.BooleanLike) return { kind: 'boolean' };
    const bound = this.source.bounds.get(declaration);
    return bound === undefined ? { kind: 'whole' } : widthFor(bound);
  }

  /** Notes that a declaration is given such a value. A bound that has to rise does so in long strides, to save passes. */
  give(declaration: ts.Node, width: Width): void {
    const { bounds } = this.source;
    const known = bounds.get(declaration) ?? 0;
    if (width.kind === 'boolean' || width.kind === 'whole' || boundOf(width) <= known) return;
    bounds.set(declaration, STRIDES.find((bound) => bound >= boundOf(width)) ?? Infinity);
    this.hasWidened = true;
  }
}

export interface Variable {
  is: 'variable';
  local: Local & Width;
  /** A constant that was worked out in a vector is kept in that too. */
  vector?: Local;
  declaration: ts.Node;
}

/** What the statements of one function can see. */
export interface Scope {
  unit: Unit;
  names: Map<ts.Symbol | undefined, Value | Variable>;
  self?: Value;
  /** With `answer`, a function that is written out in a condition jumps there instead of giving a result. */
  exit?: { label: Label; result?: Width; declaration: ts.Node; answer?: { label: Label; when: boolean } };
  loop?: { next: Label; end: Label };
}

export class KernelError extends Error {}

export function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** Gives anything that cannot be compiled its place in the source. */
export function at<Result>(node: ts.Node, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    throw new KernelError(
      `${placeOf(node)}: cannot compile \`${node.getText().split('\n')[0]}\` into the kernel: ` +
        `${error.message}. See "The kernel" in docs/develop/architecture.md.`,
    );
  }
}
