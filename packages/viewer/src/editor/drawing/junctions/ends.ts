// Where a road ends, traffic comes and goes by a boundary node that the user need not know of.
import { leastBy, moved } from '@corsim/geometry/internal';
import type { LinkRef, PeriodInput } from '@corsim/scenario';
import { isSameLink, linkRef } from '@corsim/scenario/internal';
import type { Sketch } from '../sketch/sketch.js';
import { STUB } from '../sketch/split.js';

type Entry = NonNullable<PeriodInput['entries']>[number];

type RoadKind = 'street' | 'freeway' | 'ramp';

/** What enters at an end in each period that says, and by which boundary. */
export interface Demand {
  boundary?: number;
  entries: (Omit<Entry, keyof LinkRef> | undefined)[];
}

/** Vehicles an hour that a new road brings: few enough for stop signs to cope with. */
const modestFlow = (lanes: number, road: RoadKind): number =>
  road === 'freeway' ? 1000 * lanes : road === 'ramp' ? 300 : lanes === 1 ? 100 : 150 * lanes;

/** Takes away the entry and the exit at the end of a road that is about to go on. */
export function openEnd(sketch: Sketch, node: number): Demand | undefined {
  const boundary = sketch.boundaryAt(node);
  if (boundary === undefined) return undefined;
  const entry = { upNode: boundary, downNode: node };
  const entries = sketch.input.periods.map((period) => period.entries?.find((each) => isSameLink(each, entry)));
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

/** Gives an entry its demand, or a modest flow if that has none. */
export function feed({ input }: Sketch, entry: LinkRef, lanes: number, road: RoadKind, demand?: Demand): void {
  const given = demand?.entries ?? [];
  for (const [period, each] of (given.some(Boolean)
    ? given
    : [{ vehiclesPerHour: modestFlow(lanes, road) }]
  ).entries()) {
    if (!each) continue;
    const item: Entry = { ...linkRef(entry), ...each, ...linkRef(entry) };
    if (item.lanePercents?.length !== lanes) delete item.lanePercents;
    (input.periods[period].entries ??= []).push(item);
  }
}
