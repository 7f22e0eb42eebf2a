import { capitalised, counted, groupBy, recordName } from '@corsim/scenario/internal';
import type { Reporter } from '@corsim/scenario/internal/formats';
import { layoutOf, placeOf, type RecordKind, type TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';
import { type Model, PeriodRecords } from './builder.js';

const SUBNETWORK_CODES = { streets: 3, freeways: 8 };

/** Splits a list after each record of a kind. */
function splitAfter(records: readonly TrfRecord[], kind: RecordKind): TrfRecord[][] {
  const parts: TrfRecord[][] = [[]];
  for (const record of records) {
    parts[parts.length - 1].push(record);
    if (record.kind === kind) parts.push([]);
  }
  return parts.filter((part) => part.length > 0);
}

/** A section belongs to the model of its records. What the record before it announces only settles a doubt. */
function findSections(records: readonly TrfRecord[], reporter: Reporter): Map<TrfRecord, Model> {
  const sections = new Map<TrfRecord, Model>();
  let announcer: TrfRecord<2 | 170 | 210> | undefined;
  let shared: TrfRecord[] = [];
  let model: Model | undefined;
  for (const record of records) {
    const { section } = layoutOf(record.kind);
    if (section === 'either') shared.push(record);
    else if (section === 'streets' || section === 'freeways') model ??= section;
    if (record.kind !== 2 && record.kind !== 170 && record.kind !== 210) continue;
    const announced = announcer?.values.next;
    if (announcer && model && announced !== model) {
      const remedy = `CORSIM needs a ${SUBNETWORK_CODES[model]} here.`;
      reporter.add(
        'misplacedRecord',
        placeOf(announcer, 'next'),
        `The records that follow are for ${model}, which this record does not announce.`,
        remedy,
      );
    }
    for (const each of shared) sections.set(each, model ?? (announced === 'freeways' ? announced : 'streets'));
    [announcer, shared, model] = [record, [], undefined];
  }
  return sections;
}

function reportOncePerKind(records: readonly TrfRecord[], report: (first: TrfRecord, subject: string) => void): void {
  for (const [first, ...more] of groupBy(records, ({ kind }) => kind).values()) {
    const others = more.length > 0 ? `, here and on ${counted(more.length, 'more line')},` : '';
    report(first, `${capitalised(recordName(first.type))}${others}`);
  }
}

function reportStatus(special: readonly TrfRecord[], reporter: Reporter): void {
  reportOncePerKind(special, ({ kind, line, type }, subject) => {
    const { status, title } = layoutOf(kind);
    const place = { line, recordType: type };
    if (status === 'guessed')
      reporter.add(
        'guessedLayout',
        place,
        `${subject} was read with a layout that has not been checked against CORSIM.`,
      );
    else if (status === 'unknown')
      reporter.add(
        'notSimulated',
        place,
        `${subject} is not simulated: no description or sample of it is known, and every table of CORSIM 6's editor belongs to another record.`,
      );
    else reporter.add('notSimulated', place, `${subject} is not simulated: it is an ETFOMM extension ("${title}").`);
  });
}

function reportEnd(file: TrfFile, periods: number, reporter: Reporter): void {
  const last = file.records[file.records.length - 1];
  if (last.kind !== 210) return;
  const durations = file.records.find((record) => record.kind === 3)?.values.seconds.filter(Boolean).length ?? periods;
  if (!last.values.last && periods < durations) {
    reporter.add('cutOff', placeOf(last, 'last'), `The file ends after period ${periods} of ${durations}.`);
  } else if (!last.values.last) {
    reporter.add(
      'misplacedRecord',
      placeOf(last, 'last'),
      'The last record 210 is not marked as the last.',
      'CORSIM needs a 1 in column 4.',
    );
  }
  const index = file.lines.findIndex(({ text }, at) => at >= last.line && /^[ \d]{4}[ \dDT-]{73}[ \d]{2}\d/.test(text));
  if (index >= 0) {
    const message = `The records from here on are ignored, because line ${last.line} ends the last period.`;
    reporter.add(
      'misplacedRecord',
      { line: index + 1 },
      message,
      `To use them, put 0 in column 4 of line ${last.line}.`,
    );
  }
}

/** The records in effect, period by period. Run control counts as part of the first. */
export function splitPeriods(file: TrfFile, usable: readonly TrfRecord[], reporter: Reporter): PeriodRecords[] {
  const sections = findSections(file.records, reporter);
  const periods = splitAfter(usable, 210);
  const isAnyPeriod = ({ kind }: TrfRecord): boolean => layoutOf(kind).periods === 'any';
  const tooLate = periods.slice(1).flatMap((records) => records.filter((record) => !isAnyPeriod(record)));
  reportOncePerKind(tooLate, ({ line, type }, subject) =>
    reporter.add(
      'misplacedRecord',
      { line, recordType: type },
      `${subject} is ignored: it counts only in the first period.`,
      'Move it to the first period, or remove it.',
    ),
  );
  const inEffect = periods.map((records, index) => (index === 0 ? records : records.filter(isAnyPeriod)));
  const special = inEffect.flatMap((records) => records.filter(({ kind }) => layoutOf(kind).status));
  reportStatus(special, reporter);
  reportEnd(file, periods.length, reporter);
  return inEffect.map((records) => new PeriodRecords(records, sections));
}
