// What the optimiser's page calls nodes, movements and plans.
import { nameFromStreets } from '@corsim/geometry/internal';
import type { MovementRef, PlanPeriod, RouteResult } from '@corsim/optimize';
import type { LinkRef } from '@corsim/scenario';
import { linkKey } from '@corsim/scenario/internal';
import { boundsOf, rankOf, TURN_LABELS } from '../impact/labels.js';
import { headingOf } from '../impact/matching.js';
import { type Place, placeOf, type Site } from '../site/site.js';
import { nodeText, routeText, timesText } from '../wording.js';

const FROM_THE_LEFT = Object.keys(TURN_LABELS);

export class Names {
  private readonly approaches = new Map<ReturnType<typeof linkKey>, string>();
  private readonly nodes = new Map<number, string | undefined>();

  constructor(readonly site: Site) {
    for (const { node, name, approaches } of site.intersections) {
      const places = approaches.map(({ road }) => ({ ...placeOf(site, road), heading: headingOf(road) }));
      for (const [at, bound] of boundsOf(places).entries()) this.approaches.set(linkKey(places[at]), bound);
      this.nodes.set(node, name ?? nameFromStreets(places));
    }
  }

  node(node: number): string {
    return nodeText({ node, name: this.nodes.get(node) });
  }

  /** A node as one who drives along a street knows it: by the street that crosses. */
  crossing(node: number, street: string): string {
    const others = this.nodes
      .get(node)
      ?.split(' & ')
      .filter((name) => name !== street);
    return `${node} ${others?.join(' & ') ?? ''}`.trim();
  }

  approach(link: LinkRef): string {
    return this.approaches.get(linkKey(link)) ?? `From ${link.upNode}`;
  }

  /** Such as `EBL`, or `From 12 L`. */
  movement(ref: MovementRef): string {
    const approach = this.approach(ref);
    return `${approach}${approach.includes(' ') ? ' ' : ''}${TURN_LABELS[ref.movement]}`;
  }

  /** In the order of an agency's table. */
  sorted<Item extends MovementRef>(movements: readonly Item[]): Item[] {
    return movements.toSorted(
      (a, b) =>
        a.downNode - b.downNode ||
        rankOf(this.approach(a)) - rankOf(this.approach(b)) ||
        a.upNode - b.upNode ||
        FROM_THE_LEFT.indexOf(a.movement) - FROM_THE_LEFT.indexOf(b.movement),
    );
  }

  route({ name, nodes }: Pick<RouteResult, 'name' | 'nodes'>): string {
    const placeAt = (at: number): Place => {
      const road = this.site.links.find(({ upNode, downNode }) => upNode === nodes[at] && downNode === nodes[at + 1])!;
      return { ...placeOf(this.site, road), name: /^Nodes \d/.test(name) ? undefined : name };
    };
    // The first link only leads to the first signal, which is where a reader takes the route to begin.
    return routeText(placeAt(Math.min(1, nodes.length - 2)), placeAt(nodes.length - 2));
  }

  times({ startSeconds, endSeconds }: PlanPeriod): string {
    return timesText(this.site.clock, startSeconds, endSeconds);
  }
}
