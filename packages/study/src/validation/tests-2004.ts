import { QUEUES, type FieldMeasure } from '../field/field-data.js';
import { groupBy, sum } from '../lists.js';
import { linkName } from './roads.js';
import { secondsOf, seriesOf } from './survey.js';
import {
  isWithin,
  percentPassed,
  shown,
  subjectOf,
  type Check,
  type Compared,
  type TestResult,
} from './test-result.js';
import type { Thresholds } from './thresholds.js';

type Pair = Omit<Check, 'value' | 'limit' | 'passed'>;

/** Geoffrey Havers's statistic, for flows in veh/h. */
function geh(model: number, field: number): number {
  return model + field === 0 ? 0 : Math.sqrt((2 * (model - field) ** 2) / (model + field));
}

function extentOf(
  items: readonly Pick<Pair, 'startSeconds' | 'endSeconds'>[],
): Pick<Pair, 'startSeconds' | 'endSeconds'> {
  return {
    startSeconds: items.reduce((first, { startSeconds }) => Math.min(first, startSeconds), Infinity),
    endSeconds: items.reduce((last, { endSeconds }) => Math.max(last, endSeconds), 0),
  };
}

/** Each site's flow in each hour from its first count. Less than an hour of counts is scaled up. */
function hourlyFlows(counts: readonly Compared[]): Pair[] {
  return seriesOf(counts).flatMap((series) =>
    groupBy(series, ({ startSeconds }) => Math.floor((startSeconds - series[0].startSeconds) / 3600)).map((hour) => {
      const flow = (key: 'mean' | 'model'): number =>
        (3600 * sum(hour.map((each) => each[key]))) / sum(hour.map(secondsOf));
      return { ...subjectOf(hour[0]), ...extentOf(hour), field: flow('mean'), model: flow('model') };
    }),
  );
}

/** Where a link has no count of its own, those of its movements are added up. */
function linkCounts(counts: readonly Compared[]): Compared[] {
  const keyOf = ({ site }: Compared): string => linkName(site.legs[0].road);
  return groupBy(counts, keyOf).flatMap((ofLink) => {
    const own = ofLink.filter(({ site }) => site.kind === 'link');
    const isCovered = ({ startSeconds, endSeconds }: Compared): boolean =>
      own.some((other) => other.startSeconds < endSeconds && startSeconds < other.endSeconds);
    const turns = ofLink.filter((count) => !isCovered(count));
    const added = groupBy(turns, ({ startSeconds, endSeconds }) => `${startSeconds} ${endSeconds}`).map((span) => ({
      ...span[0],
      site: { ...span[0].site, label: `Link ${keyOf(span[0])}`, name: span[0].site.legs[0].road.name },
      mean: sum(span.map(({ mean }) => mean)),
      model: sum(span.map(({ model }) => model)),
    }));
    return [...own, ...added].sort((a, b) => a.startSeconds - b.startSeconds);
  });
}

/** The links' flows added up, in each hour of the run. */
function totalFlows(links: readonly Pair[]): Pair[] {
  const first = extentOf(links).startSeconds;
  return groupBy(links, ({ startSeconds }) => Math.floor((startSeconds - first) / 3600)).map((hour) => ({
    site: 'All counted links',
    measure: 'volume',
    ...extentOf(hour),
    field: sum(hour.map(({ field }) => field)),
    model: sum(hour.map(({ model }) => model)),
  }));
}

const gehUnder =
  (limit: number) =>
  (pair: Pair): Check => {
    const value = geh(pair.model, pair.field);
    return { ...pair, value, limit, passed: value < limit };
  };

const within =
  (limitFor: (field: number) => number) =>
  (pair: Pair): Check => {
    const [value, limit] = [pair.model - pair.field, limitFor(pair.field)];
    return { ...pair, value, limit, passed: isWithin(Math.abs(value), limit) };
  };

