import { nearestOn } from '@corsim/geometry/internal';
import type { FreewayLinkInput, LinkRef, Median, Pocket, StreetLinkInput, TurnName } from '@corsim/scenario';
import { freewayLanesOf, rampAt } from './freeway-lanes.js';
import { commonest, type Edge, lineOf, middleOf, twinOf } from './graph.js';
import { angleOf, degreesOf } from './movements.js';
import type { Network } from './network.js';
import { throughLanesOf } from './street-lanes.js';

/** An entry link, and the first link that has a length. */
export const entryOf = (network: Network, { from }: Edge): LinkRef => ({
  upNode: network.boundaryOf(from),
  downNode: network.idOf(from),
});

function basicsOf(network: Network, edge: Edge): LinkRef & { name?: string; length: number; freeFlowMph: number } {
  const { length, mph } = network.link(edge);
  const name = commonest(edge.steps, (road) => road.name);
  return { ...network.ref(edge), ...(name && { name }), length, freeFlowMph: mph };
}

/** Through lanes line up from the right, except on the left one of two roads that merge. */
function alignmentOf(network: Network, edge: Edge): Pick<StreetLinkInput, 'alignment'> {
  const through = network.link(edge).movements.get('through');
  const { lanes } = network.lanes(edge);
  const [first, last] = [lanes.findIndex(isThrough) + 1, lanes.findLastIndex(isThrough) + 1];
  if (!through || first === 0) return {};
  const isLeftBranch = edge.to.ins.some((other) => {
    const theirs = network.link(other).movements.get('through');
    return theirs?.to === through.to && angleOf(other, theirs) < angleOf(edge, through);
  });
  if (isLeftBranch) return { alignment: { lane: last, receivingLane: network.lanes(through.to).lanes.length } };
  return first > 1 ? { alignment: { lane: first, receivingLane: 1 } } : {};
}

const isThrough = (lane: TurnName[]): boolean => lane.includes('through');

/** Its movements go without saying where they are the usual ones, as a .trf file needs. */
function plainPocket({ movements, ...pocket }: Pocket, side: 'left' | 'right', names: TurnName[]): Pocket {
  const usual = names.filter((name) => degreesOf(name) * (side === 'left' ? 1 : -1) >= 90);
  const isUsual = usual.length === movements!.length && usual.every((name) => movements!.includes(name));
  return isUsual ? pocket : { ...pocket, movements };
}

/** A roundabout has its own rules for lanes. An unmarked outside lane elsewhere would take a diagonal that has a pocket. */
const needsNoMarkings = (edge: Edge, lanes: TurnName[][], names: TurnName[]): boolean =>
  edge.to.roundabout
    ? lanes.length === 1 || names.includes('through')
    : lanes.every((lane) => lane.length === 1 && isThrough(lane)) && !names.some((name) => name.endsWith('Diagonal'));

function streetLink(network: Network, edge: Edge): StreetLinkInput {
  const { movements } = network.link(edge);
  const { lanes, leftPocket, rightPocket, radius } = network.lanes(edge);
  const names = [...movements.keys()];
  const receivers = Object.fromEntries([...movements].map(([name, { to }]) => [name, network.idOf(to.to)]));
  if (edge.to.isEnd) receivers['through'] = network.boundaryOf(edge.to);
  const opposite = !edge.to.roundabout && names.some((name) => degreesOf(name) > 0) && network.opposite(edge);
  return {
    ...basicsOf(network, edge),
    lanes: needsNoMarkings(edge, lanes, names) ? lanes.length : lanes.map((own) => ({ movements: own })),
    ...(leftPocket && { leftPocket: plainPocket(leftPocket, 'left', names) }),
    ...(rightPocket && { rightPocket: plainPocket(rightPocket, 'right', names) }),
    ...(radius && { channelizedRight: { radius } }),
    ...(!edge.to.isInterface && { receivers, ...alignmentOf(network, edge) }),
    ...(opposite && { opposingNode: network.idOf(opposite.from) }),
  };
}

export function streetLinks(network: Network): StreetLinkInput[] {
  return [...network.graph.edges]
    .filter(({ kind }) => kind === 'street')
    .flatMap((edge) => {
      const link = streetLink(network, edge);
      if (!edge.from.isEnd) return [link];
      const lanes = network.lanes(edge).lanes.length;
      return [{ ...entryOf(network, edge), lanes, receivers: { through: link.downNode } }, link];
    });
}

export function freewayLinks(network: Network): FreewayLinkInput[] {
  return [...network.graph.edges].flatMap((edge) => {
    const { kind, from, to } = edge;
    if (kind === 'street') return [];
    const { exit, ...lanes } = freewayLanesOf(edge, (each) => network.link(each).length);
    const next = to.mainline?.leaving ?? to.outs[0];
    const link: FreewayLinkInput = {
      ...basicsOf(network, edge),
      ...(kind === 'ramp' && { kind }),
      ...lanes,
      ...(!to.isInterface && { throughNode: to.isEnd ? network.boundaryOf(to) : network.idOf(next.to) }),
      ...(exit && { offRamp: { node: network.idOf(rampAt(to, 'outs')!.to), ...exit } }),
    };
    if (!from.isEnd) return [link];
    const full = link.auxiliaryLanes?.filter((lane) => lane.kind === 'full') ?? [];
    const entry: FreewayLinkInput = {
      ...entryOf(network, edge),
      ...(kind === 'ramp' && { kind }),
      throughLanes: link.throughLanes! + full.length,
      throughNode: link.downNode,
      ...(full.length > 0 && { receivingLane: full[full.length - 1].lane }),
      freeFlowMph: link.freeFlowMph,
    };
    return [entry, link];
  });
}

const [LANE_WIDTH, NARROWEST_MEDIAN, WIDEST_MEDIAN] = [12, 6, 150];

/** What the lanes of a divided street's two carriageways leave between them. */
export function mediansOf(network: Network): Median[] {
  return [...network.graph.edges].flatMap((edge) => {
    const { upNode, downNode } = network.link(edge);
    const twin = edge.kind === 'street' && upNode < downNode && twinOf(edge);
    if (!twin || ![edge, twin].every(({ steps }) => commonest(steps, (road) => road.isOneWay))) return [];
    const lanes = commonest(edge.steps, throughLanesOf) + commonest(twin.steps, throughLanesOf);
    const width = Math.round(nearestOn(lineOf(twin), middleOf(edge)).gap - (lanes * LANE_WIDTH) / 2);
    return width < NARROWEST_MEDIAN ? [] : [{ nodes: [upNode, downNode], width: Math.min(WIDEST_MEDIAN, width) }];
  });
}
