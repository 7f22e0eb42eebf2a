import { batch, computed, signal } from '@preact/signals';
import type { Hand } from '../../../map/gestures.js';
import type { Point } from '@corsim/scenario';
import { freewayTool, streetTool } from './road-tools.js';
import { selectTool } from './select-tool.js';
import { splitTool } from './split-tool.js';
import { type Pointer, pointer, points, toolName, type ToolName } from './state.js';
import type { Hold, Tool } from './tool.js';

/** In the order of the strip, and of the keys 1 to 8. */
export const TOOLS = {
  select: selectTool,
  street: streetTool,
  freeway: freewayTool,
  split: splitTool,
} as Record<ToolName, Tool>;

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

/** `focus` takes the keys from whatever had them, which also commits what was typed there. */
export const handOf = (focus: () => void): Hand => ({
  hover: (at, event) => void (pointer.value = at && pointerOf(at, event)),
  click: (at, event) => tool.value.click((pointer.value = pointerOf(at, event))),
  doubleClick: (at) => tool.value.finish?.({ at, shiftKey: false, altKey: false }) ?? true,
  grab(at, event): ReturnType<Hand['grab']> {
    focus();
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
});
