import type { Scenario } from '@corsim/scenario';
import { clockText, DAY_SECONDS, readClock } from '@corsim/import/internal';
import {
  FIELD_MEASURES,
  FieldDataError,
  isOfApproach,
  LINK_MEASURES,
  mapOrRefuse,
  Remarks,
} from '../field/field-data.js';
import type { FieldData, FieldMeasure, FieldRow } from '../field/field-data.js';
import { groupBy, mean, sum } from '../lists.js';
import { isStreet, Roads } from './roads.js';
import { checkApproach, siteOf, type Site } from './sites.js';

export interface Span {
  /** From the start of the first period. */
  startSeconds: number;
  endSeconds: number;
}

/** One measure at one site over one span, on all the days that have it. */
export interface Observation extends Span {
  site: Site;
  measure: FieldMeasure;
  byDay: Map<string, number>;
  mean: number;
}

/** Field data that have been placed in a case. */
export interface Survey {
  roads: Roads;
  /** Those of one site and measure are together, in order of time. */
  observations: Observation[];
  /** `['']` if the data name none. */
  days: string[];
  startClockSeconds: number;
  warnings: string[];
}

interface Reading extends Span {
  place: string;
  site: Site;
  measure: FieldMeasure;
  day: string;
  value: number;
}

export const MPH_PER_FPS = 3600 / 5280;

/** Beyond these, the likeliest cause is a wrong unit. */
const MOST_LANE_FLOW = 3000;
const MOST_SPEED_RATIO = 1.5;
const LEAST_MPH = 1;
const LEAST_SATURATION_FLOW = 100;

export const secondsOf = ({ startSeconds, endSeconds }: Span): number => endSeconds - startSeconds;

export const lengthOf = ({ legs }: Site): number => sum(legs.map(({ road }) => road.length));

export function freeFlowSeconds({ legs }: Site): number {
  return sum(legs.map(({ road }) => (road.length * MPH_PER_FPS) / road.freeFlowMph));
}

/** The time along a site that a speed or a travel time stands for. */
export function secondsAlong(site: Site, measure: FieldMeasure, value: number): number {
  return measure === 'speed' ? (lengthOf(site) * MPH_PER_FPS) / value : value;
}

/** The observations of each site and measure. */
export function seriesOf<Item extends { site: Site; measure: FieldMeasure }>(items: readonly Item[]): Item[][] {
  return groupBy(items, ({ site, measure }) => `${site.label} ${measure}`);
}

function doubtOf(reading: Reading): string | undefined {
  const { site, measure, value } = reading;
  if (measure === 'volume') {
    const [{ road }] = site.legs;
    const lanes = isStreet(road) ? road.lanes.length : road.throughLanes + road.auxiliaryLanes.length;
    if ((3600 * value) / secondsOf(reading) <= MOST_LANE_FLOW * lanes) return undefined;
    return 'the volume is more than the lanes can carry. If these are hourly rates, head the column "volume (veh/h)".';
  }
  if (measure === 'saturationFlow' && (value > MOST_LANE_FLOW || value < LEAST_SATURATION_FLOW))
    return 'the saturationFlow is unlikely. It is in vehicles an hour of green for one lane, not for the lane group.';
  if (isOfApproach(measure)) return undefined;
  const seconds = secondsAlong(site, measure, value);
  if (measure === 'travelTime' && (lengthOf(site) * MPH_PER_FPS) / seconds < LEAST_MPH) {
    return 'the travel time means less than 1 mph. Excel takes 1:30 for hours and minutes: write 0:01:30, or seconds.';
  }
  if (freeFlowSeconds(site) <= MOST_SPEED_RATIO * seconds) return undefined;
  const heading = measure === 'speed' ? 'speed (km/h)' : 'travelTime (min)';
  return `the ${measure} means far more than the free-flow speed. If need be, head the column "${heading}".`;
}

/** Of one site, measure and day. A count that only adds up the shorter ones inside it is a total. */
function withoutTotals(readings: Reading[], remarks: Remarks): Reading[] {
  const sorted = readings.toSorted((a, b) => a.startSeconds - b.startSeconds || b.endSeconds - a.endSeconds);
  return sorted.filter((reading, at) => {
    const next = sorted[at + 1];
    if (!next || next.startSeconds >= reading.endSeconds) return true;
    const parts = sorted.slice(at + 1).filter(({ endSeconds }) => endSeconds <= reading.endSeconds);
    const isTiled = parts.length > 1 && sum(parts.map(secondsOf)) === secondsOf(reading);
    const addsUp = Math.abs(sum(parts.map(({ value }) => value)) - reading.value) < 1;
    if (isTiled && (addsUp || reading.measure !== 'volume')) {
      remarks.add(reading.place, 'skipped as the total of shorter spans.');
      return false;
    }
    throw new FieldDataError(
      `${next.place}: ${reading.site.label} already has a ${reading.measure} for this time (${reading.place}). ` +
        'If they are different days or movements, say so in a column of that name.',
    );
  });
}

/** Counters label a quarter of an hour 7:00 to 7:14, which would read as 14 minutes. */
function remarkOnGaps(readings: Reading[], remarks: Remarks): void {
  for (const [at, reading] of readings.slice(0, -1).entries()) {
    const gap = readings[at + 1].startSeconds - reading.endSeconds;
    if (reading.measure !== 'volume' || gap !== 60 || (secondsOf(reading) + gap) % 300 !== 0) continue;
    remarks.add(
      reading.place,
      'the span ends a minute before the next. If the count includes that minute, mend the end.',
    );
  }
}

