// What lies under the pointer.
import { distance, type Road, roadAt } from '@corsim/geometry';
import { leastBy } from '@corsim/geometry/internal';
import { computed } from '@preact/signals';
import type { LinkRef, Point } from '@corsim/scenario';
import { linkRef } from '@corsim/scenario/internal';
import { view } from '../../../map/live-map.js';
import type { Link, Model } from '../sketch/layout.js';
import { layout, network, reach } from './state.js';

export interface Handle {
  node: number;
  at: Point;
  model: Model;
  /** Whether more than two legs meet there. */
  isJunction: boolean;
}

/** The nodes that can be taken hold of. A road's end stands for the boundary beyond it. */
const handles = computed((): Handle[] => {
  const { roads, kindOf } = network.value;
  const legs = new Map<number, { model: Model; ends: Set<number> }>();
  for (const { upNode, downNode, model } of roads) {
    legs.set(upNode, { model, ends: (legs.get(upNode)?.ends ?? new Set<number>()).add(downNode) });
    legs.set(downNode, { model, ends: (legs.get(downNode)?.ends ?? new Set<number>()).add(upNode) });
  }
  return [...legs].flatMap(([node, { model, ends }]) =>
    kindOf(node) === 'boundary' && [...ends].every((end) => legs.get(end)!.ends.size <= 2)
      ? []
      : { node, at: layout.value.at(node), model, isJunction: ends.size > 2 },
  );
});

/** More than so many on show would hide the roads. */
const MOST_HANDLES = 250;

/** Those on the screen. From too far away the map has none, nor any names. */
export const shownHandles = computed(() => {
  const shown = handles.value.filter(({ at }) => view.value.shows(at));
  return shown.length > MOST_HANDLES ? undefined : shown;
});

export const NODE_PIXELS = 12;
const ROAD_PIXELS = 7;

export function handleAt(
  at: Point,
  test = (_: Handle): boolean => true,
  feet = reach(NODE_PIXELS),
): Handle | undefined {
  const near = handles.value.filter((handle) => distance(handle.at, at) < feet && test(handle));
  return leastBy(near, (handle) => distance(handle.at, at));
}

function roadUnder(at: Point, test = (_: Road): boolean => true): Road | undefined {
  return roadAt({ ...network.value, roads: network.value.roads.filter(test) }, at, reach(ROAD_PIXELS));
}

/** One that has a length. */
export function linkUnder(at: Point, model?: Model): Link | undefined {
  const road = roadUnder(at, (each) => each.kind === 'link' && each.model === (model ?? each.model));
  return road && layout.value.link(road);
}

export type Target = { node: number } | { link: LinkRef };

export function targetAt(at: Point): Target | undefined {
  const handle = handleAt(at);
  if (handle) return { node: handle.node };
  const road = roadUnder(at);
  if (road) return { link: linkRef(road) };
  // The pavement of a junction is no road's.
  const junction = handleAt(at, ({ isJunction }) => isJunction, 45);
  return junction && { node: junction.node };
}

export const roadsOf = (links: readonly LinkRef[]): Road[] => links.flatMap((link) => network.value.find(link) ?? []);
