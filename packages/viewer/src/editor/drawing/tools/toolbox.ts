import { distance } from '@corsim/geometry';
import { batch, computed, signal } from '@preact/signals';
import type { Hand } from '../../../map/gestures.js';
import type { Point } from '@corsim/scenario';
import { deleteTool } from './delete-tool.js';
import { pictureTool } from './picture-tool.js';
import { diamondTool, rampTool } from './ramp-tools.js';
import { freewayTool, streetTool } from './road-tools.js';
import { selectTool } from './select-tool.js';
import { splitTool } from './split-tool.js';
import { focusMap, type Pointer, pointer, points, reach, toolName, type ToolName } from './state.js';
import type { Hold, Tool } from './tool.js';

/** In the order of the strip, and of the keys 1 to 8. */
export const TOOLS: Record<ToolName, Tool> = {
  select: selectTool,
  street: streetTool,
  freeway: freewayTool,
  ramp: rampTool,
  diamond: diamondTool,
  split: splitTool,
  delete: deleteTool,
  picture: pictureTool,
};

export const tool = computed(() => TOOLS[toolName.value]);
export const held = signal<Hold | undefined>(undefined);

export function chooseTool(name: ToolName): void {
  batch(() => {
    [toolName.value, points.value, held.value] = [name, [], undefined];
  });
}

export function letGo(): void {
  const hold = held.value;
  held.value = undefined;
  if (pointer.value) hold?.letGo(pointer.value);
}

const pointerOf = (at: Point, { shiftKey, altKey }: MouseEvent): Pointer => ({ at, shiftKey, altKey });

/** Milliseconds within which a click at the same place is the second of a double one. A pointer's events do not count clicks. */
const DOUBLE_CLICK = 400;
let lastClick: { at: Point; time: number } | undefined;

export const MOUSE: Hand = {
  hover: (at, event) => void (pointer.value = at && pointerOf(at, event)),
  click(at, event): void {
    const isRepeat =
      lastClick && event.timeStamp - lastClick.time < DOUBLE_CLICK && distance(lastClick.at, at) < reach(4);
    lastClick = { at, time: event.timeStamp };
    pointer.value = pointerOf(at, event);
    tool.value.click({ ...pointer.value, isRepeat });
  },
  doubleClick: (at) => tool.value.finish?.({ at, shiftKey: false, altKey: false }) ?? true,
  grab(at, event): ReturnType<Hand['grab']> {
    focusMap();
    const hold = tool.value.grab?.(pointerOf(at, event));
    let isBegun = false;
    return (
      hold && {
        move(to, moving): void {
          pointer.value = pointerOf(to, moving);
          // Esc lets go of it for good.
          if (!isBegun) [isBegun, held.value] = [true, hold];
        },
        end: (isLetGo) => (isLetGo ? letGo() : void (held.value = undefined)),
      }
    );
  },
};