function dayNamer(rows: readonly FieldRow[]): (row: FieldRow) => string {
  const spellings = new Map(rows.toReversed().map(({ day }) => [day?.toLowerCase(), day]));
  const isNeeded = spellings.size > 2;
  const only = rows.find(({ day }) => day)?.day ?? '';
  return ({ day, place }) => {
    if (day === undefined && isNeeded) throw new FieldDataError(`${place}: the day is blank, but other rows have one.`);
    return spellings.get(day?.toLowerCase()) ?? only;
  };
}

/** 0730 to 0745 would be 15 seconds. That is refused where it makes more sense by the clock. */
function refuseBareClocks(rows: readonly FieldRow[], start: number, runSeconds: number, intervalSeconds: number): void {
  const byClock = (hhmm: number): number => Math.floor(hhmm / 100) * 3600 + (hhmm % 100) * 60;
  const fits = (hhmm: number): boolean =>
    hhmm % 100 < 60 && byClock(hhmm) >= start && byClock(hhmm) <= start + runSeconds;
  const isSuspect = (row: FieldRow): boolean => fits(row.startSeconds) && fits(row.endSeconds);
  const cutsIntervals = rows.some((row) => secondsOf(row) % intervalSeconds !== 0);
  const isBare = (row: FieldRow): boolean => !row.isClock && row.startSeconds % 5 === 0 && row.startSeconds > 0;
  const row = cutsIntervals && rows.every(isBare) ? rows.find(isSuspect) : undefined;
  if (!row) return;
  throw new FieldDataError(
    `${row.place}: ${row.startSeconds} to ${row.endSeconds} looks like a time of day, but would be read as seconds. ` +
      `Write it with a colon, as in ${clockText(byClock(row.startSeconds))}.`,
  );
}

/** @throws FieldDataError if a row names no place in the case, or if none lies within its time. */
export function surveyOf(scenario: Scenario, { rows, warnings }: FieldData): Survey {
  const roads = new Roads(scenario);
  const remarks = new Remarks();
  const { startClock, intervalSeconds } = scenario.run;
  const startClockSeconds = readClock(startClock)?.seconds ?? 0;
  const runSeconds = sum(scenario.periods.map(({ seconds }) => seconds));
  refuseBareClocks(rows, startClockSeconds, runSeconds, intervalSeconds);
  const window = `${startClock} to ${clockText(startClockSeconds + runSeconds)}, or 0 to ${runSeconds} s`;
  const dayOf = dayNamer(rows);
  const routes = new Map<string, Site>();

  const readings = mapOrRefuse(rows, (row): Reading[] => {
    const { place } = row;
    const startSeconds = row.isClock
      ? (row.startSeconds - startClockSeconds + DAY_SECONDS) % DAY_SECONDS
      : row.startSeconds;
    const span = { startSeconds, endSeconds: startSeconds + secondsOf(row) };
    if (span.endSeconds > runSeconds) {
      remarks.add(place, `skipped, being outside the simulated time (${window}).`);
      return [];
    }
    const key = String([row.upNode, row.downNode, row.via, row.movement, row.volume, row.travelTime === undefined]);
    const site = routes.get(key) ?? siteOf(row, roads);
    if (site) checkApproach(row, site, roads, scenario);
    if (site?.kind === 'route') routes.set(key, site);
    if (!site) remarks.add(place, 'skipped, as a count of 0 for a movement that the link does not have.');
    const cutsInterval = span.startSeconds % intervalSeconds !== 0 || span.endSeconds % intervalSeconds !== 0;
    if (cutsInterval && LINK_MEASURES.some((measure) => row[measure] !== undefined)) {
      remarks.add(
        place,
        `the span cuts one of the case's ${intervalSeconds} s intervals, so the model's value is interpolated.`,
      );
    }
    return FIELD_MEASURES.flatMap((measure) => {
      const value = row[measure];
      return site && value !== undefined ? [{ ...span, place, site, measure, day: dayOf(row), value }] : [];
    });
  });
  if (readings.length === 0) throw new FieldDataError(...remarks.warnings, 'That leaves nothing to compare.');

  const ofOneDay = seriesOf(readings).flatMap((series) => groupBy(series, ({ day }) => day));
  const kept = mapOrRefuse(ofOneDay, (series) => {
    const inOrder = withoutTotals(series, remarks);
    remarkOnGaps(inOrder, remarks);
    return inOrder;
  });
  for (const reading of kept) {
    const doubt = doubtOf(reading);
    if (doubt) remarks.add(reading.place, doubt);
  }

  // The order of the rows must not change a result, even in its last bits.
  const byText = new Intl.Collator('en', { numeric: true }).compare;
  const observations = groupBy(kept, (each) =>
    String([each.site.label, each.measure, each.startSeconds, each.endSeconds]),
  )
    .map((group): Observation => {
      const [{ site, measure, startSeconds, endSeconds }] = group;
      const byDay = new Map(group.sort((a, b) => byText(a.day, b.day)).map(({ day, value }) => [day, value]));
      return { site, measure, startSeconds, endSeconds, byDay, mean: mean([...byDay.values()]) };
    })
    .sort(
      (a, b) =>
        byText(a.site.label, b.site.label) ||
        byText(b.measure, a.measure) ||
        a.startSeconds - b.startSeconds ||
        a.endSeconds - b.endSeconds,
    );
  const days = [...new Set(kept.map(({ day }) => day))].sort(byText);
  return { roads, observations, days, startClockSeconds, warnings: [...warnings, ...remarks.warnings] };
}
