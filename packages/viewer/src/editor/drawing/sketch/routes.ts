import type { LinkRef, TransitInput } from '@corsim/scenario';
import { counted, groupBy, isSameLink, linkKey, linkRef, listed, onward } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { Layout, waysOn } from './layout.js';
import type { Sketch } from './sketch.js';

type Route = NonNullable<TransitInput['routes']>[number];

const linksOf = (nodes: number[]): LinkRef[] => nodes.slice(1).map((downNode, i) => ({ upNode: nodes[i], downNode }));

/** Which links and exits lead to which. */
class Ways {
  private readonly after = new Map<unknown, LinkRef[]>();
  private readonly before: Map<unknown, { from: LinkRef }[]>;

  constructor(readonly layout: Layout) {
    const ways = layout.links.flatMap((link) => {
      const ends = layout.kinds.isInterface(link.downNode) ? layout.waysOut(link.downNode) : waysOn(link);
      this.after.set(
        linkKey(link),
        ends.map((node) => onward(link, node)),
      );
      return ends.map((node) => ({ from: linkRef(link), to: onward(link, node) }));
    });
    this.before = groupBy(ways, ({ to }) => linkKey(to));
  }

  has = (link: LinkRef): boolean => this.after.has(linkKey(link)) || this.before.has(linkKey(link));
  next = (link: LinkRef): LinkRef[] => this.after.get(linkKey(link)) ?? [];
  previous = (link: LinkRef): LinkRef[] => this.before.get(linkKey(link))?.map(({ from }) => from) ?? [];

  carries({ nodes }: Route): boolean {
    return linksOf(nodes).every(
      (link, i, all) => i === 0 || this.next(all[i - 1]).some((each) => isSameLink(each, link)),
    );
  }
}

/** The fewest links from one, which is left out, to one that is wanted. */
function search(
  from: LinkRef,
  step: (link: LinkRef) => LinkRef[],
  isWanted: (link: LinkRef) => boolean,
): LinkRef[] | undefined {
  const paths = new Map([[linkKey(from), [from]]]);
  for (const path of paths.values()) {
    if (isWanted(path.at(-1)!)) return path.slice(1);
    for (const link of step(path.at(-1)!)) if (!paths.has(linkKey(link))) paths.set(linkKey(link), [...path, link]);
  }
  return undefined;
}

/** A bus goes round a gap. Where it cannot, and on rails, the longest piece is kept. */
function mended(ways: Ways, route: Route): LinkRef[] | undefined {
  const pieces: LinkRef[][] = [];
  for (const link of linksOf(route.nodes).filter(ways.has)) {
    const last = pieces.at(-1)?.at(-1);
    const way = last && search(last, ways.next, (each) => isSameLink(each, link));
    if (way && (!route.rail || way.length === 1)) pieces.at(-1)!.push(...way);
    else pieces.push([link]);
  }
  const piece = pieces.sort((a, b) => b.length - a.length).at(0);
  if (!piece) return undefined;
  const { kinds } = ways.layout;
  const reach = (from: LinkRef, step: Ways['next'], end: keyof LinkRef, old?: number): LinkRef[] | undefined =>
    search(from, step, (link) => link[end] === old) ?? search(from, step, (link) => kinds.isBoundary(link[end]));
  const start = reach(piece[0], ways.previous, 'upNode', route.nodes[0]);
  const end = reach(piece.at(-1)!, ways.next, 'downNode', route.nodes.at(-1));
  return start && end && [...start.reverse(), ...piece, ...end];
}

/** Those of its stops and time points that it still comes to, in their order. */
function keepStops({ input }: Sketch, route: Route): number {
  const path = linksOf(route.nodes);
  let reached = 0;
  const lost = drop(route.stations, (id) => {
    const station = input.transit?.stations?.find((each) => each.id === id);
    const place = station ? path.findIndex((link, i) => i >= reached && isSameLink(link, station)) : -1;
    reached = Math.max(reached, place);
    return place < 0;
  });
  drop(route.schedule, ({ node }) => !route.nodes.slice(1, -1).includes(node));
  drop(route.rail?.except, (link) => !path.some((each) => isSameLink(each, link)));
  if (route.schedule?.length === 0) delete route.schedule;
  return lost.length;
}

/** A signal forgets the routes that no longer pass it. */
function withdrawRequests({ input, remarks }: Sketch, changed: number[]): void {
  for (const control of input.periods.flatMap(({ controls = [] }) => controls)) {
    if (control.kind !== 'actuated') continue;
    const isGone = (id: number): boolean =>
      changed.includes(id) &&
      !input.transit?.routes?.some((route) => route.id === id && route.nodes.includes(control.node));
    const loses = (routes?: number[]): boolean => drop(routes, isGone).length > 0 && routes!.length === 0;
    if (
      drop(control.priority?.routes, ({ route }) => isGone(route)).length > 0 &&
      control.priority!.routes!.length === 0
    )
      delete control.priority;
    for (const { queueJump } of control.phases) if (loses(queueJump?.routes)) delete queueJump!.routes;
    if (drop(control.preemptions, ({ routes }) => loses(routes)).length > 0)
      remarks.add('A preemption is removed with the route that called it.');
  }
}

/** Makes whole again the routes that the operation has broken, or removes them. */
export function mendRoutes(sketch: Sketch): void {
  const { input, before, remarks } = sketch;
  const routes = input.transit?.routes ?? [];
  if (routes.length === 0) return;
  const [old, ways] = [new Ways(new Layout(before.input, before.places)), new Ways(sketch)];
  const broken = routes.filter((route, i) => !ways.carries(route) && old.carries(before.input.transit!.routes![i]));
  const gone: number[] = [];
  for (const route of broken) {
    const path = mended(ways, route);
    if (!path || path.length < 2) {
      gone.push(route.id);
      continue;
    }
    const inner = route.nodes.slice(1, -1).join();
    route.nodes = [path[0].upNode, ...path.map(({ downNode }) => downNode)];
    const lost = keepStops(sketch, route);
    if (!`,${route.nodes.join()},`.includes(`,${inner},`))
      remarks.add(
        `Route ${route.id} takes another way${lost > 0 ? `, without ${counted(lost, 'stop')} that it had` : ''}.`,
      );
  }
  drop(routes, ({ id }) => gone.includes(id));
  for (const { busHeadways } of input.periods) drop(busHeadways, ({ route }) => gone.includes(route));
  if (gone.length > 0)
    remarks.add(
      `${gone.length > 1 ? 'Routes' : 'Route'} ${listed(gone)} had no way left, and ${gone.length > 1 ? 'are' : 'is'} removed.`,
    );
  withdrawRequests(
    sketch,
    broken.map(({ id }) => id),
  );
}
