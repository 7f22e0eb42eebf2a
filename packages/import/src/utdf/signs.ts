// The controls that are not signals.
import type { NodeControlInput, RoundaboutInput, Sign, SignControlInput } from '@corsim/scenario';
import type { Account } from '../account.js';
import type { Junction } from './approaches.js';
import type { UtdfFile } from './file.js';
import type { Street } from './street.js';

const SIGNS: readonly Sign[] = ['none', 'stop', 'yield'];

export const allWayStop = (node: number, approaches: readonly { upNode: number }[]): SignControlInput => ({
  kind: 'signs',
  node,
  approaches: approaches.map(({ upNode }) => ({ upNode, sign: 'stop' })),
});

/** It stands in one column of the approach, which need not be a movement. */
function signOf({ lanes }: UtdfFile, { downNode, layout }: Street): Sign | undefined {
  const row = lanes.row('SignControl', downNode);
  const own = row?.filled.filter((column) => column.startsWith(layout!.columns[0].name.slice(0, 2))) ?? [];
  const codes = own.flatMap((column) => row!.within(column, 0, 2) ?? []);
  return codes.length > 0 ? SIGNS[codes.find(Boolean) ?? 0] : undefined;
}

function signsAt(file: UtdfFile, node: number, approaches: readonly Street[], account: Account): SignControlInput {
  const signs = approaches.map((street) => ({ upNode: street.upNode, sign: signOf(file, street) }));
  const isCrossing = approaches.length > 1 && approaches.some(({ turns }) => turns.length > 1);
  if (isCrossing && signs.every(({ sign }) => !sign)) {
    const message = `Node ${node} has neither phases nor signs in the file, so it is an all-way stop.`;
    account.add('assumed', 'junctions without a control', message, { ...file.lanes.place('SignControl', node), node });
    return allWayStop(node, approaches);
  }
  return { kind: 'signs', node, approaches: signs.map(({ upNode, sign = 'none' }) => ({ upNode, sign })) };
}

function roundaboutAt(file: UtdfFile, node: number, approaches: readonly Street[], account: Account): RoundaboutInput {
  const cell = (column: string): number | undefined => file.nodes.within('', node, column, 0, 1000) || undefined;
  const [radius, lanes, speed] = [cell('Outside Radius'), cell('Roundabout Lanes'), cell('Circle Speed')];
  const bypasses = approaches.flatMap(({ upNode, layout }) => {
    const control = layout!.channel?.control;
    return control ? [{ upNode, bypass: control === 'free' ? ('free' as const) : ('yield' as const) }] : [];
  });
  for (const { upNode } of bypasses) {
    const message = `The channelized right turn from node ${upNode} is a bypass of the roundabout. Unless it has a lane of its own, it is given a pocket of up to 200 ft.`;
    account.add('assumed', 'bypasses', message, { ...file.lanes.place('Right Channeled', node), node });
  }
  return {
    kind: 'roundabout',
    node,
    ...(radius && { diameter: Math.max(45, Math.min(600, Math.round(2 * radius * file.feet))) }),
    ...(speed && { circulatingMph: Math.max(5, Math.min(40, Math.round(speed * file.mph))) }),
    ...(lanes && { circulatingLanes: lanes > 1 ? 2 : 1 }),
    ...(bypasses.length > 0 && { approaches: bypasses }),
  };
}

/** For a junction that is not a signal. */
export function controlOf(
  file: UtdfFile,
  { node, kind }: Junction,
  approaches: readonly Street[],
  account: Account,
): NodeControlInput {
  return kind === 'roundabout'
    ? roundaboutAt(file, node, approaches, account)
    : signsAt(file, node, approaches, account);
}
