import type { Glance } from '@corsim/analysis/internal';
import { formatNumber } from '@corsim/pages';
import type { LinkRef, Scenario } from '@corsim/scenario';
import { linkKey } from '@corsim/scenario/internal';
import { plural } from '../../../results/format.js';
import { approachName } from '../../fields/names.js';

export interface Remark {
  text: string;
  /** Where to look. */
  link?: LinkRef;
}

function standstillRemarks({ standstills }: Glance, scenario: Scenario): Remark[] {
  if (standstills.length === 0) return [];
  const [longest] = standstills;
  const { causeLink, waitingFor, seconds } = longest;
  const cause =
    waitingFor + (linkKey(causeLink) === linkKey(longest) ? '' : ` on ${approachName(scenario, causeLink)}`);
  const more = standstills.length > 1 ? ` It also stood on ${plural(standstills.length - 1, 'other link')}.` : '';
  const text = `Traffic stood still for ${formatNumber(seconds / 60)} min on ${approachName(scenario, longest)}, waiting for ${cause}.${more}`;
  return [{ text, link: causeLink }];
}

function overloadRemarks({ shortEntries, leftWaiting }: Glance, scenario: Scenario): Remark[] {
  if (shortEntries.length === 0) return [];
  const [link] = shortEntries;
  const more = shortEntries.length > 1 ? ` and at ${shortEntries.length - 1} more of the entries` : '';
  const where = approachName(scenario, link) + more;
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