/** The calibration targets of the 2004 guide. A test for which there are no data is left out. */
export function tests2004(compared: readonly Compared[], t: Thresholds): TestResult[] {
  const of = (wanted: FieldMeasure): Compared[] => compared.filter(({ measure }) => measure === wanted);
  const pairs = (measure: FieldMeasure): Pair[] =>
    of(measure).map((each) => ({ ...subjectOf(each), ...extentOf([each]), field: each.mean, model: each.model }));
  const links = hourlyFlows(linkCounts(of('volume')));
  const movements = hourlyFlows(of('volume').filter(({ site }) => site.kind === 'movement'));
  const totals = totalFlows(links);
  const flowLimit = (flow: number): number =>
    flow < t.lowFlow ? t.lowFlowWithin : flow > t.highFlow ? t.highFlowWithin : (flow * t.midFlowWithinPercent) / 100;

  const results: TestResult[] = [];
  function add(id: TestResult['id'], title: string, rule: string, checks: Check[], overPercent = 100): void {
    if (checks.length === 0) return;
    const share = percentPassed(checks);
    results.push({
      id,
      edition: 2004,
      title,
      criterion: overPercent < 100 ? `${rule}, in over ${shown(overPercent)}% of cases` : rule,
      valueName: id.endsWith('Geh') ? 'GEH' : 'difference',
      // Speeds decide the verdict only when nothing else was measured.
      advisory: id === 'speed' && results.length > 0,
      passed: share === 100 || !isWithin(share, overPercent),
      checks,
    });
  }
  add('linkGeh', 'Link GEH', `GEH under ${t.linkGeh}`, links.map(gehUnder(t.linkGeh)), t.linksPercent);
  add(
    'linkFlow',
    'Link flow',
    `Within ${t.lowFlowWithin} veh/h below ${t.lowFlow} veh/h, ${t.midFlowWithinPercent}% up to ${t.highFlow}, and ${t.highFlowWithin} veh/h above`,
    links.map(within(flowLimit)),
    t.linksPercent,
  );
  add('movementGeh', 'Movement GEH', `GEH under ${t.linkGeh}`, movements.map(gehUnder(t.linkGeh)), t.linksPercent);
  add(
    'totalFlow',
    'Total flow',
    `Within ${t.totalFlowWithinPercent}%`,
    totals.map(within((flow) => (flow * t.totalFlowWithinPercent) / 100)),
  );
  add('totalGeh', 'Total GEH', `GEH under ${t.totalGeh}`, totals.map(gehUnder(t.totalGeh)));
  add(
    'travelTime',
    'Travel time',
    `Within ${t.travelTimeWithinPercent}% or ${t.travelTimeWithinSeconds} s`,
    pairs('travelTime').map(
      within((time) => Math.max(t.travelTimeWithinSeconds, (time * t.travelTimeWithinPercent) / 100)),
    ),
    t.routesPercent,
  );
  const shareOr = (percent: number, least: number): ((pair: Pair) => Check) =>
    within((field) => Math.max(least, (field * percent) / 100));
  add(
    'queue',
    'Queue length',
    `Within ${t.queueWithinPercent}% or ${t.queueWithinFeet} ft`,
    QUEUES.flatMap(pairs).map(shareOr(t.queueWithinPercent, t.queueWithinFeet)),
    t.queuesPercent,
  );
  add(
    'queueVehicles',
    'Queued vehicles',
    `Within ${t.queueWithinPercent}% or ${t.queueWithinVehicles} veh`,
    QUEUES.flatMap((name) => pairs(`${name}Vehicles`)).map(shareOr(t.queueWithinPercent, t.queueWithinVehicles)),
    t.queuesPercent,
  );
  add(
    'saturationFlow',
    'Saturation flow',
    `Within ${t.saturationFlowWithinPercent}%`,
    pairs('saturationFlow')
      .map(shareOr(t.saturationFlowWithinPercent, 0))
      .map((check) =>
        Number.isNaN(check.model) ? { ...check, note: 'no green began with five vehicles queued' } : check,
      ),
    t.saturationFlowsPercent,
  );
  add(
    'delay',
    'Control delay',
    `Within ${t.delayWithinPercent}% or ${t.delayWithinSeconds} s`,
    pairs('delay').map(shareOr(t.delayWithinPercent, t.delayWithinSeconds)),
    t.delaysPercent,
  );
  add(
    'speed',
    'Speed',
    `Within ${t.speedWithinPercent}% or ${t.speedWithinMph} mph`,
    pairs('speed').map(within((mph) => Math.max(t.speedWithinMph, (mph * t.speedWithinPercent) / 100))),
    t.speedsPercent,
  );
  return results;
}
