import { fitNetwork, moveCamera } from '../map/live-map.js';
import { speed, SPEEDS } from '../run/player.js';
import { player, selection } from '../state/state.js';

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

/** A control that has the focus keeps the keys that it uses itself. */
export function handleKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey } = event;
  const target = event.target as HTMLElement;
  if (!Object.hasOwn(KEYS, key) || ctrlKey || metaKey || altKey) return;
  if (target.closest('dialog, select, .scroll, input:not([type=range], [type=checkbox])')) return;
  if (key === ' ' && target.matches('button, [type=checkbox]')) return;
  event.preventDefault();
  KEYS[key](event);
}
