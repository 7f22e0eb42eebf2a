import { isEditing } from '../editor/state.js';
import { fitNetwork, moveCamera } from '../map/live-map.js';
import { speed, SPEEDS } from '../run/player.js';
import { player, selection, showsExamples } from '../state/state.js';

const PAN_PIXELS = 80;

export const zoomBy = (factor: number): void => moveCamera((camera) => camera.zoom(factor));
const pan = (right: number, down: number): void =>
  moveCamera((camera) => camera.pan(right * PAN_PIXELS, down * PAN_PIXELS));
const changeSpeed = (by: number): unknown => (speed.value = SPEEDS[SPEEDS.indexOf(speed.value) + by] ?? speed.value);

const KEYS: Record<string, (event: KeyboardEvent) => unknown> = {
  ' ': () => player.value?.toggle(),
  ArrowLeft: ({ shiftKey }) => player.value?.stepBy(shiftKey ? -60 : -1),
  ArrowRight: ({ shiftKey }) => player.value?.stepBy(shiftKey ? 60 : 1),
  Home: () => player.value?.seek(0),
  End: () => player.value?.seek(Infinity),
  '[': () => changeSpeed(-1),
  ']': () => changeSpeed(1),
  '+': () => zoomBy(1.5),
  '=': () => zoomBy(1.5),
  '-': () => zoomBy(1 / 1.5),
  f: fitNetwork,
  w: () => pan(0, 1),
  a: () => pan(1, 0),
  s: () => pan(0, -1),
  d: () => pan(-1, 0),
  '/': () => document.getElementById('search')?.focus(),
  Escape: () => (selection.value = undefined),
};

const CONSOLE = [' ', 'ArrowLeft', 'ArrowRight', 'Home', 'End', '[', ']'];

/** Whether the focus was last moved by the Tab key, and not by a click. */
let isTabbing = false;

/** A box for text keeps every key. Another control keeps those that it uses only if it was reached by the keyboard. */
function handleKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey } = event;
  const target = event.target as HTMLElement;
  if (key === 'Tab') isTabbing = true;
  if (key === 'Escape' && target.id === 'search') return target.blur();
  if (!Object.hasOwn(KEYS, key) || ctrlKey || metaKey || altKey || showsExamples.value) return;
  if (document.querySelector('dialog[open]') || target.closest('textarea, input:not([type=range], [type=checkbox])'))
    return;
  // Nothing plays in the editor, so its controls keep the console's keys, and a list its letters.
  if (isEditing.value && (CONSOLE.includes(key) || target.matches('select'))) return;
  const isPressed = key === ' ' && target.matches('button, [type=checkbox]');
  if (isTabbing && (isPressed || target.closest('select, .scroll'))) return;
  // A button is pressed as Space comes up, if it still has the focus.
  if (isPressed) target.blur();
  event.preventDefault();
  KEYS[key](event);
}

export function listenForKeys(): void {
  addEventListener('keydown', handleKey);
  addEventListener('pointerdown', () => (isTabbing = false), { capture: true });
}
