import { formatNumber } from '@corsim/pages';
import type { Calibration, Change, Check, Score, TestResult } from '@corsim/study/calibration';
import { linkText, plural } from '../wording.js';

export interface ChangeGroup extends Omit<Change, 'upNode' | 'downNode'> {
  /** Such as `1-2`. */
  links: string[];
}

export const APPROACH_TESTS: readonly TestResult['id'][] = ['queue', 'queueVehicles', 'saturationFlow', 'delay'];

/** Those furthest from their limit come first. */
export function failingChecks({ checks }: TestResult): Check[] {
  const excess = ({ value, limit }: Check): number =>
    Number.isNaN(value) ? Number.MAX_VALUE : Math.abs(Math.abs(value) - limit) / (limit || 1);
  return checks.filter(({ passed }) => !passed).sort((a, b) => excess(b) - excess(a));
}

/** Such as `15 of 16`. */
export function tallyOf({ checks }: TestResult): string {
  return `${formatNumber(checks.filter(({ passed }) => passed).length)} of ${formatNumber(checks.length)}`;
}

/** A sentence for each edition that was tested. */
export function verdictOf({ tests }: Score): string {
  const sentences = [2004, 2019].flatMap((edition) => {
    const counted = tests.filter(
      (test) => test.edition === edition && !test.advisory && !APPROACH_TESTS.includes(test.id),
    );
    const failed = counted.filter(({ passed }) => !passed).length;
    if (counted.length === 0) return [];
    if (counted[0].id === 'speed')
      return [`The model ${failed ? 'fails' : 'passes'} the speed test. The 2004 tests need counts or travel times.`];
    const hasCounts = counted.some(({ checks }) => checks.some(({ measure }) => measure === 'volume'));
    const caveat = hasCounts || edition === 2019 ? '' : ' of travel time, but no count was tested';
    return [
      failed === 0
        ? `The model passes the ${edition} tests${caveat}.`
        : `The model fails ${failed} of ${plural(counted.length, 'test')} from the ${edition} guide.`,
    ];
  });
  // Their thresholds are not the guide's, so they have sentences of their own.
  const atApproaches = [false, true].flatMap((hasPassed) => {
    const own = tests.filter(({ id, passed }) => APPROACH_TESTS.includes(id) && passed === hasPassed);
    if (own.length === 0) return [];
    const names = new Intl.ListFormat('en-GB').format(own.map(({ title }) => title.toLowerCase()));
    return [`The model ${hasPassed ? 'passes' : 'fails'} the test${own.length > 1 ? 's' : ''} of ${names}.`];
  });
  return [...sentences, ...atApproaches].join(' ');
}

/** The links that have the same change, together. */
export function changeGroups(changes: readonly Change[]): ChangeGroup[] {
  const groups = new Map<string, ChangeGroup>();
  for (const { upNode, downNode, ...change } of changes) {
    const key = JSON.stringify(change);
    const group = groups.get(key) ?? { ...change, links: [] };
    group.links.push(linkText({ upNode, downNode }));
    groups.set(key, group);
  }
  const parameters = changes.map(({ parameter }) => parameter);
  return [...groups.values()].sort((a, b) => parameters.indexOf(a.parameter) - parameters.indexOf(b.parameter));
}

/** What an engineer should know of a fit, in a sentence or two each. */
export function fitRemarks({ changes, before, after, rejected, converged }: Calibration): string[] {
  const [from, to] = [before, after].map(({ misfit }) => formatNumber(misfit, 2));
  const isCountOff = after.tests.some(
    ({ edition, passed, checks }) => edition === 2004 && !passed && checks[0].measure === 'volume',
  );
  const remarks: [isDue: boolean, text: string][] = [
    [changes.length > 0, `On fresh seeds the misfit falls from ${from} to ${to}. Chance alone gives about 1 or less.`],
    [
      changes.length === 0 && !rejected,
      `No change fits the data better by more than chance, so none is made. The misfit is ${from}.`,
    ],
    [
      rejected,
      `The best changes that were found fit no better on fresh seeds, so none is made. The misfit is ${from}.`,
    ],
    [!converged, 'The budget cut the search short. A larger one may fit better.'],
    [
      changes.some(({ atBound }) => atBound),
      'A value at its bound often makes up for a fault elsewhere: check lanes, signal timings and demand.',
    ],
    [isCountOff, 'Counts are still off. Where traffic flows freely only demand and turn shares can mend that.'],
  ];
  return remarks.filter(([isDue]) => isDue).map(([, text]) => text);
}
