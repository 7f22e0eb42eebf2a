import type { Scenario } from '@corsim/scenario';
import { listed } from '@corsim/scenario/internal';

const MOST_LISTED = 20;

const FROM_COUNTS = 'Street demand is from turning counts';
const ESTIMATED = 'Volumes are estimated, not counted,';
const PATTERN = 'The estimates follow a pattern of demand that is assumed.';
const FREEWAYS = 'Freeway demand is assumed, apart from the traffic of ramps that were counted.';

/** A reader's notice that a case has no volumes, or ones that are made up. */
export const isOfAssumedDemand = (notice: string): boolean =>
  /\b(demand|volumes?|traffic)\b.*\bassumed\b|\bno (volumes|demand|traffic)\b/i.test(notice) &&
  !/\b(signals?|timing|drive)\b/i.test(notice);

function nodeWords(nodes: readonly number[]): string {
  const rest = nodes.length > MOST_LISTED ? [`${nodes.length - MOST_LISTED} more`] : [];
  return `node${nodes.length > 1 ? 's' : ''} ${listed([...nodes.toSorted((a, b) => a - b).slice(0, MOST_LISTED), ...rest])}`;
}

/** What every output says of the demand, in place of what it said before. */
export function noticesFor(
  scenario: Scenario,
  source: string,
  { whole, part }: { whole: number[]; part: number[] },
): string[] {
  const { notices = [] } = scenario.about;
  const isOutdated = (notice: string): boolean =>
    isOfAssumedDemand(notice) || [FROM_COUNTS, ESTIMATED].some((start) => notice.startsWith(start));
  const places = [
    whole.length > 0 && `at ${nodeWords(whole)}`,
    part.length > 0 && `for some movements or times at ${nodeWords(part)}`,
  ].filter(Boolean);
  return [
    `${FROM_COUNTS} ${source}.`,
    ...(places.length > 0 ? [`${ESTIMATED} ${places.join('; and ')}.`] : []),
    ...(whole.length > 0 && notices.some((each) => each !== FREEWAYS && isOfAssumedDemand(each)) ? [PATTERN] : []),
    ...(scenario.freeways.links.length > 0 && notices.some(isOfAssumedDemand) ? [FREEWAYS] : []),
    ...notices.filter((notice) => !isOutdated(notice)),
  ];
}
