import { linkName } from '../../diagnostics/wording.js';
import type { LinkRef } from '../../model/common.js';
import { ByLink } from '../../network/links.js';
import { type Draft, EditFault } from '../draft.js';
import type { EditStep, GrowthEdit } from '../edit.js';
import { tidy } from './rates.js';

/** A smaller rate is a share that was meant as a percentage. */
const LEAST_PERCENT = 0.1;

function factorOf({ factor, percentPerYear, years }: GrowthEdit): number {
  if (percentPerYear && Math.abs(percentPerYear) < LEAST_PERCENT)
    throw new EditFault(
      `A "percentPerYear" of ${percentPerYear} is next to no growth. Write 2 for 2%, or give so small a change as a "factor".`,
    );
  if (factor !== undefined && percentPerYear === undefined && years === undefined) return factor;
  if (factor === undefined && percentPerYear !== undefined && years !== undefined)
    return (1 + percentPerYear / 100) ** years;
  throw new EditFault('Growth needs either a "factor", or "percentPerYear" and "years".');
}

export function grow(draft: Draft, edit: GrowthEdit): void {
  const factor = factorOf(edit);
  const { periods, streets } = draft.completed();
  const chosen = edit.entries && ByLink.of(edit.entries);
  const grown = new ByLink<true>();
  const grows = (link: LinkRef): boolean => {
    grown.set(link, true);
    return chosen?.has(link) ?? true;
  };
  const scale = (...path: EditStep[]): void => {
    const volume = draft.get(path);
    if (typeof volume === 'number') draft.set(path, tidy(volume * factor));
  };
  for (const [period, { entries, sources, streetTrips }] of periods.entries()) {
    for (const [place, entry] of entries.entries()) {
      if (!grows(entry)) continue;
      const path = ['periods', period, 'entries', place];
      scale(...path, 'vehiclesPerHour');
      entry.profile?.points.forEach((_, point) => scale(...path, 'profile', 'points', point, 'value'));
    }
    for (const [place, source] of sources.entries())
      if (grows(source))
        source.flow.forEach((_, at) => scale('periods', period, 'sources', place, 'flow', at, 'value'));
    for (const [place, { origin, destinations }] of streetTrips.entries()) {
      const entry = streets.links.find(({ upNode }) => upNode === origin);
      if (entry ? !grows(entry) : chosen) continue;
      const path = ['periods', period, 'streetTrips', place, 'destinations'];
      destinations.forEach((_, each) => scale(...path, each, 'vehiclesPerHour'));
    }
  }
  const idle = edit.entries?.find((link) => !grown.has(link));
  if (idle)
    throw new EditFault(
      `Link ${linkName(idle)} has no demand to grow. Name an entry link, or one with a source or sink.`,
    );
}
