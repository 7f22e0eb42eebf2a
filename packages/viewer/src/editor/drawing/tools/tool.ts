import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Painter } from './painter.js';
import type { Pointer } from './state.js';

/** A drag. Nothing in the case changes until it is let go, so it is as smooth in a city as on an empty page. */
export interface Hold {
  paint(painter: Painter, pointer: Pointer): void;
  letGo(pointer: Pointer): void;
  /** Whether Enter takes hold of it, rather than clicks. */
  isKeyed?: boolean;
}

export interface Tool {
  label: string;
  icon: LucideIcon;
  /** What to do next, in a line. */
  hint(): string;
  Options?(): JSX.Element;
  /** What a click would do, or what has been drawn so far. */
  paint(painter: Painter, pointer: Pointer | undefined): void;
  click(pointer: Pointer): void;
  grab?(pointer: Pointer): Hold | undefined;
  /** A double click. It says whether it did anything. */
  finish?(pointer?: Pointer): boolean;
}
