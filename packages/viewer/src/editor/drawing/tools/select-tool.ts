import { boundsOf, distance } from '@corsim/geometry';
import { centreLine, lengthOfLine, nearestOn, pointAlong, between } from '@corsim/geometry/internal';
import type { LinkRef, Point } from '@corsim/scenario';
import { isSameLink, linkRef } from '@corsim/scenario/internal';
import { MousePointer2 } from 'lucide-preact';
import { asking } from '../../fields/asking.js';
import { approachName, nodeName } from '../../fields/names.js';
import { formatLength } from '../../fields/quantity.js';
import { picked, units, working } from '../../state.js';
import { bendLink, bendThrough, moveNode } from '../operations/move.js';
import type { Link } from '../sketch/layout.js';
import { bothWays, wholeRoad } from '../sketch/roads.js';
import { layout, network, perform, type Pointer, reach } from './state.js';
import { handleAt, linkUnder, NODE_PIXELS, roadsOf, shownHandles, targetAt } from './targets.js';
import type { Hold, Tool } from './tool.js';

const LEVEL_PIXELS = 6;

const pickedLinks = (): LinkRef[] => (picked.value && 'links' in picked.value ? picked.value.links : []);

function pickLinks(links: LinkRef[]): void {
  picked.value = links.length > 0 ? { links: links.map(linkRef) } : undefined;
}

export function moveTo(node: number, at: Point, gesture?: unknown): void {
  perform(`Move ${nodeName(working.value!.scenario, node)}`, (sketch) => moveNode(sketch, node, at), gesture);
}

function holdNode(node: number, from: Point): Hold {
  const roads = layout.value;
  const home = roads.at(node);
  const neighbours = roads.legs(node).flatMap((leg) => (roads.kinds.isBoundary(leg) ? [] : roads.at(leg)));
  /** It is drawn to lie due north or east of a neighbour. */
  function placeOf({ at, altKey }: Pointer): Point {
    const level = (axis: 'x' | 'y'): number => {
      const free = home[axis] + at[axis] - from[axis];
      return neighbours.find((other) => !altKey && Math.abs(other[axis] - free) < reach(LEVEL_PIXELS))?.[axis] ?? free;
    };
    return { x: level('x'), y: level('y') };
  }
  return {
    paint(painter, pointer): void {
      const at = placeOf(pointer);
      for (const other of neighbours) painter.band([other, at], 0);
      painter.dot(at, 5, 'panel', 'accent');
      for (const other of neighbours)
        painter.label(between(other, at, 0.5), formatLength(distance(other, at), units.value));
    },
    letGo: (pointer) => moveTo(node, placeOf(pointer)),
  };
}

/** The one piece of road that is picked, with the handle by which it is bent. */
function bendable(): { link: Link; at: Point } | undefined {
  const links = pickedLinks().length <= 2 ? bothWays(layout.value, pickedLinks()) : [];
  const isOne =
    links.length > 0 &&
    links.every(({ upNode, downNode }) => upNode + downNode === links[0].upNode + links[0].downNode);
  if (!isOne || layout.value.kinds.isEntry(links[0])) return undefined;
  const line = layout.value.lineOf(links[0]);
  return { link: links[0], at: pointAlong(line, lengthOfLine(line) / 2) };
}

function holdBend(link: Link): Hold {
  const [from, to] = [layout.value.at(link.upNode), layout.value.at(link.downNode)];
  const middleOf = ({ at }: Pointer): Point =>
    nearestOn([from, to], at).gap < reach(LEVEL_PIXELS) ? between(from, to, 0.5) : at;
  return {
    isKeyed: true,
    paint(painter, pointer): void {
      const { poses, length } = centreLine(from, to, 0, { controlPoints: bendThrough(from, to, middleOf(pointer)) });
      painter.band(poses, 0);
      painter.dot(middleOf(pointer), 5, 'panel', 'accent');
      painter.label(pointer.at, formatLength(length, units.value));
    },
    letGo: (pointer) =>
      void perform(`Bend ${approachName(working.value!.scenario, link)}`, (sketch) =>
        bendLink(sketch, link, middleOf(pointer)),
      ),
  };
}

function holdBox(from: Point): Hold {
  function within(to: Point): LinkRef[] {
    const { min, max } = boundsOf([from, to]);
    const isIn = ({ x, y }: Point): boolean => x >= min.x && x <= max.x && y >= min.y && y <= max.y;
    return network.value.roads.filter(({ kind, path: { poses } }) => kind === 'link' && isIn(poses[poses.length >> 1]));
  }
  return {
    paint(painter, { at }): void {
      for (const road of roadsOf(within(at))) painter.road(road, 'accent', true);
      painter.box(from, at);
    },
    letGo: ({ at }) => pickLinks([...new Set([...roadsOf(pickedLinks()), ...within(at)])]),
  };
}

const isOnBend = (at: Point): boolean => distance(bendable()?.at ?? { x: Infinity, y: 0 }, at) < reach(NODE_PIXELS);

export const selectTool: Tool = {
  label: 'Select',
  icon: MousePointer2,
  hint(): string {
    if (asking.value) return 'Click the link or the junction that the panel asks for.';
    if (layout.value.links.length === 0) return 'Choose the Street tool to draw the first road.';
    if (picked.value && 'node' in picked.value) return 'Drag the node, or nudge it with the arrow keys.';
    if (bendable()) return 'Drag the dot in the middle to bend it. Shift+click adds links.';
    return picked.value
      ? 'Shift+click or Shift+drag adds links.'
      : 'Click a junction or a road. Double-click for a whole road.';
  },
  click({ at, shiftKey }): void {
    const target = targetAt(at);
    if (asking.value) asking.value(target && 'link' in target ? { links: [linkRef(target.link)] } : target);
    else if (target && 'link' in target) {
      const others = shiftKey ? pickedLinks().filter((link) => !isSameLink(link, target.link)) : [];
      pickLinks(shiftKey && others.length < pickedLinks().length ? others : [...others, target.link]);
    } else if (!shiftKey) picked.value = target;
  },
  finish(pointer): boolean {
    const link = pointer && !handleAt(pointer.at) && linkUnder(pointer.at);
    if (link) pickLinks(wholeRoad(layout.value, link));
    return Boolean(link || (pointer && handleAt(pointer.at)));
  },
  grab({ at, shiftKey }): Hold | undefined {
    if (shiftKey) return holdBox(at);
    if (isOnBend(at)) return holdBend(bendable()!.link);
    // Where nodes are too dense to be shown, a drag that is meant to pan would always catch one.
    const isPicked = (node: number): boolean =>
      picked.value !== undefined && 'node' in picked.value && picked.value.node === node;
    const handle = handleAt(at, ({ node }) => shownHandles.value !== undefined || isPicked(node));
    return handle && holdNode(handle.node, at);
  },
  paint(painter, pointer): void {
    const target = pointer && !isOnBend(pointer.at) ? targetAt(pointer.at) : undefined;
    const { scenario } = working.value!;
    if (target && 'node' in target) painter.ring(layout.value.at(target.node), 'accent', true);
    else if (target) for (const road of roadsOf([target.link])) painter.road(road, 'accent', true);
    if (bendable()) painter.dot(bendable()!.at, pointer && isOnBend(pointer.at) ? 7 : 5.5, 'panel', 'accent');
    if (target)
      painter.label(
        pointer!.at,
        'node' in target ? nodeName(scenario, target.node) : approachName(scenario, target.link),
      );
  },
};
