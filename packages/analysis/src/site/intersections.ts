import type { Network, Road } from '@corsim/geometry';
import type { NodeControl, Scenario, Sign, StreetLink, TurnName } from '@corsim/scenario';
import { controlsByNode, FURTHER_TURNS, TURNS } from '@corsim/scenario/internal';
import { cycleOf, isControlled } from '@corsim/study/internal';
import { nodeNamesOf } from './node-names.js';

/** The movements that a street has: in CORSIM's order if it has no others, and otherwise from the left. */
export function turnsOf({ outs }: Road): TurnName[] {
  const isUsual = outs.every(({ movement }) => !FURTHER_TURNS.includes(movement));
  if (isUsual) return TURNS.filter((turn) => outs.some(({ movement }) => movement === turn));
  return outs.toSorted((a, b) => b.angle - a.angle).map(({ movement }) => movement);
}

export interface Approach {
  road: Road;
  link: StreetLink;
  /** From the nearest: the links that lead only to this one, through median openings and nodes that merely join two links. */
  upstream: Road[];
  control: 'signal' | Sign;
}

export interface Intersection {
  node: number;
  name?: string;
  control: 'signal' | 'allWayStop' | 'minorStop' | 'medianOpening' | 'roundabout';
  /** The longest of its plans. Absent where there is no fixed cycle. */
  cycleSeconds?: number;
  approaches: Approach[];
}

/** Where most of the traffic has no control, the manual gives the node as a whole no level of service. */
export const isGradedWhole = (control: Intersection['control']): boolean =>
  control !== 'minorStop' && control !== 'medianOpening';

function signOf(control: NodeControl, upNode: number): Sign {
  if (control.kind === 'roundabout') return 'yield';
  return (control.kind === 'signs' && control.approaches.find((each) => each.upNode === upNode)?.sign) || 'none';
}

/** An entry link is the last of them. */
export function upstreamOf(road: Road, controlled: Set<number>): Road[] {
  const chain: Road[] = [];
  const butUTurns = (ways: Road['ins']): Road['ins'] => ways.filter(({ movement }) => movement !== 'uTurn');
  for (let last = road; butUTurns(last.ins).length === 1 && !controlled.has(last.upNode);) {
    last = butUTurns(last.ins)[0].from;
    if (last.model !== 'street' || butUTurns(last.outs).length > 1 || last === road) break;
    chain.push(last);
  }
  return chain;
}

/** The nodes that have a signal or a sign in any period, or a U-turn. An entry link has no length, and so is not an approach. */
export function intersectionsOf(scenario: Scenario, { roads }: Network): Intersection[] {
  const [{ periods, streets }, nameOf] = [scenario, nodeNamesOf(scenario)];
  const plans = new Map<number, NodeControl[]>();
  for (const { node, control } of periods.flatMap(({ controls }) => controlsByNode(controls))) {
    if (!isControlled(control)) continue;
    plans.set(node, [...(plans.get(node) ?? []), control]);
  }
  const controlled = new Set(plans.keys());
  for (const { downNode: node, receivers } of streets.links)
    if (receivers.uTurn !== undefined && !plans.has(node)) plans.set(node, [{ kind: 'signs', node, approaches: [] }]);
  return [...plans]
    .sort(([a], [b]) => a - b)
    .map(([node, controls]): Intersection => {
      const isSignal = controls.some(({ kind }) => kind === 'pretimed' || kind === 'actuated');
      const arriving = roads.filter(({ model, downNode }) => model === 'street' && downNode === node);
      const signs = arriving.map(({ upNode }) => signOf(controls[0], upNode));
      const signed = signs.length > 1 && !signs.includes('none') ? 'allWayStop' : 'minorStop';
      const unsignalised = controlled.has(node) ? signed : 'medianOpening';
      const approaches = arriving.map((road, place): Approach => ({
        road,
        link: streets.links[road.row],
        upstream: upstreamOf(road, controlled.has(node) ? controlled : new Set(plans.keys())),
        control: isSignal ? 'signal' : signs[place],
      }));
      return {
        node,
        ...(nameOf(node) && { name: nameOf(node) }),
        control: isSignal ? 'signal' : controls[0].kind === 'roundabout' ? 'roundabout' : unsignalised,
        cycleSeconds: Math.max(...controls.map(cycleOf)) || undefined,
        approaches: approaches.filter(({ road }) => road.kind !== 'entry'),
      };
    })
    .filter(({ approaches }) => approaches.length > 0);
}
