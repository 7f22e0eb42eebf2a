import type { ConditionalTurnsInput, TurnSharesInput } from '@corsim/scenario';
import { ByLink } from '@corsim/scenario/internal';
import type { Network } from './network.js';
import type { Restrictions } from './restrictions.js';

/** Steps of the roads before and after a link that a restriction's own ways can be among. */
const REACH = 24;

/** A restriction that runs through two junctions bans a turn at the second only to those who made one at the first. */
export function conditionalTurns(
  network: Network,
  restrictions: Restrictions,
  turns: TurnSharesInput[],
): ConditionalTurnsInput[] {
  const given = ByLink.of(turns);
  return [...network.graph.edges].flatMap((edge) => {
    const shares = given.get(network.ref(edge))?.shares;
    if (!shares) return [];
    const after: ConditionalTurnsInput['after'] = {};
    for (const before of edge.from.ins) {
      const [entry, first] = [...network.link(before).movements].find(([, { to }]) => to === edge) ?? [];
      if (!entry || !first) continue;
      const start = [...before.steps.slice(-REACH), ...first.via];
      const open = [...network.link(edge).movements].filter(
        ([, { via, to }]) =>
          !restrictions.bans([...start, ...edge.steps, ...via, ...to.steps.slice(0, REACH)], start.length),
      );
      if (open.length > 0 && open.length < edge.turns.length)
        after[entry] = Object.fromEntries(open.map(([name]) => [name, shares[name]]));
    }
    return Object.keys(after).length > 0 ? [{ ...network.ref(edge), after }] : [];
  });
}
