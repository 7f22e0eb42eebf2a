import type { FreewayLinkInput, LinkRef } from '@corsim/scenario';
import { linkKey, linkRef, nodesRunBy, onward, sum } from '@corsim/scenario/internal';
import { mapNodes, roadsOf, trafficOf } from '@corsim/scenario/internal/formats';
import { drop } from '../../working/drop.js';
import { Refusal } from '../../working/outcome.js';
import { trimActuated } from '../junctions/actuated.js';
import type { Demand } from '../junctions/ends.js';
import { renameTurn } from '../junctions/movements.js';
import { settle } from '../junctions/settle.js';
import { turnsOf } from '../junctions/shares.js';
import { rebalance } from '../sketch/auxiliary-lanes.js';
import { type Layout, type Link, waysOn } from '../sketch/layout.js';
import type { Sketch } from '../sketch/sketch.js';
import { enterFreeway, leaveFreeway } from './freeway.js';
import { isPlain, joinLinks } from './join.js';

/** The streets that a ramp's end is made of, between the freeway's model and a junction, if a link is one of them. */
function rampStreets(layout: Layout, ref: LinkRef): LinkRef[] {
  const isPassing = (node: number): boolean =>
    layout.kinds.isInternal(node) &&
    layout.legs(node).length === 2 &&
    layout.into(node).length === 1 &&
    layout.outOf(node).length === 1;
  const [first, chain] = [layout.link(ref), new Set<Link>()];
  if (first) chain.add(first);
  for (const { upNode, downNode } of chain) {
    if (isPassing(upNode)) chain.add(layout.into(upNode)[0]);
    if (isPassing(downNode)) chain.add(layout.outOf(downNode)[0]);
  }
  const beyond = [...chain].flatMap(({ upNode, downNode }) => [...layout.into(upNode), ...layout.outOf(downNode)]);
  return beyond.some((link) => layout.freeway(link)?.kind === 'ramp') ? [...chain] : [];
}

/** Some links, and all that cannot stay without them: a ramp goes as a whole, and with the mainline that it leaves or joins. */
export function goingWith(layout: Layout, refs: readonly LinkRef[]): LinkRef[] {
  const going = new Map(refs.map((ref) => [linkKey(ref), linkRef(ref)]));
  const { kinds } = layout;
  const isRamp = (link?: LinkRef): boolean => link !== undefined && layout.freeway(link)?.kind === 'ramp';
  const take = (links: LinkRef[]): void => links.forEach((link) => going.set(linkKey(link), linkRef(link)));
  for (const ref of going.values()) {
    const { upNode, downNode } = ref;
    // The entry and the exit at a road's end are part of that road.
    if (layout.boundaryAt(downNode) === upNode) take(layout.outOf(downNode));
    if (layout.boundaryAt(upNode) === downNode) take(layout.into(upNode).filter((link) => !kinds.isEntry(link)));
    const freeway = layout.freeway(ref);
    if (!freeway) {
      take([...layout.into(upNode), ...layout.outOf(downNode)].filter(isRamp));
      take(rampStreets(layout, ref));
      continue;
    }
    const [before, after] = [layout.into(upNode), layout.outOf(downNode)];
    take(before.filter((link) => (isRamp(link) || kinds.isEntry(link)) && waysOn(link).includes(downNode)));
    if (freeway.offRamp) take([onward(ref, freeway.offRamp.node)]);
    if (kinds.isEntry(freeway) && !isRamp(ref)) take(after.filter((link) => !isRamp(link)));
    if (!isRamp(ref)) continue;
    take(
      after.filter((link) => kinds.isInterface(downNode) || (isRamp(link) && link.downNode === freeway.throughNode)),
    );
    if (kinds.isInterface(upNode)) take(before);
  }
  return [...going.values()];
}

/** For each link that a removal cuts off: the traffic that came onto it that way, in each period. */
function lostDemand({ before }: Sketch, going: LinkRef[]): (node: number) => Demand {
  const keys = new Set(going.map(linkKey));
  const roads = roadsOf(before.scenario);
  let traffic: ReturnType<typeof trafficOf> | undefined;
  return (node) => ({
    // Few removals need it, and it is slow to work out.
    get entries(): Demand['entries'] {
      const ways = roads
        .values()
        .flatMap((road) => (road.upNode === node && !keys.has(linkKey(road)) ? road.feeders : []));
      const lost = ways.filter(({ from }) => keys.has(linkKey(from)));
      traffic ??= before.canRun ? trafficOf(before.scenario, roads) : [];
      const flows = traffic.map((each) => Math.round(sum(lost.map((way) => each.flows.get(way) ?? 0))));
      return flows.some((flow) => flow > 0) ? flows.map((vehiclesPerHour) => ({ vehiclesPerHour })) : [];
    },
  });
}

