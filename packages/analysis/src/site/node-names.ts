import { nameFromStreets } from '@corsim/geometry/internal';
import type { Scenario } from '@corsim/scenario';
import { groupBy, Nodes } from '@corsim/scenario/internal';

/** A node's own name, or else that of the streets which meet there, such as `Main St & Oak Ave`. */
export function nodeNamesOf(scenario: Scenario): (node: number) => string | undefined {
  const [nodes, arriving] = [new Nodes(scenario), groupBy(scenario.streets.links, ({ downNode }) => downNode)];
  return (node) => {
    const streets = nameFromStreets(arriving.get(node) ?? []);
    return nodes.nameOf(node) ?? (streets?.includes(' & ') ? streets : undefined);
  };
}
