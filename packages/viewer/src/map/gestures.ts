import { distance } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from './camera.js';

export interface GestureHandlers {
  moved(isPan: boolean): void;
  clicked(at: Point): void;
}

const CLICK_PIXELS = 4;

/** Drag to pan; the wheel, a pinch or a double click to zoom. */
export function listenForGestures(element: HTMLElement, camera: Camera, { moved, clicked }: GestureHandlers): void {
  const pointers = new Map<number, Point>();
  let travelled = 0;
  const placeOf = ({ offsetX, offsetY }: MouseEvent): Point => ({ x: offsetX, y: offsetY });
  function zoom(event: MouseEvent, factor: number): void {
    event.preventDefault();
    camera.zoom(factor, placeOf(event));
    moved(false);
  }

  element.onpointerdown = (event): void => {
    element.setPointerCapture(event.pointerId);
    travelled = pointers.size > 0 ? Infinity : 0;
    pointers.set(event.pointerId, placeOf(event));
  };
  element.onpointermove = (event): void => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from) return;
    pointers.set(event.pointerId, to);
    travelled += distance(from, to);
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) camera.zoom(distance(to, other) / (distance(from, other) || 1), other);
    else camera.pan(to.x - from.x, to.y - from.y);
    moved(!other && travelled > CLICK_PIXELS);
  };
  element.onpointerup = element.onpointercancel = (event): void => {
    const wasDown = pointers.delete(event.pointerId);
    if (wasDown && event.type === 'pointerup' && travelled <= CLICK_PIXELS) clicked(camera.toMap(placeOf(event)));
  };
  element.ondblclick = (event): void => zoom(event, 2);
  element.addEventListener('wheel', (event) => zoom(event, 2 ** (-event.deltaY / (event.deltaMode ? 12 : 300))), {
    passive: false,
  });
}
