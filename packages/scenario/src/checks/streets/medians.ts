import { linkName } from '../../diagnostics/wording.js';
import type { Median } from '../../model/turns.js';
import { ByLink } from '../../network/links.js';
import { linksAlong, reverseOf } from '../../network/medians.js';
import type { Checker } from '../checker.js';

const wordsFor = ({ kind }: Median): string => (kind === 'twoWayLeftTurnLane' ? 'two-way left-turn lane' : 'median');

function checkCourse(checker: Checker, median: Median, taken: ByLink<Median>): void {
  for (const link of linksAlong(median)) {
    const between = `between nodes ${link.upNode} and ${link.downNode}`;
    if (!checker.streets.has(link) || checker.nodes.isEntry(link)) {
      const [fault, remedy] = [link, reverseOf(link)].some((each) => checker.nodes.isEntry(each))
        ? ['is an entry, which has no length', 'End it at the last node inside the network.']
        : [`has no link ${linkName(link)}`, 'List the nodes in order along a street that has a link each way.'];
      const message = `A ${wordsFor(median)} runs ${between}, but the street there ${fault}.`;
      return checker.report('badMedian', median, 'nodes', message, remedy);
    }
    if (taken.has(link)) {
      const message = `The street ${between} is given a median or a two-way left-turn lane twice.`;
      return checker.report('duplicate', median, 'nodes', message);
    }
    taken.set(link, median);
  }
}

/** Each runs along a two-way street, and no part of a street has two. */
export function checkMedians(checker: Checker): void {
  const taken = new ByLink<Median>();
  for (const median of checker.scenario.streets.medians ?? []) {
    checkCourse(checker, median, taken);
    if (median.kind !== 'twoWayLeftTurnLane' || median.width === undefined) continue;
    const message = 'A two-way left-turn lane is one lane wide, so its "width" is ignored.';
    checker.report('noEffect', median, 'width', message, 'Take it out.');
  }
}
