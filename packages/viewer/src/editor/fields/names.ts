// What the editor calls links and nodes. None of it needs a valid case, or a link or a node that exists.
import { boundOf, namedBound, nameFromStreets, streetOf } from '@corsim/geometry/internal';
import type { FreewayLink, LinkRef, Point, Scenario, StreetLink } from '@corsim/scenario';
import { byNode, Nodes, nodesAfter } from '@corsim/scenario/internal';
import { hasChoice, junctionAt } from '../junction/case/junction.js';

type Link = StreetLink | FreewayLink;

const WORDS: Record<string, string> = { E: 'east', N: 'north', W: 'west', S: 'south', B: 'bound' };

/** Where a road only begins or ends. */
const EDGE = 'the edge';

const isRamp = (link: Link): boolean => 'kind' in link && link.kind === 'ramp';

interface Index {
  nodes: Nodes;
  points: Map<number, Point>;
  touching: Map<number, Link[]>;
  /** The labels of a junction's approaches, by its node and then by theirs. It is filled as they are asked for. */
  bounds: Map<number, Map<number, string>>;
}

const indexes = new WeakMap<Scenario, Index>();

function indexOf(scenario: Scenario): Index {
  const index = indexes.get(scenario) ?? {
    nodes: new Nodes(scenario),
    points: new Map(scenario.drawing.nodes.map((node) => [node.id, node])),
    touching: byNode<Link>([...scenario.streets.links, ...scenario.freeways.links]),
    bounds: new Map(),
  };
  indexes.set(scenario, index);
  return index;
}

const find = ({ touching }: Index, upNode: number, downNode?: number): Link | undefined =>
  touching.get(upNode)?.find((link) => link.upNode === upNode && link.downNode === downNode);

const throughNodeOf = (link: Link): number | undefined =>
  'receivers' in link ? link.receivers.through : link.throughNode;

/** A link, and what stands in for it: an entry and an exit seldom have a name or a place of their own. */
function standIns(index: Index, ref: LinkRef): (LinkRef & { name?: string })[] {
  const { upNode, downNode } = ref;
  const link = find(index, upNode, downNode);
  const other = link
    ? index.nodes.isEntry(link) && find(index, downNode, throughNodeOf(link))
    : index.touching.get(upNode)?.find((each) => each.downNode === upNode && throughNodeOf(each) === downNode);
  return other ? [link ?? ref, other] : [link ?? ref];
}

/** Whether it is a link of the case, or one of its exits. */
export const isOnMap = (scenario: Scenario, { upNode, downNode }: LinkRef): boolean =>
  find(indexOf(scenario), upNode, downNode) !== undefined || indexOf(scenario).nodes.isBoundary(downNode);

/** Such as `Main St`, if it has a name. */
export function streetName(scenario: Scenario, link: LinkRef): string | undefined {
  return standIns(indexOf(scenario), link)
    .map(({ name }) => streetOf(name))
    .find(Boolean);
}

/** As the junction at its end labels it, which knows how its other legs lie. */
function approachBound(scenario: Scenario, { upNode, downNode }: LinkRef): string | undefined {
  const { bounds } = indexOf(scenario);
  if (!bounds.has(downNode)) {
    const junction = junctionAt(scenario, downNode);
    const approaches = junction?.hasNorth && hasChoice(junction) ? junction.approaches : [];
    bounds.set(downNode, new Map(approaches.map(({ link, bound }) => [link.upNode, bound.split(' ')[0]])));
  }
  return bounds.get(downNode)!.get(upNode);
}

/** Such as `EB`: what its name says, or else its junction, or else the drawing. */
export function linkBound(scenario: Scenario, link: LinkRef): string | undefined {
  const index = indexOf(scenario);
  for (const { name, upNode, downNode } of standIns(index, link)) {
    const [from, to] = [index.points.get(upNode), index.points.get(downNode)];
    const isDrawn = from && to && (from.x !== to.x || from.y !== to.y);
    const bound =
      namedBound(name) ??
      approachBound(scenario, { upNode, downNode }) ??
      (isDrawn && boundOf(to.x - from.x, to.y - from.y));
    if (bound) return bound;
  }
  return undefined;
}

