import { listed } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import type { Crosswalk, StreetLink } from '../../model/streets.js';
import { legsOf } from '../../network/bearings.js';
import type { Checker } from '../checker.js';

function checkPlace(checker: Checker, crosswalk: Crosswalk, approaches: readonly StreetLink[] | undefined): void {
  const { node, leg } = crosswalk;
  const { streets, freeways } = checker.scenario;
  const touches = ({ upNode, downNode }: { upNode: number; downNode: number }): boolean =>
    upNode === node || downNode === node;
  if (approaches && checker.nodes.isInternal(node)) {
    const legs = legsOf(approaches).sort((a, b) => a - b);
    if (legs.includes(leg)) return;
    const message = `Node ${node} has no leg to node ${leg} for a crosswalk to cross.`;
    const remedy = `Name the node at the far end of a leg. Its legs lead to ${listed(legs.map(String))}.`;
    return checker.report('unknownReference', crosswalk, 'leg', message, remedy);
  }
  const remedy = 'Name a node at which streets meet, or one along a street.';
  const isOnFreeway = freeways.links.some(touches);
  if (!isOnFreeway && !streets.links.some(touches)) {
    const message = `A crosswalk is at node ${node}, but no link starts or ends there.`;
    return checker.report('unknownReference', crosswalk, 'node', message, remedy);
  }
  const where = checker.nodes.isInterface(node)
    ? 'joins a street to a freeway'
    : isOnFreeway
      ? 'is on a freeway'
      : 'is at the edge of the network';
  checker.report('wrongPlace', crosswalk, 'node', `Node ${node} ${where}, and cannot have a crosswalk.`, remedy);
}

/** Each crosswalk is on a leg of a street node, and is given once in a period. */
export function checkCrosswalks(checker: Checker): void {
  const { periods, streets } = checker.scenario;
  if (!periods.some(({ crosswalks }) => crosswalks?.length)) return;
  const arriving = groupBy(streets.links, ({ downNode }) => downNode);
  for (const { crosswalks = [] } of periods) {
    checker.unique(crosswalks, ({ node, leg }) => `the crosswalk over leg ${leg} of node ${node}`);
    for (const crosswalk of crosswalks) checkPlace(checker, crosswalk, arriving.get(crosswalk.node));
  }
}
