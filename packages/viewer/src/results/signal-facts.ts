import type { Scenario } from '@corsim/scenario';
import { controlsByNode, listed, mainPhasesOf, nodesRunBy } from '@corsim/scenario/internal';

/** How the first period's actuated signal at a node is set up. None for any other node. */
export function signalFacts({ periods }: Scenario, node: number): [string, string][] {
  const signal = controlsByNode(periods[0].controls).find((each) => each.node === node)?.control;
  if (signal?.kind !== 'actuated') return [];
  const { rings = [], coordination } = signal;
  const nodes = nodesRunBy(signal);
  const facts: [string, string][] = [['Actuated', coordination ? `${coordination.cycle} s cycle` : 'Runs free']];
  if (nodes.length > 1) facts.push(['One controller for', `Nodes ${listed(nodes)}`]);
  if (coordination) facts.push(['Coordinated phases', listed(mainPhasesOf(signal).map(({ id }) => id))]);
  if (coordination?.splits) facts.push(['Offset', `${coordination.offset ?? 0} s`]);
  rings.forEach((groups, ring) =>
    facts.push([`Ring ${ring + 1}`, groups.map((ids) => ids.join(' ') || '–').join(' | ')]),
  );
  return facts;
}
