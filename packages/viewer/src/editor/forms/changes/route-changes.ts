import type { BusRoute, BusStation, Edit, Scenario } from '@corsim/scenario';
import { counted } from '@corsim/scenario/internal';
import { differencesAt } from '@corsim/scenario/internal/formats';
import { membersOf, type Spot } from '../spots/spot.js';
import type { Change } from './rewrite.js';

/** The stations that a path passes, in the order in which it does. */
export function stationsAlong({ transit }: Scenario, nodes: readonly number[]): BusStation[] {
  const on = (downNode: number, place: number): BusStation[] =>
    transit.stations.filter((each) => each.upNode === nodes[place] && each.downNode === downNode);
  return [...new Set(nodes.slice(1).flatMap((node, place) => on(node, place).sort((a, b) => b.setback - a.setback)))];
}

function keepStops(
  route: Spot,
  nodes: readonly number[],
  served: readonly number[],
): { edits: Edit[]; stations: number[] } {
  const stations = stationsAlong(route.within.scenario, nodes)
    .map(({ id }) => id)
    .filter((id) => served.includes(id));
  const { stations: old = [] } = route.given as Partial<BusRoute>;
  return {
    stations,
    edits:
      String(old) === String(stations) ? [] : [{ kind: 'set', path: [...route.path, 'stations'], value: stations }],
  };
}

/** Gives a route another path. It gives up the stops and time points that it no longer passes. */
export function followRoute(path: Spot, nodes: number[]): Change {
  const route = path.parent!;
  const { stations: served, schedule, rail } = membersOf(route) as unknown as BusRoute;
  const { stations, edits } = keepStops(route, nodes, served);
  const timed = schedule?.filter(({ node }) => nodes.includes(node));
  const except = rail?.except?.filter(({ upNode, downNode }) =>
    nodes.some((node, at) => node === upNode && nodes[at + 1] === downNode),
  );
  const lost = served.length - stations.length;
  return {
    label: 'Change a route’s path',
    edits: [
      { kind: 'set', path: path.path, value: nodes },
      ...edits,
      ...differencesAt([...route.path, 'schedule'], schedule, timed),
      ...differencesAt([...route.path, 'rail', 'except'], rail?.except, except),
    ],
    remarks: lost > 0 ? [`The route no longer passes ${counted(lost, 'station')} at which it stopped.`] : [],
  };
}

/** Its stops stay in the order of its path. */
export function setStop(route: Spot, station: number, isServed: boolean): Change {
  const { nodes, stations } = membersOf(route) as unknown as BusRoute;
  const served = isServed ? [...stations, station] : stations.filter((id) => id !== station);
  return { label: isServed ? 'Add a stop' : 'Remove a stop', edits: keepStops(route, nodes, served).edits };
}