/** Such as `Main St eastbound`, or `Ramp northbound` if it has no name. */
export function approachName(scenario: Scenario, ref: LinkRef): string {
  const link = find(indexOf(scenario), ref.upNode, ref.downNode);
  const kind = !link ? 'Road' : 'receivers' in link ? 'Street' : link.kind === 'ramp' ? 'Ramp' : 'Freeway';
  const bound = linkBound(scenario, ref);
  return `${streetName(scenario, ref) ?? kind}${bound ? ` ${bound.replace(/./g, (letter) => WORDS[letter])}` : ''}`;
}

/** Such as `Main St & 1st Ave`. A node where no two named streets meet is told by its number. */
export function nodeName(scenario: Scenario, node: number): string {
  const { nodes, touching } = indexOf(scenario);
  const own = nodes.nameOf(node);
  const links = touching.get(node) ?? [];
  if (own) return own;
  if (nodes.isBoundary(node)) {
    return links.length > 0 ? `Entry of ${approachName(scenario, links[0])}` : `Exit ${node}`;
  }
  const streets = nameFromStreets(links);
  return streets?.includes(' & ') ? streets : streets ? `${streets}, node ${node}` : `Node ${node}`;
}

/** A node as one who drives along `street` knows it: by the street that crosses. */
export function crossingName(scenario: Scenario, node: number, street = ''): string {
  const { nodes, touching } = indexOf(scenario);
  const links = touching.get(node) ?? [];
  const isOwn = (name?: string): boolean => streetOf(name).toLowerCase() === street.toLowerCase();
  if (nodes.isBoundary(node)) return EDGE;
  const named = nodes
    .nameOf(node)
    ?.split(' & ')
    .filter((name) => !isOwn(name))
    .join(' & ');
  const crossing = named || nameFromStreets(links.filter(({ name }) => !isOwn(name)));
  const ramps = links.some((link) => 'kind' in link && link.kind === 'mainline') ? links.filter(isRamp) : [];
  // The two ramps of a diamond's side have one name.
  if (crossing && !named && ramps.length === 1 && !isOwn(ramps[0].name))
    return `${crossing} ${ramps[0].upNode === node ? 'exit' : 'merge'}`;
  if (crossing) return crossing;
  if (nodes.isInterface(node)) return 'the ramp’s end';
  if (ramps.length > 0) return `the ${ramps[0].upNode === node ? 'off' : 'on'}-ramp at node ${node}`;
  const neighbours = new Set(
    links.flatMap((link) => [link.upNode, link.downNode, ...(link.downNode === node ? nodesAfter(link) : [])]),
  );
  const inner = [...neighbours].filter((each) => each !== node && !nodes.isBoundary(each));
  return inner.length === 1 && neighbours.size > 2 && neighbours.size <= 4 ? EDGE : `node ${node}`;
}

/** Such as `1st Ave to 2nd Ave`, or `entering at 1st Ave`. */
export function spanName(scenario: Scenario, link: LinkRef): string {
  const { nodes } = indexOf(scenario);
  const street = streetName(scenario, link);
  const [from, to] = [link.upNode, link.downNode].map((node) => crossingName(scenario, node, street));
  if (nodes.isBoundary(link.upNode)) return to === EDGE ? 'entering' : `entering at ${to}`;
  if (nodes.isBoundary(link.downNode)) return from === EDGE ? 'leaving' : `leaving at ${from}`;
  return from === EDGE && to === EDGE ? 'end to end' : `${from} to ${to}`;
}

/** Such as `Main St eastbound, 1st Ave to 2nd Ave`. */
export function linkName(scenario: Scenario, link: LinkRef): string {
  const span = spanName(scenario, link);
  // Neither part would tell it from its like.
  const isVague = !streetName(scenario, link) && /^(entering|leaving|end to end)$/.test(span);
  const inner = indexOf(scenario).nodes.isBoundary(link.upNode) ? link.downNode : link.upNode;
  return `${approachName(scenario, link)}, ${span}${isVague ? ` at node ${inner}` : ''}`;
}
