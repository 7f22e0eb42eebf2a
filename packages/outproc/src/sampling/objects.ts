import { emptyTotals, resultsOf, type ClassName, type RunDescription, type Series } from '@corsim/txd';

export interface ListedObject extends Readonly<Series['object']> {
  /** Everything that a pattern may match. */
  aliases: string[];
}

const AREAS: Partial<Record<ClassName, string>> = {
  streetSubnetwork: 'Streets',
  freewaySubnetwork: 'Freeways',
  network: 'Network',
};

/** A label starts with a word because a spreadsheet would take `1-2` for a date and `(1,2)` for a number. */
function labelOf(className: ClassName, id: Series['object']['id']): string {
  const { upNode, downNode, lane, movement, detector, node, phase, leg, section, route, station } = id;
  if (className === 'driveway') return `Driveway ${upNode}-${downNode} ${id['side']} ${id['position']}`;
  if (className === 'median') return `Median ${id['fromNode']}-${id['toNode']}`;
  if (detector !== undefined) return `Detector ${detector} on ${upNode}-${downNode}`;
  if ('crossing' in id) return `Crossing ${id['crossing']} on ${upNode}-${downNode}`;
  if (className === 'tollPlaza') return `Plaza ${upNode}-${downNode}`;
  if (className === 'tollBooth') return `Plaza ${upNode}-${downNode} booth ${id['booth']}`;
  if (className === 'tollPayment') return `Plaza ${upNode}-${downNode} ${id['payment']}`;
  if (className === 'weighStation') return `Scales ${upNode}-${downNode}`;
  if (lane !== undefined) return `Link ${upNode}-${downNode} lane ${lane}`;
  if (movement !== undefined) return `Link ${upNode}-${downNode} ${movement}`;
  if (upNode !== undefined) return `Link ${upNode}-${downNode}`;
  if (phase !== undefined) return `Node ${node} phase ${phase}`;
  if (className === 'priority') return `Signal ${node}`;
  if (leg !== undefined) return `Crosswalk ${node} leg ${leg}`;
  if (node !== undefined) return `Meter ${node}`;
  if (section !== undefined) return `Section ${section}`;
  if (route !== undefined) return `Route ${route}`;
  return AREAS[className] ?? `Station ${station}`;
}

/** A run's objects of one class, in the order of `Results.all`. */
export function listObjects(description: RunDescription, className: ClassName): ListedObject[] {
  const names = new Map(description.links.map(({ upNode, downNode, name }) => [`${upNode}-${downNode}`, name]));
  const subjects = resultsOf({ description, totals: () => emptyTotals(description) }).all(className);
  return subjects.map(({ id }) => {
    const label = labelOf(className, id);
    const link = 'upNode' in id ? `${id['upNode']}-${id['downNode']}` : undefined;
    const name = (link && names.get(link)) || undefined;
    const owners = [link, name, id['node'], id['detector'], id['crossing']]
      .filter((alias) => alias !== undefined)
      .map(String);
    return { id, label, name, aliases: [label, label.replace(/^\w+ /, ''), ...owners] };
  });
}
