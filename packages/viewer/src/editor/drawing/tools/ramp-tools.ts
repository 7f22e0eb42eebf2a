import { distance, LANE_WIDTH } from '@corsim/geometry';
import { leastBy, lengthOfLine } from '@corsim/geometry/internal';
import { computed } from '@preact/signals';
import type { FreewayLinkInput, Point } from '@corsim/scenario';
import { linkRef } from '@corsim/scenario/internal';
import { Diamond, Split } from 'lucide-preact';
import { formatLength } from '../../fields/quantity.js';
import { units } from '../../state.js';
import { refuse } from '../../working/apply.js';
import { Refusal } from '../../working/outcome.js';
import { courseOf, drawDiamond, type Half, overpassesOf, planDiamond } from '../operations/diamond.js';
import { drawRamp, type RampPoint } from '../operations/ramp.js';
import { snap } from './snapping.js';
import { layout, perform, type Pointer, points, reach } from './state.js';
import { linkUnder } from './targets.js';
import type { Tool } from './tool.js';

/** What each of the clicked points lies on. */
const grounds = new WeakMap<Point, RampPoint['on']>();

function rampPointAt(pointer: Pointer): RampPoint {
  const freeway: FreewayLinkInput | undefined = pointer.altKey ? undefined : linkUnder(pointer.at, 'freeway');
  if (freeway && freeway.kind !== 'ramp') return { at: layout.value.onLine(freeway, pointer.at), on: linkRef(freeway) };
  const { at, isJoined } = snap(pointer, [], 'street');
  return isJoined ? { at, on: 'street' } : { at };
}

function finishRamp(last?: RampPoint): boolean {
  const way = [...points.value.map((at) => ({ at, on: grounds.get(at) })), ...(last ? [last] : [])];
  if (way.length < 2) return true;
  const label = typeof way[0].on === 'object' ? 'Add an off-ramp' : 'Add an on-ramp';
  if (perform(label, (sketch) => drawRamp(sketch, way))) points.value = [];
  return true;
}

export const rampTool: Tool = {
  label: 'Ramp',
  icon: Split,
  hint(): string {
    if (layout.value.freeways.length === 0) return 'Draw a freeway first.';
    if (points.value.length === 0)
      return 'Click where it begins: on a freeway for an exit, on a street for an entrance.';
    return typeof grounds.get(points.value[0]) === 'object'
      ? 'Click the road where it ends, or double-click open ground. Other clicks bend it.'
      : 'Click the freeway where it merges. Other clicks bend it.';
  },
  click(pointer): void {
    const next = rampPointAt(pointer);
    const last = points.value.at(-1);
    if (last && distance(last, next.at) < reach(6)) return void finishRamp();
    if (last && next.on) return void finishRamp(next);
    // The second click of a double one, after the first has ended a ramp, begins no other.
    if (pointer.isRepeat) return;
    grounds.set(next.at, next.on);
    points.value = [...points.value, next.at];
  },
  finish: () => finishRamp(),
  paint(painter, pointer): void {
    const next = pointer && rampPointAt(pointer);
    const line = next ? [...points.value, next.at] : points.value;
    painter.band(line, LANE_WIDTH, true);
    if (next?.on) painter.ring(next.at);
    for (const at of line) painter.dot(at, 3.5);
    if (next && line.length > 1) painter.label(next.at, formatLength(lengthOfLine(line), units.value));
  },
};

const overpasses = computed(() => overpassesOf(layout.value));

const OVERPASS_PIXELS = 40;

function overpassNear(at: Point): Point | undefined {
  const nearest = leastBy(overpasses.value, (each) => distance(each.at, at));
  return nearest && distance(nearest.at, at) < reach(OVERPASS_PIXELS) + 100 ? nearest.at : undefined;
}

function halvesAt(at: Point): Half[] {
  try {
    return planDiamond(layout.value, at, overpasses.value);
  } catch (error) {
    // A click says why.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

export const diamondTool: Tool = {
  label: 'Diamond',
  icon: Diamond,
  hint: () =>
    overpasses.value.length > 0
      ? 'Click where a street crosses a freeway.'
      : 'Draw a street across a freeway, and then click the crossing.',
  click({ at, isRepeat }): void {
    const overpass = overpassNear(at);
    if (overpass) perform('Add a diamond', (sketch) => drawDiamond(sketch, overpass));
    else if (!isRepeat) refuse('A diamond goes where a street crosses a freeway, and has no ramps yet.');
  },
  paint(painter, pointer): void {
    const shown: Point[] = [];
    for (const { at } of overpasses.value) if (shown.every((other) => distance(other, at) > reach(26))) shown.push(at);
    for (const at of shown) painter.ring(at, 'accent', true);
    const overpass = pointer && overpassNear(pointer.at);
    for (const half of overpass ? halvesAt(overpass) : []) painter.band(courseOf(half), LANE_WIDTH);
  },
};
