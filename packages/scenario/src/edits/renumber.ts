import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnose } from '../diagnostics/reporter.js';
import { NODE_MEMBERS } from '../generated/node-members.js';
import { checkScenario } from '../json/read-json.js';
import type { NetworkNode } from '../model/common.js';
import type { ScenarioInput } from '../model/input.js';
import type { Scenario } from '../model/scenario.js';
import { CORSIM_RANGES, fitsCorsim, Nodes } from '../network/nodes.js';

export interface Renumbering {
  /** Absent if there is an error. */
  scenario?: Scenario;
  /** The nodes that have a new `id`, in order of the one that they had. */
  changes: (NetworkNode & { was: number })[];
  diagnostics: Diagnostic[];
}

function mapMember(value: unknown, path: readonly string[], change: (node: number) => number): unknown {
  if (Array.isArray(value)) return value.map((item) => mapMember(item, path, change));
  if (path.length === 0) return typeof value === 'number' ? change(value) : value;
  if (typeof value !== 'object' || value === null || !(path[0] in value)) return value;
  const holder = value as Record<string, unknown>;
  holder[path[0]] = mapMember(holder[path[0]], path.slice(1), change);
  return holder;
}

/** Replaces the number of a node wherever there is one. */
export function mapNodes(scenario: ScenarioInput, change: (node: number) => number): void {
  for (const path of NODE_MEMBERS) mapMember(scenario, path.split('.'), change);
}

/**
 * A copy of a scenario in which every node has a number from CORSIM's range for its kind. Those that have one keep it.
 * Random streams go by node numbers, so the copy's results differ as those of another seed would.
 */
export function renumberNodes(input: ScenarioInput): Renumbering {
  const { scenario, diagnostics } = checkScenario(input);
  if (!scenario) return { changes: [], diagnostics };
  const nodes = new Nodes(scenario);
  const all = new Set<number>();
  mapNodes(scenario, (node) => (all.add(node), node));
  const taken = new Set([...all].filter((node) => fitsCorsim(node, nodes.kindOf(node))));
  const next = Object.fromEntries(Object.entries(CORSIM_RANGES).map(([kind, { first }]) => [kind, first]));
  const changes: Renumbering['changes'] = [];
  for (const was of [...all].filter((node) => !taken.has(node)).sort((a, b) => a - b)) {
    const [kind, name] = [nodes.kindOf(was), nodes.nameOf(was)];
    const { first, last } = CORSIM_RANGES[kind];
    while (taken.has(next[kind])) next[kind]++;
    if (next[kind] > last) {
      const message = `CORSIM has numbers for ${last - first + 1} ${kind} nodes, and the scenario has more.`;
      return { changes: [], diagnostics: [diagnose('cannotWrite', { node: was }, message, 'Keep it as JSON.')] };
    }
    changes.push({ was, id: next[kind]++, kind, ...(name !== undefined && { name }) });
  }
  const numbers = new Map(changes.map(({ was, id }) => [was, id]));
  mapNodes(scenario, (node) => numbers.get(node) ?? node);
  const named = scenario.nodes?.flatMap(({ id, name }) => (name === undefined ? [] : [{ id, name }]));
  if (named?.length) scenario.nodes = named;
  else delete scenario.nodes;
  return { scenario, changes, diagnostics: [] };
}
