// Which signals are neighbours, and the ways to cut them into two groups.
import { groupBy } from '@corsim/scenario/internal';
import type { Approach, Network } from './network.js';

/** Two controllers that pass traffic to each other. */
export interface Tie {
  ends: [number, number];
  flow: number;
  /** The shortest travel time between them. */
  seconds: number;
}

/** Some controllers, and the approaches that platoons reach by crossing into them or out of them. */
export interface Cut {
  side: Set<number>;
  crossing: Approach[];
  ties: Tie[];
}

export function tiesOf({ approaches }: Network): Tie[] {
  const all = approaches.flatMap(({ controller, feeds }) =>
    feeds
      .filter((feed) => feed.controller !== controller)
      .map(({ controller: other, share, streams, seconds }): Tie => {
        const flow = streams.reduce((total, stream) => total + share * stream.flow, 0);
        return { ends: [Math.min(controller, other), Math.max(controller, other)], flow, seconds };
      }),
  );
  return [...groupBy(all, ({ ends }) => String(ends)).values()].map((same) =>
    same.reduce((a, b) => ({ ends: a.ends, flow: a.flow + b.flow, seconds: Math.min(a.seconds, b.seconds) })),
  );
}

/** Both sides of each branch of the tree of strongest ties, and each group that has no tie to the rest. */
export function cutsOf(network: Network): Cut[] {
  const ties = tiesOf(network).sort((a, b) => b.flow / (b.seconds + 20) - a.flow / (a.seconds + 20));
  const branches = network.controllers.map((): number[] => []);
  function reach(first: number, barred = -1): Set<number> {
    const found = new Set([first]);
    for (const each of found) for (const next of branches[each]) if (next !== barred) found.add(next);
    return found;
  }
  const tree = ties.filter(({ ends: [a, b] }) => !reach(a).has(b) && branches[a].push(b) && branches[b].push(a));
  const groups = [...branches.keys()].map((each) => reach(each)).filter((group, each) => Math.min(...group) === each);
  const sides = tree.flatMap(({ ends: [a, b] }) => [reach(a, b), reach(b, a)]);
  return [...(groups.length > 1 ? groups : []), ...sides].map((side) => ({
    side,
    crossing: network.approaches.filter(({ controller, feeds }) =>
      feeds.some((feed) => side.has(feed.controller) !== side.has(controller)),
    ),
    ties: ties.filter(({ ends: [a, b] }) => side.has(a) !== side.has(b)),
  }));
}
