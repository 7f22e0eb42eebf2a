// A node as its panel sees it: the streets that meet there, which way each lies, and what an engineer calls it.
import { boundsOf, rankOf, TURN_LABELS } from '@corsim/analysis/internal';
import { boundOf, namedBound } from '@corsim/geometry/internal';
import { headingsAt } from '@corsim/import/internal';
import type { LinkRef, Point, Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { bearingsByName, ByLink, byNode, movementsOf, Nodes, StreetMap, turnDegrees } from '@corsim/scenario/internal';

export interface Approach {
  link: StreetLink;
  /** Such as `EB`. No two of a junction are the same. */
  bound: string;
}

export interface Junction {
  scenario: Scenario;
  node: number;
  /** In the order of a sheet of counts: NB, SB, EB, WB. */
  approaches: Approach[];
  /** By the node at each leg's far end, in degrees counter-clockwise from east. */
  bearings: Map<number, number>;
  /** False if nothing says where north is. */
  hasNorth: boolean;
  /** The far ends of the legs by which traffic can leave. */
  exits: number[];
}

interface Streets {
  nodes: Nodes;
  map: StreetMap;
  points: Map<number, Point>;
  links: ByLink<StreetLink>;
  touching: Map<number, StreetLink[]>;
}

const indexes = new WeakMap<Scenario, Streets>();

export function streetsOf(scenario: Scenario): Streets {
  const { streets, drawing } = scenario;
  const index = indexes.get(scenario) ?? {
    nodes: new Nodes(scenario),
    map: new StreetMap(drawing),
    points: new Map(drawing.nodes.map((point) => [point.id, point])),
    links: ByLink.of(streets.links),
    touching: byNode(streets.links),
  };
  indexes.set(scenario, index);
  return index;
}

export const arrivingAt = (scenario: Scenario, node: number): StreetLink[] =>
  streetsOf(scenario)
    .touching.get(node)
    ?.filter(({ downNode }) => downNode === node) ?? [];

/** From the U-turn to the hard right. */
export const fromTheLeft = (link: Pick<StreetLink, 'diagonalSide'>, turns: readonly TurnName[]): TurnName[] =>
  turns.toSorted((a, b) => turnDegrees(link, b) - turnDegrees(link, a));

/** The one that is nearest to straight on. */
export const straightestOf = (link: StreetLink, turns: readonly TurnName[] = movementsOf(link)): TurnName =>
  turns.toSorted((a, b) => Math.abs(turnDegrees(link, a)) - Math.abs(turnDegrees(link, b)))[0];

/** Such as `EBL`, or `From 12 L`. */
export const movementLabel = (bound: string, turn: TurnName): string =>
  `${bound}${bound.includes(' ') ? ' ' : ''}${TURN_LABELS[turn]}`;

const HEADINGS = { NB: 0, EB: 90, SB: 180, WB: 270 };

/** Where nothing has coordinates, a street's name may tell. */
function bearingsOf(scenario: Scenario, links: StreetLink[]): Map<number, number> | undefined {
  const { map, points } = streetsOf(scenario);
  const named = links.flatMap(({ upNode, name }): [number, number][] => {
    const bound = namedBound(name);
    return bound ? [[upNode, HEADINGS[bound]]] : [];
  });
  const headings = headingsAt(links, map, points, new Map()) ?? headingsAt(links, map, points, new Map(named));
  return headings && new Map([...headings].map(([leg, heading]) => [leg, 90 - heading]));
}

const sheetRank = (bound: string): number => (rankOf(bound) < 4 ? (rankOf(bound) + 2) % 4 : rankOf(bound));

/** Undefined unless a street ends at the node, inside the network, and leads on. */
export function junctionAt(scenario: Scenario, node: number): Junction | undefined {
  const { nodes, points, touching } = streetsOf(scenario);
  const links = arrivingAt(scenario, node).filter(({ receivers }) => Object.keys(receivers).length > 0);
  if (links.length === 0 || !nodes.isInternal(node)) return undefined;
  const known = bearingsOf(scenario, links);
  const bearings = known ?? new Map(bearingsByName(links));
  const exits = new Set(links.flatMap(({ receivers }) => Object.values(receivers)));
  // A street that no movement leads to is still a leg.
  for (const { upNode, downNode } of touching.get(node)!) {
    const [from, to] = [points.get(node), points.get(downNode)];
    if (upNode !== node) continue;
    if (from && to && !bearings.has(downNode))
      bearings.set(downNode, (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
    if (bearings.has(downNode)) exits.add(downNode);
  }
  const bounds = boundsOf(
    links.map((link) => {
      const angle = ((bearings.get(link.upNode)! + 180) * Math.PI) / 180;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      return { ...link, heading: Math.atan2(dy, dx), ...(known && { bound: boundOf(dx, dy) }) };
    }),
  );
  const approaches = links.map((link, place) => ({ link, bound: bounds[place] }));
  approaches.sort((a, b) => sheetRank(a.bound) - sheetRank(b.bound));
  return { scenario, node, approaches, bearings, hasNorth: known !== undefined, exits: [...exits] };
}

/** Whether traffic has a choice there, or streams meet. A bend is no junction. */
export const hasChoice = ({ approaches, exits }: Junction): boolean =>
  approaches.length > 2 ||
  exits.length > 2 ||
  exits.length !== approaches.length ||
  approaches.some(({ link }) => movementsOf(link).length > 1) ||
  (approaches.length === 2 && approaches.some(({ link }) => !exits.includes(link.upNode)));

/** The label of any street link, at its own end. */
export const boundAt = (scenario: Scenario, { upNode, downNode }: LinkRef): string =>
  junctionAt(scenario, downNode)?.approaches.find(({ link }) => link.upNode === upNode)?.bound ?? `From ${upNode}`;
