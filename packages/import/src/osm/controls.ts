// The control of each junction: what the map has, and what must be assumed for traffic not to cross unchecked.
import type { NodeControlInput, Sign } from '@corsim/scenario';
import { MOST_STREETS } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import { type Edge, lastRoad, neighboursOf, type Place, rankAtEnd, type Vertex } from './graph.js';
import { highwayOf, placesBefore, signalsAt } from './mapped-controls.js';
import type { Network } from './network.js';
import { ROAD_CLASSES } from './options.js';
import { assumedSignal, streetsAt } from './signals.js';

const SIGNS = new Map<string | undefined, Sign>([
  ['stop', 'stop'],
  ['give_way', 'yield'],
]);

const signOf = (places: Place[]): Sign | undefined => places.map((place) => SIGNS.get(highwayOf(place))).find(Boolean);

function mappedSigns(vertex: Vertex, [main]: Edge[][]): Map<Edge, Sign> {
  const { ins, places } = vertex;
  const before = ins.map(placesBefore);
  const says = (place: Place, value: string): boolean =>
    highwayOf(place) === 'stop' && place.tags!.get('stop') === value;
  const isAllWay =
    [...places, ...before.flat()].some((place) => says(place, 'all')) ||
    (places.length === 1 && highwayOf(places[0]) === 'stop' && !says(places[0], 'minor'));
  return new Map(
    ins.flatMap((edge, i): [Edge, Sign][] => {
      const sign = isAllWay ? 'stop' : (signOf(before[i]) ?? (main.includes(edge) ? undefined : signOf(places)));
      return sign ? [[edge, sign]] : [];
    }),
  );
}

/** Roads of an interchange that come together, and whose drivers take turns. */
const isMerge = ({ ins, outs }: Vertex, network: Network): boolean =>
  ins.every((edge) => {
    const { movements } = network.link(edge);
    return lastRoad(edge).roadClass === 'motorway' && outs.length === 1 && movements.has('through');
  });

function controlOf(network: Network, vertex: Vertex, account: Account): NodeControlInput | undefined {
  const node = network.idOf(vertex);
  const place = { node, ...(vertex.places[0].id !== undefined && { where: `node ${vertex.places[0].id}` }) };
  if (vertex.roundabout) {
    const { diameter, lanes } = vertex.roundabout;
    return { kind: 'roundabout', node, diameter: Math.round(diameter), ...(lanes > 1 && { circulatingLanes: lanes }) };
  }
  const streets = streetsAt(network, vertex);
  const turnsAcross = vertex.ins.some((edge) => network.opposite(edge) && network.link(edge).movements.has('left'));
  const canSignal = (streets.length > 1 || turnsAcross) && streets.length <= MOST_STREETS;
  if (canSignal && signalsAt(vertex).length > 0) {
    account.add('assumed', 'signal timing', 'The map has a signal here, whose phases and timing are assumed.', place);
    return assumedSignal(network, vertex);
  }
  const signs = mappedSigns(vertex, streets);
  const unsigned = streets.filter((street) => street.some((edge) => !signs.has(edge)));
  const isArterial = (street: Edge[]): boolean =>
    street.some((edge) => rankAtEnd(edge) <= ROAD_CLASSES.indexOf('secondary') && network.lanes(edge).lanes.length > 1);
  if (canSignal && signs.size === 0 && neighboursOf(vertex).size > 3 && streets.filter(isArterial).length > 1) {
    account.add(
      'assumed',
      'signals',
      'Two arterials cross here with no control on the map, so they have a signal.',
      place,
    );
    return assumedSignal(network, vertex);
  }
  const minor = isMerge(vertex, network)
    ? []
    : unsigned
        .slice(1)
        .flat()
        .filter((edge) => !signs.has(edge));
  for (const edge of minor) {
    const { movements } = network.link(edge);
    signs.set(edge, movements.size === 1 && lastRoad(edge).isOneWay && !movements.has('left') ? 'yield' : 'stop');
  }
  if (minor.length > 0)
    account.add('assumed', 'signs', 'The map does not say who gives way here, so the lesser road does.', place);
  if (signs.size === 0) return undefined;
  return {
    kind: 'signs',
    node,
    approaches: [...signs].map(([{ from }, sign]) => ({ upNode: network.idOf(from), sign })),
  };
}

/** Tells of the signals that no junction has taken. */
function noteStraySignals(network: Network, controls: Map<Vertex, NodeControlInput>, account: Account): void {
  const told = new Set([...controls].flatMap(([vertex, { kind }]) => (kind === 'actuated' ? signalsAt(vertex) : [])));
  for (const { steps } of network.graph.edges) {
    for (const { to } of steps) {
      if (highwayOf(to) !== 'traffic_signals' || told.has(to)) continue;
      told.add(to);
      const where = `node ${to.id}`;
      if (to.tags!.get('traffic_signals') === 'ramp_meter')
        account.add('leftOut', 'ramp meters', 'The map has a ramp meter here, but no rate for it.', { where });
      else
        account.add('leftOut', 'other signals', 'This signal controls no junction of the roads that are kept.', {
          where,
        });
    }
  }
}

export function controlsOf(network: Network, account: Account): Map<Vertex, NodeControlInput> {
  const controls = new Map<Vertex, NodeControlInput>();
  for (const vertex of network.graph.vertices) {
    const isJunction = neighboursOf(vertex).size > 2 && vertex.ins.every(({ kind }) => kind === 'street');
    const control = isJunction && controlOf(network, vertex, account);
    if (control) controls.set(vertex, control);
  }
  noteStraySignals(network, controls, account);
  return controls;
}
