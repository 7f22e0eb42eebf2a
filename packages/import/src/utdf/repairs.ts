// The last resort for a control that the checks refuse: one junction is simplified, and the rest of the network stands.
import type { Diagnostic, NodeControlInput, ScenarioInput } from '@corsim/scenario';
import { groupBy, nodesRunBy } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import type { UtdfFile } from './file.js';
import { allWayStop } from './signs.js';

function controlAt({ periods }: ScenarioInput, { path = '' }: Diagnostic): NodeControlInput | undefined {
  const match = /^periods\[(\d+)\]\.controls\[(\d+)\]/.exec(path);
  return match ? periods[Number(match[1])].controls?.[Number(match[2])] : undefined;
}

/** A roundabout loses its bypasses, and a signal becomes an all-way stop. False if no error is of a control. */
export function repairControls(
  input: ScenarioInput,
  diagnostics: readonly Diagnostic[],
  file: UtdfFile,
  account: Account,
): boolean {
  const stopped = new Set<number>();
  let isChanged = false;
  for (const error of diagnostics.filter(({ severity }) => severity === 'error')) {
    const control = controlAt(input, error);
    if (!control || control.kind === 'signs' || stopped.has(control.node)) continue;
    const { node } = control;
    const place = { ...file.nodes.place('', node), node };
    isChanged = true;
    if (control.kind === 'roundabout' && control.approaches) {
      delete control.approaches;
      account.add('repaired', 'controls that cannot run', `${error.message} The roundabout has no bypass.`, place);
      continue;
    }
    for (const each of nodesRunBy(control)) stopped.add(each);
    account.add('repaired', 'controls that cannot run', `${error.message} Node ${node} is an all-way stop.`, place);
  }
  for (const period of input.periods)
    if (period.controls) period.controls = period.controls.filter(({ node }) => !stopped.has(node));
  const arriving = groupBy(input.streets?.links ?? [], ({ downNode }) => downNode);
  input.periods[0].controls?.push(...[...stopped].map((node) => allWayStop(node, arriving.get(node) ?? [])));
  return isChanged;
}