/** An interface node that has lost one side becomes an ordinary one. It gives the node as it now is. */
function detach(sketch: Sketch, node: number): number {
  if (!sketch.kinds.isInterface(node) || sketch.legs(node).length === 0) return node;
  drop(sketch.input.nodes, ({ id }) => id === node);
  drop(sketch.input.drawing?.nodes, ({ id }) => id === node);
  const now = sketch.newNode('internal', sketch.at(node));
  mapNodes(sketch.input, (each) => (each === node ? now : each));
  sketch.touched.add(now);
  return now;
}

/** An entry goes when it leads nowhere, or when no road is left at its node. */
function removeIdleEntries(sketch: Sketch, node: number): void {
  const isBare = sketch.legs(node).every((leg) => sketch.kinds.isBoundary(leg));
  for (const link of sketch.into(node))
    if (sketch.kinds.isEntry(link) && (isBare || sketch.waysOut(node).every((out) => out === link.upNode)))
      sketch.remove(link);
}

/** What is left of a junction with two legs or one is a plain street, with no control. */
function flatten(sketch: Sketch, node: number): void {
  for (const link of sketch.approaches(node)) {
    const turns = waysOn(link).length > 0 ? turnsOf(link).filter((turn) => link.receivers![turn] !== link.upNode) : [];
    if (turns.length === 1 && turns[0] !== 'through') renameTurn(sketch, link, turns[0], 'through');
  }
  for (const { controls, crosswalks } of sketch.input.periods) {
    drop(controls, (control) => nodesRunBy(control).join() === String(node));
    drop(crosswalks, (crosswalk) => crosswalk.node === node);
  }
}

function closeFreeway(sketch: Sketch, node: number, demand: Demand): void {
  const arriving = sketch.freeways.filter(({ downNode }) => downNode === node);
  for (const link of arriving) if (link.throughNode === undefined) leaveFreeway(sketch, link);
  const next = sketch.freeways.find(({ upNode, kind }) => upNode === node && kind !== 'ramp');
  if (next && !arriving.some(({ kind }) => kind !== 'ramp')) enterFreeway(sketch, next, demand);
}

/** Removes links and exits. A road that is cut gets an exit, and an entry with the traffic that it had. */
export function removeLinks(sketch: Sketch, refs: readonly LinkRef[]): void {
  const going = goingWith(sketch, refs);
  const ends = [...new Set(going.flatMap(({ upNode, downNode }) => [upNode, downNode]))].filter(
    (node) => !sketch.kinds.isBoundary(node),
  );
  const junctions = ends.filter((node) => sketch.legs(node).length > 2);
  const noses = going.flatMap((ref): [number, 'exit' | 'entrance', number][] => {
    const ramp = sketch.freeway(ref);
    const { offRamp } =
      (sketch.into(ref.upNode) as FreewayLinkInput[]).find((link) => link.offRamp?.node === ref.downNode) ?? {};
    const isMerge =
      ramp?.kind === 'ramp' && sketch.freeways.some(({ upNode, kind }) => upNode === ref.downNode && kind !== 'ramp');
    return [
      ...(offRamp ? [[ref.upNode, 'exit', offRamp.feederLane ?? 1] as [number, 'exit', number]] : []),
      ...(isMerge ? [[ref.downNode, 'entrance', ramp.receivingLane ?? 1] as [number, 'entrance', number]] : []),
    ];
  });
  if (going.length > refs.length && noses.length > 0)
    sketch.remarks.add(noses.length > 1 ? 'Its ramps have gone, from end to end.' : 'The whole ramp has gone.');
  const demandAt = lostDemand(sketch, going);
  for (const ref of going) sketch.remove(ref);
  for (const [node, gone, lane] of noses) rebalance(sketch, node, gone, lane);
  for (const old of ends) {
    const node = detach(sketch, old);
    removeIdleEntries(sketch, node);
    const legs = sketch.legs(node).length;
    if (legs === 0) continue;
    if (sketch.modelAt(node) === 'freeway') closeFreeway(sketch, node, demandAt(old));
    else {
      if (legs === 1 || (legs === 2 && junctions.includes(node))) flatten(sketch, node);
      settle(sketch, node, demandAt(old));
    }
  }
  trimActuated(sketch);
}

/** The links and exits that go with a node, unless it only lies in the middle of a road. */
export const linksAt = (layout: Layout, node: number): LinkRef[] =>
  layout
    .legs(node)
    .flatMap((leg) => [
      ...(layout.waysOut(leg).includes(node) ? [{ upNode: leg, downNode: node }] : []),
      ...(layout.waysOut(node).includes(leg) ? [{ upNode: node, downNode: leg }] : []),
    ]);

/** In the middle of a road, the links on its two sides become one. Anywhere else they go with it. */
export function removeNode(sketch: Sketch, node: number): void {
  if (sketch.legs(node).length === 0) throw new Refusal('No road meets there.');
  if (isPlain(sketch, node)) joinLinks(sketch, node);
  else removeLinks(sketch, linksAt(sketch, node));
}
