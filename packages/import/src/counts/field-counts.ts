import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { sum, turnWords } from '@corsim/scenario/internal';
import { Account, Unreadable, type ImportNote, type SourceFile } from '../account.js';
import { DAY_SECONDS, readClock } from '../sheets/clock.js';
import { clockOf } from './choose-time.js';
import { daysAskedFor, daysWords } from './days.js';
import { PERIOD_SECONDS } from './demand/write-periods.js';
import type { CountOptions } from './options.js';
import { placeCounts } from './place/place-counts.js';
import type { PlacedApproach } from './place/place-movements.js';
import { isoDate } from './read/dates.js';
import { NoCounts } from './read/read-counts.js';
import { DAY_QUARTERS, daysOf, NO_DATE, type CountedMovement } from './site.js';

/** One count, as a row of the field data that `@corsim/study/calibration` takes. */
export interface CountRow extends LinkRef {
  place: string;
  /** From the start of the first period. */
  startSeconds: number;
  endSeconds: number;
  /** Absent on an entry link, which has only its whole volume. */
  movement?: TurnName;
  name: string;
  /** Absent if no site was counted on more than one day. */
  day?: string;
  volume: number;
}

export interface FieldCounts {
  /** None if a note is an error. */
  rows: CountRow[];
  notes: ImportNote[];
}

function seriesOf({
  direction,
  road,
  counts,
}: PlacedApproach): { movement?: TurnName; words: string; parts: CountedMovement[][] }[] {
  const listed = [...counts].filter(([, movements]) => movements.length > 0);
  if (road.isEntry) return [{ words: direction, parts: listed.map(([, movements]) => movements) }];
  return listed.map(([{ turn }, movements]) => ({
    movement: turn,
    words: `${direction} ${turnWords(turn)}`,
    parts: [movements],
  }));
}

async function rowsOf(
  scenario: Scenario,
  files: readonly SourceFile[],
  options: CountOptions,
  account: Account,
): Promise<CountRow[]> {
  const { sites } = await placeCounts(scenario, files, options, account);
  const all = sites.map(({ site }) => site);
  const days =
    options.days === undefined
      ? new Map(all.map((site) => [site, daysOf(site)]))
      : daysAskedFor(all, options.days, options.dayFirst);
  const clock = readClock(scenario.run.startClock)?.seconds ?? 0;
  const end = clock + sum(scenario.periods.map(({ seconds }) => seconds));
  const [first, last] = [
    Math.ceil(clock / PERIOD_SECONDS),
    Math.floor(Math.min(end, clock + DAY_SECONDS) / PERIOD_SECONDS),
  ];
  const hasDays = [...days.values()].some(({ length }) => length > 1);
  const rows: CountRow[] = [];
  for (const { site, approaches } of sites) {
    for (const approach of approaches) {
      const { upNode, downNode } = approach.road.link;
      for (const { movement, words, parts } of seriesOf(approach)) {
        for (const day of days.get(site)!) {
          for (let quarter = first; quarter < last; quarter++) {
            const volumes = parts.map((each) =>
              each.flatMap(({ quarters }) => quarters.get(day * DAY_QUARTERS + quarter)?.vehicles ?? []),
            );
            if (volumes.length === 0 || volumes.some(({ length }) => length === 0)) continue;
            const name = `${site.label}, ${words}`;
            const startSeconds = quarter * PERIOD_SECONDS - clock;
            rows.push({
              ...{ place: `${name}, ${clockOf(quarter)}`, upNode, downNode, movement, name },
              ...{ startSeconds, endSeconds: startSeconds + PERIOD_SECONDS, volume: sum(volumes.flat()) },
              day: hasDays ? (day === NO_DATE ? 'no date' : isoDate(day)) : undefined,
            });
          }
        }
      }
    }
  }
  if (rows.length === 0) {
    const message = `No quarter of an hour that was counted lies within the case's time, which starts at ${scenario.run.startClock} and lasts ${(end - clock) / 60} minutes. Set its start time to that of the counts.`;
    throw new Unreadable(message, { file: files[0].name });
  }
  if (clock === 0)
    account.add(
      'assumed',
      'start time',
      'The case starts at 00:00, so the counts are those from midnight. Set its start time if it stands for another.',
    );
  if (hasDays && options.days === undefined)
    account.add(
      'assumed',
      'days',
      `All the days are used: ${daysWords([...days.values()].flat())}. Name the days that the case stands for, to use only those.`,
    );
  return rows;
}

/** The turning counts that lie within a case's time of day, as field data for validation and calibration. */
export async function countsAsFieldData(
  scenario: Scenario,
  files: readonly SourceFile[],
  options: Pick<CountOptions, 'sites' | 'days' | 'dayFirst'> = {},
): Promise<FieldCounts> {
  const account = new Account();
  try {
    return { rows: await rowsOf(scenario, files, options, account), notes: account.notes };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    account.add('error', error instanceof NoCounts ? 'no counts' : 'unreadable', error.message, error.place);
    return { rows: [], notes: account.notes };
  }
}
