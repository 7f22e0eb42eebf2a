import { computed, signal } from '@preact/signals';
import type { Point } from '@corsim/scenario';
import { view } from '../../../map/live-map.js';
import { answer, openCase } from '../../../state/state.js';
import { working } from '../../state.js';
import { change } from '../../working/change.js';
import { Layout } from '../sketch/layout.js';
import { outcomeOf } from '../sketch/outcome.js';
import type { Drawn, Sketch } from '../sketch/sketch.js';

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
const drawn = computed((): Drawn => ({ ...working.value!, places: network.value.nodes }));
export const layout = computed(() => new Layout(drawn.value.input, drawn.value.places));

/** The feet that so many pixels span. */
export const reach = (pixels: number): number => pixels / view.value.scale;

/** Pixels of the map that the side panel leaves. */
export const clearWidth = (): number =>
  view.value.width - (document.querySelector<HTMLElement>('.side-panel')?.offsetWidth ?? 0);

/** Takes the keys from whatever had them, which also commits what was typed there. */
export const focusMap = (): void =>
  document.querySelector<HTMLElement>('.drawing-layer')?.focus({ preventScroll: true });

export function refuse(text: string): void {
  answer.value = { messages: [{ severity: 'warning', text }] };
}

/** Makes an operation one step of the case's history, or says why not. It gives what the operation did. */
export function perform<Made>(
  label: string,
  operation: (sketch: Sketch) => Made,
  gesture?: unknown,
): { made: Made } | undefined {
  const outcome = outcomeOf(drawn.value, operation);
  if ('refusal' in outcome) return void refuse(outcome.refusal);
  return change(label, outcome.edits, { remarks: outcome.remarks, gesture }) ? outcome : undefined;
}
