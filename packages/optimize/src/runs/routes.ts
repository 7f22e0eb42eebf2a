// The streets along which progression is wanted, or shown.
import type { StreetLink, TurnName } from '@corsim/scenario';
import { listed, movementsOf, sum } from '@corsim/scenario/internal';
import { isStreet, movementTo, type Roads } from '@corsim/study/internal';
import { OptimizeError, type Route } from '../options.js';

/** A link, and the way in which a route leaves it. */
export interface Leg {
  link: StreetLink;
  movement: TurnName;
}

/** One direction of a route. */
export interface Path {
  name: string;
  isGiven: boolean;
  legs: Leg[];
}

const MOST_STREETS = 3;

export const nodesOf = ({ legs }: Path): number[] => [legs[0].link.upNode, ...legs.map(({ link }) => link.downNode)];

/** A link's name without its direction, as in `Harbor EB` or `Quarry Road, eastbound`. */
const streetOf = ({ name = '' }: StreetLink): string =>
  name.replace(/[\s,]+([NSEW]B|(north|south|east|west)bound)\b.*$/i, '');

function legsOf(links: readonly StreetLink[]): Leg[] {
  return links.map((link, place) => {
    const [next, movements] = [links[place + 1], movementsOf(link)];
    const straight = movements.includes('through') ? 'through' : movements[0];
    return { link, movement: (next && movementTo(link, next.downNode)) ?? straight };
  });
}

/** The links, joined up where one leads straight on to another. A ring is cut at its first link. */
function chainsOf(roads: Roads, links: readonly StreetLink[]): StreetLink[][] {
  const left = new Set(links);
  const nextOf = ({ downNode, receivers }: StreetLink): StreetLink | undefined =>
    roads.find({ upNode: downNode, downNode: receivers.through ?? -1 }) as StreetLink | undefined;
  const followers = new Set(links.map(nextOf));
  return [...links.filter((link) => !followers.has(link)), ...links].flatMap((first) => {
    const chain: StreetLink[] = [];
    for (let link: StreetLink | undefined = first; link && left.delete(link); link = nextOf(link)) chain.push(link);
    return chain.length > 0 ? [chain] : [];
  });
}

const streetsOf = (roads: Roads): StreetLink[] =>
  roads.all.filter((road): road is StreetLink => isStreet(road) && !roads.nodes.isEntry(road));

/** With the link that leads straight to its first node, so that the signal there counts. */
function wayThrough(roads: Roads, nodes: readonly number[]): StreetLink[] | undefined {
  const way = roads.route(nodes);
  if (!way?.every(isStreet)) return undefined;
  const lead = roads.before(way[0]).find((road) => movementTo(road, way[0].downNode) === 'through');
  return [...(lead && isStreet(lead) ? [lead] : []), ...way].filter((link) => !roads.nodes.isEntry(link));
}

export function givenPaths(roads: Roads, { name, nodes, isOneWay }: Route, signals: ReadonlySet<number>): Path[] {
  let chains: StreetLink[][];
  if (nodes) {
    const way = wayThrough(roads, nodes);
    if (!way) throw new OptimizeError(`No streets lead through nodes ${listed(nodes)}, in that order.`);
    chains = [way, (!isOneWay && wayThrough(roads, nodes.toReversed())) || []];
  } else {
    if (isOneWay) throw new OptimizeError(`Give the nodes of "${name}", to say which way is meant.`);
    const plain = (text = ''): string => text.trim().toLowerCase();
    const named = streetsOf(roads).filter((link) => [link.name, streetOf(link)].map(plain).includes(plain(name)));
    if (named.length === 0) throw new OptimizeError(`No street is named "${name}". Give the route's nodes instead.`);
    chains = chainsOf(roads, named);
  }
  const signalled = chains.filter((chain) => chain.some(({ downNode }) => signals.has(downNode)));
  if (signalled.length === 0) throw new OptimizeError(`The route "${name}" passes no signal that is to be retimed.`);
  return signalled.map((chain) => ({ name, isGiven: true, legs: legsOf(chain) }));
}

/** Both directions of the few streets that take the most traffic straight through two or more of the signals. */
export function busiestPaths(roads: Roads, signals: ReadonlySet<number>, volumeOf: (leg: Leg) => number): Path[] {
  const isSignal = ({ downNode }: StreetLink): boolean => signals.has(downNode);
  const streets = new Map<string, { volume: number; paths: Path[] }>();
  for (const whole of chainsOf(roads, streetsOf(roads))) {
    const chain = whole.slice(Math.max(0, whole.findIndex(isSignal)), whole.findLastIndex(isSignal) + 1);
    const nodes = chain.filter(isSignal).map(({ downNode }) => downNode);
    if (nodes.length < 2) continue;
    const ends = [nodes[0], nodes.at(-1)!].sort((a, b) => a - b);
    const key = String(nodes.sort((a, b) => a - b));
    const street = streets.get(key) ?? { volume: 0, paths: [] };
    const name = street.paths[0]?.name ?? (streetOf(chain[1]) || `Nodes ${ends[0]} to ${ends[1]}`);
    const legs = legsOf(chain);
    street.volume += sum(legs.filter(({ link }) => isSignal(link)).map(volumeOf));
    street.paths.push({ name, isGiven: false, legs });
    streets.set(key, street);
  }
  const busiest = [...streets.values()].sort((a, b) => b.volume - a.volume);
  return busiest.slice(0, MOST_STREETS).flatMap(({ paths }) => paths);
}
