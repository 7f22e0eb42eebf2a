// What the user chooses in the dialog, and the options of the optimiser that come of it.
import { streetOf } from '@corsim/geometry/internal';
import type { Lock, Objective, OptimizeOptions } from '@corsim/optimize';
import type { ActuatedSignal, PretimedSignal, Scenario } from '@corsim/scenario';
import { groupBy, nodesRunBy } from '@corsim/scenario/internal';
import { nodeName } from '../../fields/names.js';

export type Lockable = NonNullable<Lock['value']>;

export const LOCKABLE: Record<Lockable, string> = {
  cycle: 'Cycle',
  offset: 'Offset',
  splits: 'Splits',
  sequence: 'Order',
};

export interface Choices extends Pick<OptimizeOptions, 'minCycle' | 'maxCycle' | 'maxDelay' | 'budget'> {
  objective: Objective;
  /** For progression: a street's name, or the first and last nodes. By default the street with most signals. */
  route?: string | [number, number];
  /** Nodes. A signal that is added later is thus retimed, with nothing locked. */
  leftAlone: number[];
  locked: Record<Lockable, number[]>;
  halfCycles: boolean;
  keepShortSplits: boolean;
  hasPlanEachPeriod: boolean;
}

export const FIRST_CHOICES: Choices = {
  objective: 'delay',
  leftAlone: [],
  locked: { cycle: [], offset: [], splits: [], sequence: [] },
  halfCycles: true,
  keepShortSplits: false,
  hasPlanEachPeriod: false,
};

const retimable = ({ periods }: Scenario): (PretimedSignal | ActuatedSignal)[] =>
  periods
    .flatMap(({ controls }) => controls)
    .filter((control) => control.kind === 'pretimed' || control.kind === 'actuated')
    .filter(({ external }) => !external);

/** The nodes of the controllers that have a timing to set. */
export const signalsOf = (scenario: Scenario): number[] =>
  [...new Set(retimable(scenario).map(({ node }) => node))].sort((a, b) => a - b);

/** Two that have one name, as a diamond's may, also get their numbers. */
export function signalNames(scenario: Scenario, nodes: number[]): string[] {
  const names = nodes.map((node) => nodeName(scenario, node));
  return names.map((name, at) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name}, node ${nodes[at]}`,
  );
}

/** Those that pass two signals or more, the one with most first. */
export function streetsOf(scenario: Scenario): string[] {
  const signalled = new Set(retimable(scenario).flatMap(nodesRunBy));
  const approaches = scenario.streets.links.filter(({ downNode, name }) => signalled.has(downNode) && streetOf(name));
  return [...groupBy(approaches, ({ name }) => streetOf(name))]
    .map(([street, links]) => ({ street, count: new Set(links.map(({ downNode }) => downNode)).size }))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .map(({ street }) => street);
}

/** What was chosen, if the case still has it. */
export function routeOf({ route }: Choices, scenario: Scenario): NonNullable<Choices['route']> {
  const [streets, signals] = [streetsOf(scenario), signalsOf(scenario)];
  const isThere = typeof route === 'string' ? streets.includes(route) : route?.every((node) => signals.includes(node));
  return isThere ? route! : (streets[0] ?? [signals[0], signals[signals.length - 1]]);
}

/** @param isTrf Whether the new plan has to fit a .trf file. */
export function optionsOf(choices: Choices, scenario: Scenario, isTrf: boolean): OptimizeOptions {
  const { objective, minCycle, maxCycle, maxDelay, budget, halfCycles, keepShortSplits, leftAlone, locked } = choices;
  const all = signalsOf(scenario);
  const signals = all.filter((node) => !leftAlone.includes(node));
  const locks = (Object.keys(LOCKABLE) as Lockable[]).flatMap((value) =>
    signals.filter((node) => locked[value].includes(node)).map((node) => ({ node, value })),
  );
  const route = objective === 'progression' ? routeOf(choices, scenario) : undefined;
  const nameOf = (nodes: number[]): string => nodes.map((node) => nodeName(scenario, node)).join(' to ');
  return {
    ...{ objective, minCycle, maxCycle, maxDelay, budget, halfCycles, keepShortSplits, locks, forceOffs: isTrf },
    signals: signals.length < all.length ? signals : undefined,
    routes: route ? [typeof route === 'string' ? { name: route } : { name: nameOf(route), nodes: route }] : [],
    periods: choices.hasPlanEachPeriod ? [...scenario.periods.keys()] : undefined,
  };
}

/** Why there is nothing to retime, if that is so. */
export function lackOf(choices: Choices, scenario: Scenario): string | undefined {
  const signals = signalsOf(scenario);
  if (signals.length === 0)
    return 'The case has no signal to retime. In the editor, pick a junction and make its control a signal.';
  if (signals.every((node) => choices.leftAlone.includes(node))) return 'Tick at least one signal to retime.';
  const route = choices.objective === 'progression' && routeOf(choices, scenario);
  return Array.isArray(route) && route[0] === route[1] ? 'Progression needs a route between two signals.' : undefined;
}
