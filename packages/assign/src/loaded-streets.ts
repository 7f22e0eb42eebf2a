import type {
  Assignment,
  ByMovement,
  EntryDemand,
  LinkRef,
  SourceSink,
  StreetLink,
  TurnName,
  TurnShares,
} from '@corsim/scenario';
import { linkName } from '@corsim/scenario/internal';
import type { Origin } from './demand.js';
import type { TurnGraph } from './turn-graph.js';

const ends = ({ upNode, downNode }: LinkRef): LinkRef => ({ upNode, downNode });

/** What a `.trf` means by a blank. */
const HOV_VIOLATOR_PERCENT = 1;

/** Percentages for every link, apart from those whose traffic comes from a freeway and which keep their own. */
export function turnShares(graph: TurnGraph, volumes: Float64Array): TurnShares[] {
  return graph.links.flatMap((link, vertex) => {
    const first = graph.firstTurn[vertex];
    const own = volumes.subarray(first, graph.firstTurn[vertex + 1]);
    const total = own.reduce((sum, volume) => sum + volume, 0);
    const shares: ByMovement = { left: 0, through: 0, right: 0, diagonal: 0 };
    if (total > 0) {
      own.forEach((volume, i) => (shares[graph.turns[first + i].movement] = Math.round((1e4 * volume) / total) / 100));
    } else if (graph.nodes.isInterface(link.upNode)) {
      return [];
    } else {
      shares[own.length > 0 ? graph.turns[first].movement : anyWayOut(link)] = 100;
    }
    return [{ ...ends(link), shares }];
  });
}

/** For a link that trips cannot leave. */
function anyWayOut({ lanes, receivers }: StreetLink): TurnName {
  const movements = [...lanes.flatMap((lane) => lane.movements), ...(Object.keys(receivers) as TurnName[])];
  return movements.includes('through') || movements.length === 0 ? 'through' : movements[0];
}

/** Each street entry gets its origin's trips, or none. What a trip table does not say is kept from `coded`. */
export function entryDemands(
  graph: TurnGraph,
  origins: readonly Origin[],
  coded: readonly EntryDemand[],
): EntryDemand[] {
  const latest = new Map(coded.map((entry) => [linkName(entry), entry]));
  return graph.links.flatMap((link, vertex) => {
    if (!graph.nodes.isEntry(link)) return [];
    const rows = origins.filter((origin) => origin.vertex === vertex);
    const vehiclesPerHour = rows.reduce((sum, origin) => sum + tripsFrom(origin), 0);
    const percent = (fleet: 'truckPercent' | 'carpoolPercent'): number =>
      vehiclesPerHour > 0
        ? rows.reduce((sum, origin) => sum + origin.row[fleet] * tripsFrom(origin), 0) / vehiclesPerHour
        : 0;
    const { hovViolatorPercent = HOV_VIOLATOR_PERCENT, lanePercents, fleets: own } = latest.get(linkName(link)) ?? {};
    const fleets = { truckPercent: percent('truckPercent'), carpoolPercent: percent('carpoolPercent') };
    return [
      {
        ...ends(link),
        vehiclesPerHour,
        ...fleets,
        hovViolatorPercent,
        ...(lanePercents && { lanePercents }),
        ...(own && { fleets: own }),
      },
    ];
  });
}

/** The net flow of each link that has a centroid. */
export function centroidFlows(
  graph: TurnGraph,
  origins: readonly Origin[],
  centroids: Assignment['centroids'],
  atSeconds: number,
): SourceSink[] {
  const net = new Float64Array(graph.vertices);
  for (const origin of origins) {
    net[origin.vertex] += tripsFrom(origin);
    for (const { vertex, vehiclesPerHour } of origin.destinations) net[vertex] -= vehiclesPerHour;
  }
  return [...new Map(centroids.map((centroid) => [graph.linkVertex(centroid), centroid]))].flatMap(
    ([vertex, centroid]) =>
      vertex === undefined
        ? []
        : [{ ...ends(centroid), centroid: centroid.id, flow: [{ atSeconds, value: net[vertex] }] }],
  );
}

function tripsFrom({ destinations }: Origin): number {
  return destinations.reduce((sum, { vehiclesPerHour }) => sum + vehiclesPerHour, 0);
}
