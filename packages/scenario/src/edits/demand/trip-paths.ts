// A development's paths, as the movements and the ends that they have in the network.
import { counted, linkName, listed } from '../../diagnostics/wording.js';
import { sum } from '../../lists.js';
import type { SourceSink } from '../../model/streets.js';
import type { Scenario } from '../../model/scenario.js';
import { type ByLink, linkRef } from '../../network/links.js';
import { Nodes } from '../../network/nodes.js';
import { EditFault } from '../draft.js';
import type { TripPath, TripsEdit } from '../edit.js';
import type { Road, Way } from './flows.js';

/** Where trips start or end in mid-block. Its flow is yet to be given. */
export interface MidBlock {
  road: Road;
  source: SourceSink;
  /** 1 at a start and -1 at an end. */
  sign: number;
}

export interface Route {
  /** In each period. */
  trips: number[];
  roads: Road[];
  ways: Way[];
  midBlocks: MidBlock[];
}

/** Three paths of 33.3% are all the trips. */
const PERCENT_TOLERANCE = 0.15;

function follow(nodes: readonly number[], roads: ByLink<Road>, name: string): Pick<Route, 'roads' | 'ways'> {
  const first = { upNode: nodes[0], downNode: nodes[1] };
  if (!roads.has(first)) throw new EditFault(`${name} starts on link ${linkName(first)}, and there is no such link.`);
  const [taken, ways] = [[roads.get(first)!], [] as Way[]];
  for (let place = 2; place < nodes.length; place++) {
    const [road, node] = [taken.at(-1)!, nodes[place]];
    const way = road.ways.find(({ toNode }) => toNode === node);
    if (!way) {
      const ends = road.ways.flatMap(({ toNode }) => toNode ?? []);
      const hint = ends.length > 0 ? ` It leads to ${listed(ends)}.` : '';
      throw new EditFault(`${name} goes from link ${linkName(road)} to node ${node}, and no movement does.${hint}`);
    }
    ways.push(way);
    const next = roads.get({ upNode: road.downNode, downNode: node });
    if (next) taken.push(next);
    else if (place < nodes.length - 1)
      throw new EditFault(`${name} goes on after leaving the network at node ${node}.`);
  }
  return { roads: taken, ways };
}

function routeOf(
  path: TripPath,
  isInbound: boolean,
  roads: ByLink<Road>,
  kinds: Nodes,
  name: string,
): Omit<Route, 'trips'> {
  const { nodes, side, position } = path;
  const route = follow(nodes, roads, name);
  const midBlocks: MidBlock[] = [];
  for (const sign of [1, -1]) {
    const [verb, road] = sign > 0 ? ['starts', route.roads[0]] : ['ends', route.roads.at(-1)!];
    const driveway = isInbound === sign < 0 ? { side, position } : {};
    const node = nodes.at(sign > 0 ? 0 : -1)!;
    if (kinds.isBoundary(node)) {
      if (driveway.side ?? driveway.position)
        throw new EditFault(`${name} ${verb} at boundary node ${node}, where a "side" or a "position" has no meaning.`);
    } else if (!road.isStreet || road.isEntry || (sign < 0 && road.downNode !== node)) {
      throw new EditFault(`${name} ${verb} neither at a boundary node nor on a street inside the network.`);
    } else midBlocks.push({ road, source: { ...linkRef(road), ...driveway, flow: [] }, sign });
  }
  return { ...route, midBlocks };
}

export function routesOf(edit: TripsEdit, scenario: Scenario, roads: ByLink<Road>): Route[] {
  if (!edit.in && !edit.out) throw new EditFault('A development needs trips "in", "out" or both.');
  const [{ periods }, kinds] = [scenario, new Nodes(scenario)];
  return (['in', 'out'] as const).flatMap((direction) => {
    if (!edit[direction]) return [];
    const { vehiclesPerHour, paths } = edit[direction];
    const rates = Array.isArray(vehiclesPerHour) ? vehiclesPerHour : periods.map(() => vehiclesPerHour);
    if (rates.length !== periods.length) {
      throw new EditFault(
        `"${direction}.vehiclesPerHour" has ${counted(rates.length, 'value')}, but the case has ${counted(periods.length, 'period')}. Give one for each, or a single number.`,
      );
    }
    const percents = paths.map(({ percent }) => percent ?? (paths.length === 1 ? 100 : 0));
    const total = sum(percents);
    if (Math.abs(total - 100) > PERCENT_TOLERANCE)
      throw new EditFault(
        `The percents of "${direction}.paths" add up to ${Number(total.toFixed(2))}, and not to 100.`,
      );
    return paths.map((path, place) => {
      const name = `"${direction}.paths[${place}]"`;
      if (paths.length > 1 && path.percent === undefined) throw new EditFault(`${name} has no "percent".`);
      const trips = rates.map((rate) => (rate * percents[place]) / total);
      return { ...routeOf(path, direction === 'in', roads, kinds, name), trips };
    });
  });
}
