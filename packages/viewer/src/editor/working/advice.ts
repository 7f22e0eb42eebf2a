import type { Diagnostic, Scenario } from '@corsim/scenario';
import { MESSAGES } from '@corsim/scenario/internal/formats';
import type { Message } from '../../run/protocol.js';
import { approachName, linkName, nodeName } from '../fields/names.js';
import type { Working } from '../state.js';

const EMPTY: Message = {
  severity: 'information',
  text: 'There is no road yet. Choose the street or the freeway tool at the left, and click its points on the map.',
};

const NO_TRAFFIC: Message = {
  severity: 'warning',
  text: 'No traffic enters yet. Click a junction, and type its turning volumes.',
};

const hasRoads = ({ streets, freeways }: Scenario): boolean => streets.links.length + freeways.links.length > 0;

const hasTraffic = ({ periods, transit, run }: Scenario): boolean =>
  run.task !== 'simulate' ||
  transit.routes.length > 0 ||
  periods.some(
    ({ entries, sources }) =>
      sources.length > 0 || entries.some(({ vehiclesPerHour, profile }) => vehiclesPerHour > 0 || profile),
  );

/** The checks know links and nodes by their numbers, which the editor's user need never have seen. */
function inWords(text: string, scenario: Scenario): string {
  return text
    .replace(
      /\b(?:(?:entry |street |freeway )?link )?\((\d+),(\d+)\)|(?<= )\((\d+),(\d+)\)/gi,
      (_, ...nodes: string[]) => {
        const [upNode, downNode] = nodes.slice(0, 4).filter(Boolean).map(Number);
        return `${approachName(scenario, { upNode, downNode })} (${upNode},${downNode})`;
      },
    )
    .replace(/\bnode (\d+)/gi, (said, node: string) => {
      const name = nodeName(scenario, Number(node));
      return name.includes(node) ? said : name;
    });
}

export function adviceOf({ severity, message, remedy, link, node }: Diagnostic, scenario: Scenario): Message {
  const place = link ? linkName(scenario, link) : node === undefined ? undefined : nodeName(scenario, node);
  return { severity, text: inWords([message, remedy].filter(Boolean).join(' '), scenario), link, node, place };
}

/** What is wrong with a case, and what it still lacks. */
export function messagesOf({ scenario, diagnostics }: Working): Message[] {
  if (hasRoads(scenario)) {
    return [...diagnostics.map((each) => adviceOf(each, scenario)), ...(hasTraffic(scenario) ? [] : [NO_TRAFFIC])];
  }
  const others = diagnostics.filter(({ code }) => code !== MESSAGES.missingRecord.code);
  return [EMPTY, ...others.map((each) => adviceOf(each, scenario))];
}
