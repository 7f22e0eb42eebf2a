// What an import says of the network as a whole.
import type { NodeControlInput } from '@corsim/scenario';
import { counted, listed } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import type { Extract } from './extract.js';
import { hasTooManyLanes } from './freeway-lanes.js';
import { firstRoad, placeOfWay } from './graph.js';
import type { Network } from './network.js';
import type { Restrictions } from './restrictions.js';

export const NOTICES = {
  demand: 'Demand is assumed, not counted: it is light traffic by class of road.',
  timing: 'Signal phasing and timing are assumed: the map has none.',
  side: 'Traffic is taken to drive on the right.',
  credit: 'Map data © OpenStreetMap contributors, under the Open Database License (ODbL).',
};

/** One note for each way and topic. */
function noteRoads(network: Network, account: Account): void {
  const told = new Set<string>();
  for (const edge of network.graph.edges) {
    const { mph, downNode: node } = network.link(edge);
    const note = (kind: 'assumed' | 'leftOut', topic: string, message: string, road = firstRoad(edge)): void => {
      if (told.size < told.add(`${topic} ${road.way}`).size)
        account.add(kind, topic, message, { ...placeOfWay(road), node });
    };
    if (hasTooManyLanes(edge))
      note('leftOut', 'freeway lanes', 'This freeway has more than five through lanes, and keeps five.');
    for (const { road } of edge.steps) {
      if (road.isLanesAssumed)
        note(
          'assumed',
          'lanes',
          `This road has no count of lanes, so it has ${road.lanes}${road.isOneWay ? '' : ' each way'}.`,
          road,
        );
      if (road.mph === undefined)
        note('assumed', 'speeds', `This road has no speed limit, and its link is given ${mph} mph.`, road);
      if (road.hasHovLane) note('leftOut', 'HOV rules', 'The HOV lanes of this road are open to all.', road);
    }
  }
}

export function noteNetwork(
  extract: Extract,
  restrictions: Restrictions,
  network: Network,
  controls: NodeControlInput[],
  account: Account,
): void {
  const { edges, vertices } = network.graph;
  const links = (kind: string): number => [...edges].filter((edge) => edge.kind === kind).length;
  const junctions = (kind: string): number => controls.filter((control) => control.kind === kind).length;
  const made = [
    counted(links('street'), 'street link'),
    counted(links('mainline') + links('ramp'), 'freeway link'),
    counted(junctions('actuated'), 'signal'),
    counted(junctions('roundabout'), 'roundabout'),
    `${counted(junctions('signs'), 'junction')} with signs`,
  ];
  const read = `${counted(extract.ways.size, 'road')} and ${counted(restrictions.count, 'turn restriction')}`;
  account.add('read', 'network', `From ${read}: ${listed(made)}.`);
  account.add('assumed', 'demand', NOTICES.demand);
  account.add('assumed', 'driving side', NOTICES.side);
  for (const vertex of vertices) {
    const ids = vertex.places.flatMap(({ id }) => id ?? []);
    const node = network.idOf(vertex);
    if (ids.length > 1 && !vertex.isEnd)
      account.add('repaired', 'joined junctions', `Nodes ${listed(ids.map(String))} are one junction.`, {
        node,
        where: `node ${ids[0]}`,
      });
  }
  noteRoads(network, account);
  const others = [...extract.passedOver].sort((a, b) => b[1] - a[1]);
  const kinds = others.slice(0, 8).map(([value, count]) => `${count} ${value.slice(0, 30)}`);
  if (others.length > 0) {
    const message = `Ways that are not for cars, are closed to them or are below the least class: ${kinds.join(', ')}${others.length > 8 ? ' and more' : ''}.`;
    account.add('leftOut', 'other ways', message);
  }
}
