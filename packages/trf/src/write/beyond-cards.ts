import type { Diagnostic, Scenario } from '@corsim/scenario';
import {
  CORSIM_RANGES,
  counted,
  fitsCorsim,
  furtherTurnsOf,
  linkName,
  Nodes,
  nodesAfter,
  turnWords,
} from '@corsim/scenario/internal';
import { diagnose } from '@corsim/scenario/internal/formats';

const RENUMBER = 'Renumber the nodes, with --renumber or renumberNodes(), or keep this scenario as JSON.';

function misfitNodes(scenario: Scenario): Diagnostic[] {
  const nodes = new Nodes(scenario);
  const links = [...scenario.streets.links, ...scenario.freeways.links];
  const all = new Set(links.flatMap((link) => [link.upNode, link.downNode, ...nodesAfter(link)]));
  const [node, ...more] = [...all].filter((each) => !fitsCorsim(each, nodes.kindOf(each)));
  if (node === undefined) return [];
  const kind = nodes.kindOf(node);
  const others = more.length > 0 ? ` Nor can it hold ${counted(more.length, 'more node')}.` : '';
  const { first, last } = CORSIM_RANGES[kind];
  const message = `A .trf file cannot hold node ${node}: its ${kind} nodes are numbered ${first}-${last}.${others}`;
  return [diagnose('cannotWrite', { node }, message, RENUMBER)];
}

/** What a scenario has that no record has a field for, in plainer words than reading the file back would give. */
export function beyondCards(scenario: Scenario): Diagnostic[] {
  const turns = scenario.streets.links.flatMap((link, place) =>
    furtherTurnsOf(link).map((turn) =>
      diagnose(
        'cannotWrite',
        { path: `streets.links[${place}].receivers.${turn}` },
        `A .trf file cannot hold the ${turnWords(turn)} of link ${linkName(link)}: it has only left, through, right and one diagonal.`,
        'Keep this scenario as JSON.',
      ),
    ),
  );
  const fleets = scenario.fleets?.length
    ? [
        diagnose(
          'cannotWrite',
          { path: 'fleets' },
          'A .trf file has no fleets but its four.',
          'Keep this scenario as JSON.',
        ),
      ]
    : [];
  const named = scenario.nodes?.filter(({ name }) => name !== undefined) ?? [];
  const message = `A .trf file has no names for nodes, so ${counted(named.length, 'name')} ${named.length > 1 ? 'are' : 'is'} left out.`;
  const names = named.length > 0 ? [diagnose('writtenInexactly', { path: 'nodes' }, message)] : [];
  return [...misfitNodes(scenario), ...turns, ...fleets, ...names];
}
