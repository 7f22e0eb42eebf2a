import { distance } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from './camera.js';

/** Something that has been taken hold of. Places are on the map. */
export interface Drag {
  move(at: Point, event: MouseEvent): void;
  /** It was not let go, if the browser or a second finger ended it. */
  end(isLetGo: boolean): void;
}

/** What the pointer does while a case is edited. */
export interface Hand {
  /** A drag that it does not take pans the map. */
  grab(at: Point, event: MouseEvent): Drag | undefined;
  hover(at: Point | undefined, event: MouseEvent): void;
  click(at: Point, event: MouseEvent): void;
  /** After its two clicks. Unless it is used, the map zooms. */
  doubleClick(at: Point): boolean;
}

export interface GestureHandlers {
  moved(isPan: boolean): void;
  clicked(at: Point): void;
  hand(): Hand | undefined;
}

const CLICK_PIXELS = 4;

/** Drag to pan; the wheel, a pinch or a double click to zoom. */
export function listenForGestures(
  element: HTMLElement,
  camera: Camera,
  { moved, clicked, hand }: GestureHandlers,
): void {
  const pointers = new Map<number, Point>();
  let travelled = 0;
  let drag: Drag | undefined;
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
    drag?.end(false);
    drag = travelled === 0 && event.button === 0 ? hand()?.grab(camera.toMap(placeOf(event)), event) : undefined;
  };
  element.onpointermove = (event): void => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from) return hand()?.hover(camera.toMap(to), event);
    pointers.set(event.pointerId, to);
    travelled += distance(from, to);
    if (drag) return travelled > CLICK_PIXELS ? drag.move(camera.toMap(to), event) : undefined;
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) camera.zoom(distance(to, other) / (distance(from, other) || 1), other);
    else camera.pan(to.x - from.x, to.y - from.y);
    moved(!other && travelled > CLICK_PIXELS);
  };
  element.onpointerup = element.onpointercancel = (event): void => {
    const wasDown = pointers.delete(event.pointerId);
    const [isUp, at] = [wasDown && event.type === 'pointerup', camera.toMap(placeOf(event))];
    drag?.end(isUp && travelled > CLICK_PIXELS);
    drag = undefined;
    if (!isUp || travelled > CLICK_PIXELS) return;
    if (!hand()) clicked(at);
    else if (event.button === 0) hand()!.click(at, event);
  };
  element.onpointerleave = (event): void => hand()?.hover(undefined, event);
  element.ondblclick = (event): void => {
    if (!hand()?.doubleClick(camera.toMap(placeOf(event)))) zoom(event, 2);
  };
  element.addEventListener('wheel', (event) => zoom(event, 2 ** (-event.deltaY / (event.deltaMode ? 12 : 300))), {
    passive: false,
  });
}
