// Whether drivers enter an intersection that they cannot clear.
import type { StreetsInput } from '@corsim/scenario';
import type { Account } from '../account.js';
import type { UtdfFile } from './file.js';
import type { Streets } from './street.js';

/** The file says so for each movement and a scenario for all its streets, so most movements decide. A blank is Synchro's No. */
export function blockingOf({ lanes }: UtdfFile, { all }: Streets, account: Account): StreetsInput['behaviour'] {
  const cells = all.flatMap(({ downNode: node, turns }) =>
    turns.flatMap(({ column }) =>
      column ? { node, name: column.name, enters: !!lanes.number('Enter Blocked', node, column.name) } : [],
    ),
  );
  const doMostEnter = 2 * cells.filter(({ enters }) => enters).length > cells.length;
  const others = cells.filter(({ enters }) => enters !== doMostEnter);
  for (const { node, name } of new Map(others.map((each) => [each.node, each])).values()) {
    const message = `Drivers at node ${node} ${doMostEnter ? 'may enter a blocked intersection' : 'keep the intersection clear'}, as at most others.`;
    account.add('leftOut', 'rules for blocked intersections', message, {
      ...lanes.place('Enter Blocked', node, name),
      node,
    });
  }
  return doMostEnter ? undefined : { spillbackPercents: [0, 0, 0, 0] };
}
