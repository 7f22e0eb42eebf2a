// Makes the plans of several files fit to follow each other in one run.
import type { ActuatedSignalInput, ApproachMovements } from '@corsim/scenario';
import { approachOf, copyOf, linkKey, listed, nodesRunBy } from '@corsim/scenario/internal';
import type { Account } from '../../account.js';

type Plans = readonly ActuatedSignalInput[];

/** A controller for one node of a shared one. It keeps every phase and detector, and so times as the whole does. */
function copyFor(signal: ActuatedSignalInput, node: number): ActuatedSignalInput {
  const here = <Item extends ApproachMovements>(items: readonly Item[]): Item[] =>
    items.flatMap((item) => {
      const copy = { ...item };
      delete copy.downNode;
      return approachOf(signal, item).downNode === node ? copy : [];
    });
  const copy = copyOf({ ...signal, node });
  for (const phase of copy.phases) phase.serves = here(phase.serves);
  if (copy.free) copy.free = here(copy.free);
  return copy;
}

/** Nodes share a controller for a whole run or not at all, so those that the files group differently each get their own. */
function unshared(periods: readonly Plans[], account: Account): Plans[] {
  const groupOf = (signal: ActuatedSignalInput): string => `${signal.node}: ${nodesRunBy(signal).sort()}`;
  const groups = new Map<number, Set<string>>();
  for (const signal of periods.flat())
    for (const node of nodesRunBy(signal))
      groups.set(node, (groups.get(node) ?? new Set<string>()).add(groupOf(signal)));
  return periods.map((signals, index) =>
    signals.flatMap((signal) => {
      const nodes = nodesRunBy(signal);
      if (nodes.length === 1 || nodes.every((node) => groups.get(node)!.size === 1)) return signal;
      const message = `Nodes ${listed(nodes)} share a controller in period ${index + 1} and not in every period, so each runs its own copy of it.`;
      account.add('repaired', 'controllers shared in some periods', message, { node: signal.node });
      return nodes.map((node) => copyFor(signal, node));
    }),
  );
}

/** A free movement has no yellow to end with. One that another plan stops is therefore served by every phase instead. */
function settleFree(plans: Plans): void {
  const keysOf = (plan: ActuatedSignalInput, item: ApproachMovements): string[] =>
    item.movements.map((movement) => `${linkKey(approachOf(plan, item))} ${movement}`);
  const free = plans.map((plan) => new Set((plan.free ?? []).flatMap((item) => keysOf(plan, item))));
  for (const plan of plans) {
    const kept = (plan.free ?? []).flatMap((item) => {
      const keys = keysOf(plan, item);
      const always = item.movements.filter((_, index) => free.every((each) => each.has(keys[index])));
      const stopped = item.movements.filter((movement) => !always.includes(movement));
      if (stopped.length > 0) for (const { serves } of plan.phases) serves.push({ ...item, movements: [...stopped] });
      return always.length > 0 ? { ...item, movements: always } : [];
    });
    if (kept.length > 0) plan.free = kept;
    else delete plan.free;
  }
}

/** From the controllers of each file, the controls of each period: all in the first, and after that those that change. */
export function controlsByPeriod(files: readonly Plans[], account: Account): ActuatedSignalInput[][] {
  if (files.length === 1) return [[...files[0]]];
  const periods = unshared(files, account);
  const byNode = new Map<number, ActuatedSignalInput[]>();
  for (const signal of periods.flat()) if (!byNode.get(signal.node)?.push(signal)) byNode.set(signal.node, [signal]);
  for (const plans of byNode.values()) settleFree(plans);
  const running = new Map<number, string>();
  return periods.map((signals) =>
    signals.filter((signal) => {
      const [before, plan] = [running.get(signal.node), JSON.stringify(signal)];
      running.set(signal.node, plan);
      return plan !== before;
    }),
  );
}
