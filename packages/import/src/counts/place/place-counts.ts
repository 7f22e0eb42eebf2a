import type { Scenario } from '@corsim/scenario';
import { Unreadable, type Account, type SourceFile } from '../../account.js';
import type { CountOptions } from '../options.js';
import { readSites } from '../read/read-counts.js';
import { matchSites } from './match-sites.js';
import { placeMovements, type PlacedSite } from './place-movements.js';
import { Roads } from './roads.js';
import { readSiteMap } from './site-map.js';

/** Reads the files, and finds the link and the movement of each count. @throws Unreadable */
export async function placeCounts(
  scenario: Scenario,
  files: readonly SourceFile[],
  options: CountOptions,
  account: Account,
): Promise<{ roads: Roads; sites: PlacedSite[] }> {
  if (files.length === 0) throw new Unreadable('No file of counts is given.');
  const read = await readSites(files, options, account);
  const map = options.sites ? await readSiteMap(options.sites) : [];
  const roads = new Roads(scenario);
  const placed = placeMovements(matchSites(read, map, roads, account), roads, account);
  const sites = placed.filter(({ approaches }) => approaches.length > 0);
  if (sites.length === 0) throw new Unreadable('No approach that was counted is in the case.', read[0].place);
  return { roads, sites };
}
