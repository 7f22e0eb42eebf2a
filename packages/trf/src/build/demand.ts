import type { EntryDemand, SourceSink, TimedValue } from '@corsim/scenario';
import { ByLink, linkRef, pick } from '@corsim/scenario/internal';
import { ENTRY } from '@corsim/scenario/internal/formats';
import type { TrfRecord } from '../records/record.js';
import { type Builder, byLink, type PeriodRecords, used } from './builder.js';

function readEntry(builder: Builder, record: TrfRecord<50>): EntryDemand {
  const { values } = record;
  const entry: EntryDemand = pick(
    values,
    'upNode',
    'downNode',
    'vehiclesPerHour',
    'truckPercent',
    'carpoolPercent',
    'hovViolatorPercent',
  );
  const lastLane = used(values.lanePercents).pop();
  if (lastLane !== undefined) entry.lanePercents = values.lanePercents.slice(0, lastLane + 1);
  return builder.from(record, entry);
}

/** After the first pair, a time of zero ends the list. */
function readPoints(
  builder: Builder,
  record: TrfRecord<51 | 53>,
  values: readonly number[],
  firstSeconds: number,
): TimedValue[] {
  const { minute } = record.values;
  const end = minute.findIndex((time, index) => index > 0 && !time);
  const points = values.slice(0, end < 0 ? undefined : end).map((value, index) => {
    const time = minute[index];
    return builder.from(record, { atSeconds: time === undefined ? firstSeconds : 60 * time, value }, 'minute', index);
  });
  if (values.slice(points.length).some(Boolean)) {
    builder.report(
      'noEffect',
      record,
      ['minute', end],
      'A time is missing here, so the volumes from here on are ignored.',
    );
  }
  return points;
}

/** `current` holds each entry's last demand, whose vehicle mix a record 53 without a record 50 keeps. */
export function buildEntries(builder: Builder, records: PeriodRecords, current: ByLink<EntryDemand>): EntryDemand[] {
  const entries = new ByLink<EntryDemand>();
  for (const record of builder.latestByLink(records.of(50))) entries.set(record.values, readEntry(builder, record));
  for (const group of byLink(records.of(53))) {
    const { values } = group[0];
    const entry =
      entries.get(values) ??
      builder.from(group[0], { ...linkRef(values), ...ENTRY, ...current.get(values), vehiclesPerHour: 0 });
    const other = group.find((record) => record.values.kind !== values.kind);
    if (other)
      builder.report(
        'inconsistent',
        other,
        'kind',
        `This record gives ${other.values.kind}, but the one on line ${group[0].line} gives ${values.kind}.`,
        'Use one kind for a link in a period.',
      );
    entry.profile = {
      kind: values.kind,
      points: group.flatMap((record) => readPoints(builder, record, record.values.value, 0)),
    };
    entries.set(entry, entry);
  }
  for (const entry of entries.values()) current.set(entry, entry);
  return entries.values();
}

export function buildSources(builder: Builder, records: PeriodRecords, startSeconds: number): SourceSink[] {
  return byLink(records.of(51)).map((group) => {
    const { values } = group[0];
    const flow = group.flatMap((record) => readPoints(builder, record, record.values.flow, startSeconds));
    flow[0].atSeconds ||= startSeconds;
    return builder.from(group[0], {
      ...linkRef(values),
      ...(values.centroid > 0 && { centroid: values.centroid }),
      flow,
    });
  });
}
