import type { FreewayLink, Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { ByLink, groupBy, movementsOf, Nodes, onward, pocketSideOf } from '@corsim/scenario/internal';

export interface Road {
  index: number;
  link: StreetLink | FreewayLink;
  isEntry: boolean;
  ways: Way[];
  feeders: Way[];
}

export interface Street extends Road {
  link: StreetLink;
}

/** One way out of a link. A freeway's off-ramp is its `right`. */
export interface Way {
  index: number;
  from: Road;
  turn: TurnName;
  /** Absent if it leaves the network. */
  to?: Road;
}

export const isStreet = (road: Road): road is Street => 'receivers' in road.link;

/** The movements that have a lane as well as a receiver. */
function turnsOf(link: StreetLink): TurnName[] {
  const served = movementsOf(link).filter(
    (turn) =>
      pocketSideOf(link, turn) ||
      link.lanes.some(({ movements }) => movements.includes(turn)) ||
      (turn === 'right' && link.channelizedRight),
  );
  return served.length > 0 ? served : movementsOf(link);
}

/** The streets and freeways of a case, joined by their movements. */
export class Roads {
  readonly all: Road[];
  readonly ways: Way[] = [];
  readonly nodes: Nodes;
  /** The streets that end at each node inside the network. */
  readonly approaches: Map<number, Street[]>;
  readonly byLink = new ByLink<Road>();

  constructor(readonly scenario: Scenario) {
    const nodes = (this.nodes = new Nodes(scenario));
    const links = [...scenario.streets.links, ...scenario.freeways.links];
    this.all = links.map((link, index) => ({ index, link, isEntry: nodes.isEntry(link), ways: [], feeders: [] }));
    for (const road of this.all) this.byLink.set(road.link, road);
    const leaving = groupBy(this.all, ({ link }) => link.upNode);
    for (const from of this.all) {
      const { link } = from;
      const join = (turn: TurnName, to: Road | undefined): void => {
        const way = { index: this.ways.length, from, turn, to };
        for (const list of [this.ways, from.ways, to?.feeders]) list?.push(way);
      };
      const towards = (node = 0): Road | undefined => this.byLink.get(onward(link, node));
      if (nodes.isInterface(link.downNode)) join('through', leaving.get(link.downNode)?.[0]);
      else if ('receivers' in link) for (const turn of turnsOf(link)) join(turn, towards(link.receivers[turn]));
      else {
        join('through', towards(link.throughNode));
        if (link.offRamp) join('right', towards(link.offRamp.node));
      }
    }
    const streets = this.all.filter(isStreet).filter(({ link }) => nodes.isInternal(link.downNode));
    this.approaches = groupBy(streets, ({ link }) => link.downNode);
  }

  /** Whether traffic has a choice there, or streams meet. A bend is no junction. */
  isJunction(node: number): boolean {
    return (this.approaches.get(node) ?? []).some(
      ({ ways }) => ways.length > 1 || ways.some(({ to }) => to && to.feeders.length > 1),
    );
  }
}

/** A link and those before it that carry only its traffic, from downstream. `stopsAt` ends it at a node. */
export function stretchTo(road: Road, stopsAt: (node: number) => boolean = () => false): Road[] {
  const stretch = new Set([road]);
  for (const { feeders, link } of stretch)
    if (feeders.length === 1 && feeders[0].from.ways.length === 1 && !stopsAt(link.upNode))
      stretch.add(feeders[0].from);
  return [...stretch];
}
