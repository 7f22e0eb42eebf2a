// The nodes at which two versions of a scenario differ, for the edits that leave the rest of the network as it was.
import type { Holder } from '../edits/draft.js';
import { isEqual } from '../edits/sharing.js';
import type { ScenarioInput } from '../model/input.js';

/** Of an item of a list, what reaches beyond its own nodes: what it is, where it leads, and whether traffic goes there. */
type Reach = (item: Holder) => unknown;

interface Layout {
  [member: string]: Layout | Reach | undefined;
}

const identity: Reach = ({ id, node, upNode, downNode }) => [id, node, upNode, downNode];

const arePositive = (values: unknown): unknown =>
  values && Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value > 0]));

const PERIOD: Layout = {
  // A change of kind may make or end a controller that runs other nodes too.
  controls: (item) => [identity(item), item['kind']],
  entries: (item) => [identity(item), item['profile'], Number(item['vehiclesPerHour']) > 0],
  turns: (item) => [identity(item), item['profile'], arePositive(item['shares'])],
};

const LAYOUT: Layout = {
  streets: { links: (item) => [identity(item), item['receivers']] },
  freeways: { links: (item) => [identity(item), item['throughNode'], item['offRamp']] },
  drawing: { nodes: identity, shapes: identity },
  periods: PERIOD,
};

function gather(before: unknown, after: unknown, layout: Layout[string], nodes: Set<number>): boolean {
  if (before === after) return true;
  if (!layout || !before || !after) return false;
  if (Array.isArray(before))
    return (
      before.length === (after as unknown[]).length &&
      before.every((item, place) => gather(item, (after as unknown[])[place], layout, nodes))
    );
  const [old, now] = [before as Holder, after as Holder];
  if (typeof layout === 'object')
    return Object.keys({ ...old, ...now }).every((name) => gather(old[name], now[name], layout[name], nodes));
  for (const node of identity(now) as unknown[]) if (typeof node === 'number') nodes.add(node);
  return isEqual(layout(old), layout(now));
}

/** Nothing, if the difference may matter anywhere. What is the same in both has to be one object. */
export function touchedNodes(before: ScenarioInput, after: ScenarioInput): Set<number> | undefined {
  const nodes = new Set<number>();
  return gather(before, after, LAYOUT, nodes) ? nodes : undefined;
}
