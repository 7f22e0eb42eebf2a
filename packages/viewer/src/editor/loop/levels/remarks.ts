import type { Glance } from '@corsim/analysis/internal';
import { formatNumber } from '@corsim/pages';
import type { LinkRef, Scenario } from '@corsim/scenario';
import { linkKey } from '@corsim/scenario/internal';
import { approachName, linkName } from '../../fields/names.js';

export interface Remark {
  text: string;
  /** Where to look. */
  link?: LinkRef;
}

const others = (count: number, one: string, many: string): string =>
  count > 0 ? ` and ${count} other ${count > 1 ? many : one}` : '';

function standstillRemarks({ standstills }: Glance, scenario: Scenario): Remark[] {
  if (standstills.length === 0) return [];
  const [longest] = standstills;
  const { causeLink, waitingFor, seconds } = longest;
  const where = linkName(scenario, longest) + others(standstills.length - 1, 'link', 'links');
  const cause =
    waitingFor + (linkKey(causeLink) === linkKey(longest) ? '' : ` on ${approachName(scenario, causeLink)}`);
  const text = `Traffic stood still on ${where}: for up to ${formatNumber(seconds / 60)} min, waiting for ${cause}.`;
  return [{ text, link: causeLink }];
}

function overloadRemarks({ shortEntries, leftWaiting }: Glance, scenario: Scenario): Remark[] {
  if (shortEntries.length === 0) return [];
  const [link] = shortEntries;
  const where = approachName(scenario, link) + others(shortEntries.length - 1, 'entry', 'entries');
  const waiting =
    leftWaiting.mean < 2 ? '' : ` ${formatNumber(leftWaiting.mean)} vehicles are left waiting at the end.`;
  return [{ text: `Overloaded: not all the traffic can get in on ${where}.${waiting}`, link }];
}

/** What the letters on the map would not tell. */
export function remarksOn(glance: Glance, scenario: Scenario): Remark[] {
  const { demand, junctions, segments, failures } = glance;
  const texts = [
    failures,
    !(demand.mean > 0) && 'No traffic enters the network. Give its junctions or its entries some volumes.',
    junctions.length + segments.length === 0 &&
      'Nothing here has a level of service. That takes a signal, a sign, a roundabout or a freeway.',
  ];
  return [
    ...texts.flatMap((text) => (text ? [{ text }] : [])),
    ...overloadRemarks(glance, scenario),
    ...standstillRemarks(glance, scenario),
  ];
}
