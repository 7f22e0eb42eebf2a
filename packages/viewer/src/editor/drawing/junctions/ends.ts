// Where a road ends, traffic comes and goes by a boundary node that the user need not know of.
import { leastBy, moved } from '@corsim/geometry/internal';
import type { LinkRef, PeriodInput } from '@corsim/scenario';
import { linkRef } from '@corsim/scenario/internal';
import { isSame } from '../sketch/layout.js';
import type { Sketch } from '../sketch/sketch.js';
import { STUB } from '../sketch/split.js';

type Entry = NonNullable<PeriodInput['entries']>[number];

/** What enters at an end in each period that says, and by which boundary. */
export interface Demand {
  boundary?: number;
  entries: (Omit<Entry, keyof LinkRef> | undefined)[];
}

/** Vehicles an hour that a new road brings: few enough for stop signs to cope with. */
export const modestFlow = (lanes: number, model: 'street' | 'freeway' | 'ramp'): number =>
  model === 'freeway' ? 1000 * lanes : model === 'ramp' ? 300 : lanes === 1 ? 100 : 150 * lanes;

/** Takes away the entry and the exit at the end of a road that is about to go on. */
export function openEnd(sketch: Sketch, node: number): Demand | undefined {
  const boundary = sketch.boundaryAt(node);
  if (boundary === undefined) return undefined;
  const entry = { upNode: boundary, downNode: node };
  const entries = sketch.input.periods.map((period) => period.entries?.find((each) => isSame(each, entry)));
  sketch.remove(entry);
  sketch.remove({ upNode: node, downNode: boundary });
  return { entries, ...(sketch.legs(boundary).length === 0 && { boundary }) };
}

/** A boundary beside a node, in the widest gap between its legs. */
export function addBoundary(sketch: Sketch, node: number, boundary?: number): number {
  const bearings = sketch
    .legs(node)
    .map((leg) => sketch.bearing(node, leg))
    .sort((a, b) => a - b);
  const gaps = bearings.map((from, i) => ({ from, width: (bearings[i + 1] ?? bearings[0] + 360) - from }));
  const { from, width } = leastBy(gaps, (gap) => -gap.width)!;
  const at = moved(sketch.at(node), from + width / 2, bearings.length > 1 ? 2 * STUB : STUB);
  if (boundary === undefined) return sketch.newNode('boundary', at);
  sketch.place(boundary, at);
  return boundary;
}

/** `flow` is for an entry of which the demand says nothing. */
export function feed({ input }: Sketch, entry: LinkRef, demand: Demand | undefined, flow: number): void {
  const entries = demand?.entries.some(Boolean) ? demand.entries : [{ vehiclesPerHour: flow }];
  entries.forEach(
    (each, period) =>
      each && (input.periods[period].entries ??= []).push({ ...linkRef(entry), ...each, ...linkRef(entry) }),
  );
}
