// What the input does to the traffic, which a reader needs to know to make sense of the figures.
import type { Road } from '@corsim/geometry';
import type { Incident, LongEvent, MeterStrategy } from '@corsim/scenario';
import { groupBy, linkKey } from '@corsim/scenario/internal';
import { placeOf, type Place, type Site } from '../site/site.js';

/** A freeway's incident or a street's long event. Its times are seconds from the start, and end with the run. */
export interface IncidentFinding extends Place {
  from: number;
  to: number;
  /** How many. */
  blockedLanes: number;
  slowedLanes: number;
}

/** Its link is the one that ends at the meter. */
export interface MeterFinding extends Place {
  /** Those that it has in any period. */
  strategies: MeterStrategy['kind'][];
}

/** Each only for a case that has some. */
export interface EventFindings {
  /** In order of time, without those that start after the run. */
  incidents?: IncidentFinding[];
  meters?: MeterFinding[];
}

export function eventFindings(site: Site): EventFindings {
  const { scenario, seconds, links } = site;
  const placeWhere = (isIt: (road: Road) => boolean): Place[] =>
    links
      .filter(isIt)
      .slice(0, 1)
      .map((road) => placeOf(site, road));
  const findingOf = (event: Incident | LongEvent, blockedLanes: number, slowedLanes: number): IncidentFinding[] =>
    placeWhere((road) => linkKey(road) === linkKey(event)).map((place) => ({
      ...place,
      from: event.startSeconds,
      to: Math.min(seconds, event.startSeconds + event.durationSeconds),
      blockedLanes,
      slowedLanes,
    }));
  const incidents = [
    ...scenario.freeways.incidents.flatMap((each) =>
      findingOf(each, each.blockedLanes.length, each.rubberneckLanes.length),
    ),
    ...scenario.streets.longEvents.flatMap((each) => findingOf(each, 1, 0)),
  ]
    .filter(({ from }) => from < seconds)
    .sort((a, b) => a.from - b.from);
  const byNode = groupBy(
    scenario.periods.flatMap((period) => period.meters),
    ({ node }) => node,
  );
  const meters = [...byNode].flatMap(([node, own]) =>
    placeWhere(({ downNode }) => downNode === node).map((place) => ({
      ...place,
      strategies: [...new Set(own.map(({ strategy }) => strategy.kind))],
    })),
  );
  return { ...(incidents.length > 0 && { incidents }), ...(meters.length > 0 && { meters }) };
}
