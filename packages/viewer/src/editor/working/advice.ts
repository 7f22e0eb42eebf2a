import type { Diagnostic, Scenario } from '@corsim/scenario';
import { MESSAGES } from '@corsim/scenario/internal/formats';
import type { Message } from '../../run/protocol.js';
import { linkName, nodeName } from '../fields/names.js';
import type { Working } from '../state.js';
import { plainWords } from './plain-words.js';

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

export function adviceOf({ severity, message, remedy, path, link, node }: Diagnostic, scenario: Scenario): Message {
  const place = link ? linkName(scenario, link) : node === undefined ? undefined : nodeName(scenario, node);
  return { severity, text: plainWords(scenario, message, remedy, path), link, node, place };
}

/** What an import read and assumed. It is a record, and no fault of the case as it stands. */
export const asAccount = (told: Message[]): Message[] =>
  told.map(({ text, node }) => ({ severity: 'information', text, node }));

/** What is wrong with a case, and what it still lacks. */
export function messagesOf({ scenario, diagnostics }: Working): Message[] {
  if (hasRoads(scenario)) {
    return [...diagnostics.map((each) => adviceOf(each, scenario)), ...(hasTraffic(scenario) ? [] : [NO_TRAFFIC])];
  }
  const others = diagnostics.filter(({ code }) => code !== MESSAGES.missingRecord.code);
  return [EMPTY, ...others.map((each) => adviceOf(each, scenario))];
}
