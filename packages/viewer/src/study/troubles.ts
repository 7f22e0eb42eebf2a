import { labelOf } from '@corsim/geometry';
import type { LinkRef } from '@corsim/scenario';
import { linkKey } from '@corsim/scenario/internal';
import type { Study } from '@corsim/study';
import { formatDuration, formatNumber } from '../results/format.js';

export interface TroubleLine {
  text: string;
  link?: LinkRef;
}

const MOST_STANDSTILLS = 4;

function missedLine({ total, links: [most] }: Study['troubles']['missedExits'], what: string): TroubleLine[] {
  if (total === 0) return [];
  const worst = `${formatNumber(most.vehicles)} from link ${labelOf(most)}`;
  return [{ text: `Missed ${what} in a mean run: ${formatNumber(total)}, with ${worst}.`, link: most }];
}

/** The longest standstills, and then the missed exits and turns. */
export function troubleLines({ troubles, results }: Study): TroubleLine[] {
  const lines = troubles.standstills.slice(0, MOST_STANDSTILLS).map((link): TroubleLine => {
    const { sinceClock, seconds, waitingFor, causeLink, run, runs } = link;
    const wait = linkKey(causeLink) === linkKey(link) ? waitingFor : `${waitingFor} on link ${labelOf(causeLink)}`;
    const where = `Traffic stood on link ${labelOf(link)} in ${runs.length} of ${results.runs.length} runs`;
    return {
      link,
      text: `${where}: in run ${run} for ${formatDuration(seconds)} from ${sinceClock}, waiting for ${wait}.`,
    };
  });
  const more = troubles.standstills.length - lines.length;
  if (more > 0) lines.push({ text: `Traffic also stood on ${more} more of the links.` });
  return [...lines, ...missedLine(troubles.missedExits, 'exits'), ...missedLine(troubles.missedTurns, 'turns')];
}
