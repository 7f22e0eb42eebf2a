import { clamp } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { moveCamera, view } from '../../../map/live-map.js';
import { picked } from '../../state.js';
import { erase } from './delete-tool.js';
import { moveTo } from './select-tool.js';
import { clearWidth, focusMap, layout, pointer, points, reach, toolName, type ToolName } from './state.js';
import { chooseTool, held, letGo, tool, TOOLS } from './toolbox.js';

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** For each press of an arrow. Shift makes it ten times as much. */
const [CURSOR_PIXELS, NUDGE_FEET] = [8, 5];
/** Pixels between the cursor and the edge of the map, which then moves instead. */
const MARGIN = 70;

function moveCursor(way: Point, times: number): void {
  const camera = view.value;
  const from = pointer.value?.at ?? camera.toMap({ x: clearWidth() / 2, y: camera.height / 2 });
  const step = times * reach(CURSOR_PIXELS);
  const at = { x: from.x + way.x * step, y: from.y + way.y * step };
  pointer.value = { at, shiftKey: false, altKey: false, isKeyed: true };
  moveCamera((live) => {
    const { x, y } = live.toScreen(at);
    live.pan(clamp(x, MARGIN, clearWidth() - MARGIN) - x, clamp(y, MARGIN, live.height - MARGIN) - y);
  });
}

function arrow(way: Point, { shiftKey }: KeyboardEvent): void {
  const times = shiftKey ? 10 : 1;
  const chosen = picked.value;
  if (toolName.value !== 'select' || !chosen || !('node' in chosen)) return moveCursor(way, times);
  const { x, y } = layout.value.at(chosen.node);
  moveTo(chosen.node, { x: x + way.x * times * NUDGE_FEET, y: y + way.y * times * NUDGE_FEET }, chosen);
}

function enter({ shiftKey, altKey }: KeyboardEvent): void {
  if (held.value) return letGo();
  if (!pointer.value?.isKeyed) return void (points.value.length > 0 && tool.value.finish?.());
  const at = { ...pointer.value, shiftKey, altKey };
  const hold = tool.value.grab?.(at);
  if (hold?.isKeyed) held.value = hold;
  else tool.value.click(at);
}

/** One step back at a time: the drag, the road, the tool, and then what is picked. */
function escape(): void {
  if (held.value) held.value = undefined;
  else if (points.value.length > 0) points.value = [];
  else if (toolName.value !== 'select') chooseTool('select');
  else picked.value = undefined;
}

function back(): void {
  if (points.value.length > 0) points.value = points.value.slice(0, -1);
  else if (picked.value && toolName.value === 'select') erase(picked.value);
}

/** The keys of the map. A control that has the focus keeps its own. */
export function handleKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey } = event;
  const target = event.target as HTMLElement;
  if (ctrlKey || metaKey || event.defaultPrevented || !target.isConnected || document.querySelector('dialog[open]'))
    return;
  const isOption = target.closest('.tool-options') !== null;
  const isDone = key === 'Escape' || (key === 'Enter' && !target.closest('.picture-distance'));
  if (isOption && target.matches('input') && isDone) return focusMap();
  if (target.closest('textarea, select, [role=menu], input:not([type=checkbox])')) return;
  const name = /^\d$/.test(key) && !altKey ? (Object.keys(TOOLS)[Number(key) - 1] as ToolName | undefined) : undefined;
  const isOnMap = target.matches('body, .drawing-layer');
  const way = ARROWS[key];
  if (name) chooseTool(name);
  else if (key === 'Escape' && (isOnMap || isOption || target.closest('.tool-strip'))) escape();
  else if (!isOnMap) return;
  else if (way && !altKey) arrow(way, event);
  else if (key === 'Enter') enter(event);
  else if (key === 'Backspace' || key === 'Delete') back();
  else return;
  event.preventDefault();
  event.stopPropagation();
  focusMap();
}
