import { distance, type Road } from '@corsim/geometry';
import { Nodes } from '@corsim/scenario/internal';
import { upstreamOf, type Approach, type Intersection } from '../site/intersections.js';
import { laneGroupsOf } from '../site/lane-groups.js';
import { placeOf, type Site } from '../site/site.js';

/** One thing as each of the cases has it, or lacks it. */
export type ByCase<Item> = (Item | undefined)[];

/** Feet within which nodes of different numbers, in different cases, are one intersection. */
const SAME_PLACE = 75;
/** Radians within which approaches from different nodes are one. */
const SAME_HEADING = Math.PI / 4;

export const firstOf = <Item>(items: ByCase<Item>): Item => items.find((item) => item !== undefined)!;

/**
 * Lines up the things of several cases. Each case's are paired with those met so far, the closest first.
 *
 * @param apart Infinity for two that are not the same thing.
 */
function lineUp<Item>(byCase: Item[][], apart: (a: Item, b: Item) => number): ByCase<Item>[] {
  const rows: ByCase<Item>[] = [];
  for (const [place, items] of byCase.entries()) {
    const pairs = rows
      .flatMap((row) =>
        items.map((item) => ({
          row,
          item,
          gap: Math.min(...row.map((other) => (other ? apart(other, item) : Infinity))),
        })),
      )
      .filter(({ gap }) => gap < Infinity)
      .sort((a, b) => a.gap - b.gap);
    const left = new Set(items);
    for (const { row, item } of pairs) if (!row[place] && left.delete(item)) row[place] = item;
    for (const item of left) rows.push(byCase.map((_, at) => (at === place ? item : undefined)));
  }
  return rows;
}

/** Of travel at a road's end, in radians anticlockwise from east. */
export function headingOf({ path: { poses } }: Road): number {
  const { dx, dy } = poses[poses.length - 1];
  return Math.atan2(dy, dx);
}

export const angleBetween = (a: number, b: number): number => Math.abs(Math.atan2(Math.sin(a - b), Math.cos(a - b)));

/** By the node that they come from; failing that, as when a driveway splits the link, by their headings. */
export function matchApproaches(intersections: ByCase<Intersection>): ByCase<Approach>[] {
  const nodesOf = ({ road, upstream }: Approach): number[] => [road, ...upstream].map(({ upNode }) => upNode);
  return lineUp(
    intersections.map((each) => each?.approaches ?? []),
    (a, b) => {
      if (a.road.upNode === b.road.upNode) return -2;
      if (nodesOf(a).some((node) => nodesOf(b).includes(node))) return -1;
      const angle = angleBetween(headingOf(a.road), headingOf(b.road));
      return angle < SAME_HEADING ? angle : Infinity;
    },
  );
}

/** A node that has no control in this case, but has in another. */
function uncontrolled(site: Site, node: number): Intersection | undefined {
  const junctions = new Set(site.intersections.map((each) => each.node));
  const approaches = site.links
    .filter(({ model, kind, downNode }) => model === 'street' && kind === 'link' && downNode === node)
    .map((road): Approach => ({
      road,
      link: site.scenario.streets.links[road.row],
      upstream: upstreamOf(road, junctions),
      control: 'none',
    }));
  return approaches.length > 0
    ? { node, name: new Nodes(site.scenario).nameOf(node), control: 'minorStop', approaches }
    : undefined;
}

function positionOf(site: Site, { node, approaches }: Intersection): { x: number; y: number } | undefined {
  return placeOf(site, approaches[0].road).bound && site.scenario.drawing.nodes.find(({ id }) => id === node);
}

/** By number, or else by name, or else by position. Their control and their lanes may differ. */
export function matchIntersections(sites: Site[]): ByCase<Intersection>[] {
  // Only a name that was given counts, since the same two streets may meet twice.
  const placed = sites.map((site) => {
    const nodes = new Nodes(site.scenario);
    return site.intersections.map((own) => ({ own, at: positionOf(site, own), name: nodes.nameOf(own.node) }));
  });
  const rows = lineUp(placed, (a, b) => {
    if (a.own.node === b.own.node) return -2;
    if (a.name !== undefined && a.name === b.name) return -1;
    const feet = a.at && b.at ? distance(a.at, b.at) : Infinity;
    return feet < SAME_PLACE ? feet : Infinity;
  });
  return rows
    .map((row) => {
      const { node } = firstOf(row).own;
      const isTaken = (site: Site): boolean => site.intersections.some((each) => each.node === node);
      return sites.map((site, place) => row[place]?.own ?? (isTaken(site) ? undefined : uncontrolled(site, node)));
    })
    .sort((a, b) => firstOf(a).node - firstOf(b).node);
}

/** A case's site, with the study's intersections in place of its own. */
export function studySite(site: Site, matched: ByCase<Intersection>): Site {
  const intersections = matched.filter((each) => each !== undefined);
  return { ...site, intersections, laneGroups: intersections.flatMap(laneGroupsOf) };
}
