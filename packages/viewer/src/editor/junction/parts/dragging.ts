import { useRef, useState } from 'preact/hooks';

export interface Drag<Handle> {
  handle: Handle;
  seconds: number;
}

interface Handlers {
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onPointerUp(): void;
  onPointerCancel(): void;
  onKeyDown(event: KeyboardEvent): void;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const LONG_STEP = 5;

/**
 * Things that are moved along a line of time, by whole seconds. A drag is only shown until it is let go, and Esc gives
 * it up. `move` is told if it comes from a key, as presses in a row are one step to undo.
 */
export function useDragging<Handle>(
  secondsPerPixel: () => number,
  move: (handle: Handle, seconds: number, isKey: boolean) => void,
): [Drag<Handle> | undefined, (handle: Handle) => Handlers] {
  const [drag, setDrag] = useState<Drag<Handle>>();
  const held = useRef<{ x: number; scale: number; seconds: number } | undefined>(undefined);
  function end(): void {
    held.current = undefined;
    setDrag(undefined);
  }
  const handlersOf = (handle: Handle): Handlers => ({
    onPointerDown(event): void {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      held.current = { x: event.clientX, scale: secondsPerPixel(), seconds: 0 };
      setDrag({ handle, seconds: 0 });
    },
    onPointerMove({ clientX }): void {
      if (!held.current) return;
      const seconds = Math.round((clientX - held.current.x) * held.current.scale);
      if (seconds !== held.current.seconds) setDrag({ handle, seconds: (held.current.seconds = seconds) });
    },
    onPointerUp(): void {
      const seconds = held.current?.seconds;
      end();
      if (seconds) move(handle, seconds, false);
    },
    onPointerCancel: end,
    onKeyDown(event): void {
      const isGivenUp = event.key === 'Escape' && held.current !== undefined;
      if (!isGivenUp && !Object.hasOwn(STEPS, event.key)) return;
      event.preventDefault();
      event.stopPropagation();
      if (isGivenUp) end();
      else move(handle, STEPS[event.key] * (event.shiftKey ? LONG_STEP : 1), true);
    },
  });
  return [drag, handlersOf];
}
