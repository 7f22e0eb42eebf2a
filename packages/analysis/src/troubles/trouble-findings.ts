import type { StudyTroubles } from '@corsim/outproc';
import type { LinkRef } from '@corsim/scenario';
import { linkKey } from '@corsim/scenario/internal';
import type { Missed } from '@corsim/txd';
import { placeOf, type Place, type Site } from '../site/site.js';

export type StandstillFinding = StudyTroubles['standstills'][number] & Place & { causeLink: Place };

/** Vehicles in a run, as a mean over the runs. */
export interface MissedFinding extends Missed {
  links: (Missed['links'][number] & Place)[];
}

export interface TroubleFindings {
  /** For each link, the longest of any run. The longest come first. */
  standstills: StandstillFinding[];
  missedExits: MissedFinding;
  missedTurns: MissedFinding;
}

/** Gives each link the name that the tables give it. */
export function placeTroubles(site: Site, { standstills, missedExits, missedTurns }: StudyTroubles): TroubleFindings {
  const roads = new Map(site.links.map((road) => [linkKey(road), road]));
  const placed = <Link extends LinkRef>(link: Link): Link & Place => ({
    ...link,
    ...placeOf(site, roads.get(linkKey(link))!),
  });
  return {
    standstills: standstills.map((each) => ({ ...placed(each), causeLink: placed(each.causeLink) })),
    missedExits: { ...missedExits, links: missedExits.links.map(placed) },
    missedTurns: { ...missedTurns, links: missedTurns.links.map(placed) },
  };
}
