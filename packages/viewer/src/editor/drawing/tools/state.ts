import { computed, signal } from '@preact/signals';
import type { Point } from '@corsim/scenario';
import { coveredWidth, view } from '../../../map/live-map.js';
import { openCase } from '../../../state/state.js';
import { working } from '../../state.js';
import { refuse } from '../../working/apply.js';
import { change } from '../../working/change.js';
import { Layout } from '../sketch/layout.js';
import type { Drawn, Sketch } from '../sketch/sketch.js';
import { sketched } from '../sketch/sketched.js';

export type ToolName = 'select' | 'street' | 'freeway' | 'ramp' | 'diamond' | 'split' | 'delete' | 'picture';

/** The mouse, or the cursor that the arrow keys move. */
export interface Pointer {
  at: Point;
  shiftKey: boolean;
  altKey: boolean;
  isKeyed?: boolean;
  /** The second click of a double one. */
  isRepeat?: boolean;
}

export const toolName = signal<ToolName>('select');
export const pointer = signal<Pointer | undefined>(undefined);
/** Those that have been clicked for what is being drawn. */
export const points = signal<Point[]>([]);

export const network = computed(() => openCase.value!.scene.network);
export const drawn = computed((): Drawn => ({ ...working.value!, places: network.value.nodes }));
export const layout = computed(() => new Layout(drawn.value.input, drawn.value.places));

/** The feet that so many pixels span. */
export const reach = (pixels: number): number => pixels / view.value.scale;

/** Pixels of the map that the side panel leaves. */
export const clearWidth = (): number => view.value.width - coveredWidth();

/** Takes the keys from whatever had them, which also commits what was typed there. */
export const focusMap = (): void =>
  document.querySelector<HTMLElement>('.drawing-layer')?.focus({ preventScroll: true });

/** Makes an operation one step of the case's history, or says why not. It says whether it was made. */
export function perform(label: string, operation: (sketch: Sketch) => void, gesture?: unknown): boolean {
  const outcome = sketched(drawn.value, operation);
  if ('refusal' in outcome) refuse(outcome.refusal);
  return 'edits' in outcome && change(label, outcome.edits, { remarks: outcome.remarks, gesture });
}
