import type { About, PeriodInput, RunControl, RunInput } from '@corsim/scenario';
import { counted, pick } from '@corsim/scenario/internal';
import type { TrfRecord } from '../records/record.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

export const TASKS: readonly RunControl['task'][] = ['simulate', 'assign', 'assignAndSimulate'];

/** The option that adds the rate tables to the report. */
export const PRINT_RATES = 10;

export function buildAbout(builder: Builder, records: PeriodRecords): Partial<About> {
  const about: Partial<About> = { title: records.of(0).map(({ values }) => values.title) };
  for (const { values } of builder.latest(records.of(1))) {
    Object.assign(about, pick(values, 'user', 'agency', 'runId'));
    if (values.month >= 1 && values.month <= 12 && values.day >= 1 && values.day <= 31)
      about.date = pick(values, 'year', 'month', 'day');
  }
  return about;
}

function clock(builder: Builder, record: TrfRecord, field: string, time: number): string {
  const minutes = (60 * Math.floor(time / 100) + (time % 100)) % 1440;
  const text = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
  if (time % 100 > 59)
    builder.report('adjusted', record, field, `${time} is not a time of day as HHMM, so ${text} is used.`);
  return text;
}

function readOptions(builder: Builder, record: TrfRecord<2>): RunInput {
  const { values } = record;
  if (values.task === 4)
    builder.report('unsupported', record, 'task', 'Run type 4 converts ETFOMM animation files.', 'Use 1 to simulate.');
  if (values.inputUnits === 1 && !values.dilemmaZoneControl) {
    builder.report(
      'unsupported',
      record,
      'inputUnits',
      'The input is in metric units.',
      'Convert it to feet and miles an hour, and blank column 46.',
    );
  }
  values.fuelOptions.forEach((option, index) => {
    if (option % PRINT_RATES === 0) return;
    builder.report(
      'notSimulated',
      record,
      ['fuelOptions', index],
      `Fuel option ${option} is not simulated: the meanings of only 0 and ${PRINT_RATES} are known. It is taken as ${option - (option % PRINT_RATES)}, so fuel and emissions are worked out during the run.`,
      'For a file of trajectories, run with the word tsd.',
    );
  });
  return builder.from(record, {
    task: TASKS[Math.abs(values.task) - 1] ?? 'simulate',
    checkOnly: values.task < 0,
    startClock: clock(builder, record, 'startClock', values.startClock),
    warmUp: builder.from(
      record,
      {
        mode: values.warmUp,
        maxSeconds: 60 * Math.abs(values.warmUpMinutes),
        requireEquilibrium: values.warmUpMinutes < 0,
      },
      'warmUpMinutes',
    ),
    seeds: { headway: values.headwaySeed, vehicle: values.vehicleSeed, traffic: values.trafficSeed },
    entryHeadways: pick(values, 'distribution', 'erlangShape'),
    signalTransitionCycles: values.signalTransitionCycles,
    reports: { rateTables: values.fuelOptions.some((option) => option >= PRINT_RATES) },
  });
}

function readReports(builder: Builder, record: TrfRecord<5>): RunInput['reports'] {
  const { startSeconds, durationSeconds, spacingSeconds, everyIntervals, movements } = record.values;
  const intermediate = [0, 1, 2].flatMap((index) => {
    const window = {
      startSeconds: startSeconds[index],
      durationSeconds: durationSeconds[index],
      spacingSeconds: spacingSeconds[index],
    };
    if (window.durationSeconds > 0 && window.spacingSeconds > 0) return [window];
    if (Object.values(window).some(Boolean)) {
      builder.report(
        'noEffect',
        record,
        ['startSeconds', index],
        'Intermediate reports need both a duration and a spacing.',
      );
    }
    return [];
  });
  return { everyIntervals, movements, intermediate };
}

export function buildRun(builder: Builder, periods: readonly PeriodRecords[]): RunInput {
  const [first] = periods;
  const [options] = builder.latest(first.of(2));
  const run = options ? readOptions(builder, options) : {};
  for (const record of builder.latest(first.of(4))) {
    Object.assign(builder.from(record, run), pick(record.values, 'intervalSeconds', 'freewayStepsPerSecond'));
    if (record.values.syncClock !== undefined)
      run.syncClock = clock(builder, record, 'syncClock', record.values.syncClock);
  }
  const omit = periods[periods.length - 1].of(210)[0]?.values.omit ?? 'nothing';
  run.reports = {
    ...run.reports,
    listInput: omit === 'nothing' || omit === 'tables',
    echoNetwork: omit === 'nothing' || omit === 'listing',
  };
  for (const record of builder.latest(first.of(5))) Object.assign(run.reports, readReports(builder, record));
  return run;
}

/** One period, as yet without changes, for each record 210. */
export function buildPeriods(builder: Builder, periods: readonly PeriodRecords[]): PeriodInput[] {
  const [record] = builder.latest(periods[0].of(3));
  const { seconds } = record.values;
  const count = seconds.includes(0) ? seconds.indexOf(0) : seconds.length;
  const sizes = `Record 03 gives ${counted(count, 'duration')}, but the file has ${counted(periods.length, 'period')}`;
  if (count > 0 && periods.length > count) builder.report('periodCount', record, ['seconds', count], `${sizes}.`);
  else if (used(seconds).length > periods.length && periods[periods.length - 1].of(210)[0]?.values.last) {
    builder.report(
      'noEffect',
      record,
      ['seconds', periods.length],
      `${sizes}, so the durations from here on are not used.`,
    );
  }
  return periods.map((_, index) => builder.from(record, { seconds: seconds[index] || 9999 }, 'seconds', index));
}
