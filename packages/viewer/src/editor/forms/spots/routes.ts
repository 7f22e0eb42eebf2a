// Paths through the network, as the lists of nodes that routes and medians have.
import { buildNetwork, planOf, routeBetween } from '@corsim/geometry';
import type { LinkRef, Scenario } from '@corsim/scenario';
import { reverseOf } from '@corsim/scenario/internal';
import { isStreet, roadsOf } from './roads.js';

const lastLink = (nodes: readonly number[]): LinkRef => ({ upNode: nodes.at(-2)!, downNode: nodes.at(-1)! });

/** The shortest way from one link to another, both included. Empty if there is none. */
function nodesBetween(scenario: Scenario, from: LinkRef, to: LinkRef): number[] {
  const network = buildNetwork(planOf(scenario));
  const [start, end] = [network.find(from), network.find(to)];
  const route = start && end ? routeBetween(start, end) : [];
  return route.length > 0 ? [from.upNode, ...route.map(({ downNode }) => downNode)] : [];
}

/** Goes on from a path's end to an exit: as straight as it can, and by no link twice. */
export function toExit(scenario: Scenario, start: readonly number[]): number[] {
  const roads = roadsOf(scenario);
  const nodes = [...start];
  const choices: number[][] = [];
  const tried = new Set<unknown>();
  while (!roads.nodes.isBoundary(nodes.at(-1)!)) {
    const link = roads.get(lastLink(nodes));
    choices.push(link && !tried.has(link) ? roads.waysOn(link) : []);
    tried.add(link);
    while (choices.at(-1)?.length === 0) {
      choices.pop();
      nodes.pop();
    }
    if (choices.length === 0) return [...start];
    nodes.push(choices.at(-1)!.shift()!);
  }
  return nodes;
}

/** A route that keeps its first `kept` nodes, and then takes the shortest way over a link. Undefined if there is none. */
export function routeVia(
  scenario: Scenario,
  nodes: readonly number[],
  kept: number,
  via: LinkRef,
): number[] | undefined {
  const head = nodes.slice(0, kept);
  const way = nodesBetween(scenario, lastLink(head), via);
  return way.length > 0 ? toExit(scenario, [...head.slice(0, -2), ...way]) : undefined;
}

/** The nodes by which a median could go on from its last: those of two-way streets that it has not been to. */
export function medianWaysOn(scenario: Scenario, nodes: readonly number[]): number[] {
  const roads = roadsOf(scenario);
  const streets = roads.outOf(nodes.at(-1)!).filter((link) => isStreet(link) && roads.get(reverseOf(link)));
  return streets.map(({ downNode }) => downNode).filter((node) => !nodes.includes(node));
}
