import type { MeterStrategy, RampMeter } from '@corsim/scenario';
import { groupBy, linkRef, pick } from '@corsim/scenario/internal';
import { METER } from '@corsim/scenario/internal/formats';
import type { TrfRecord } from '../records/record.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

type MeterRecord = TrfRecord<37 | '37B' | '37C'>;

const meterRecords = (records: PeriodRecords): MeterRecord[] =>
  [...records.of(37), ...records.of('37B'), ...records.of('37C')].sort((a, b) => a.line - b.line);

function readStrategy(builder: Builder, record: MeterRecord): MeterStrategy {
  if (record.kind === '37C')
    return { kind: 'alinea', ...pick(record.values, 'initialRate', 'minRate', 'gain', 'targetOccupancyPercent') };
  if (record.kind === '37B') {
    const { rate, belowPercent, minRate } = record.values;
    const thresholds = used(belowPercent).map((index) =>
      builder.from(record, { belowPercent: belowPercent[index], rate: rate[index] }, 'belowPercent', index),
    );
    return { kind: 'occupancy', thresholds, minRate };
  }
  const { strategy, belowMph, headways } = record.values;
  if (strategy === 'clockTime') return { kind: strategy, ...pick(record.values, 'headway', 'vehiclesPerGreen') };
  if (record.values.vehiclesPerGreen > 1)
    builder.report('noEffect', record, 'vehiclesPerGreen', 'Only a clock-time meter can release two vehicles a green.');
  if (strategy === 'demandCapacity') return { kind: strategy, laneCapacity: record.values.laneCapacity };
  if (strategy !== 'speed') return { kind: 'external' };
  const thresholds = used(belowMph).map((index) =>
    builder.from(record, { belowMph: belowMph[index], headway: headways[index] }, 'belowMph', index),
  );
  return { kind: strategy, thresholds };
}

/** `first` is the first period, whose records 38 hold throughout. */
export function buildMeters(builder: Builder, records: PeriodRecords, first: PeriodRecords): RampMeter[] {
  const meters = meterRecords(records);
  if (meters.length === 0) return [];
  const sites = groupBy(first.of(38), ({ values }) => values.node);
  return builder
    .latest(meters, ({ values }) => values.node)
    .map((record) => {
      const { node, startSeconds, external } = record.values;
      const detectors = (sites.get(node) ?? []).flatMap((source) => {
        const { values } = source;
        return used(values.lane).map((index) =>
          builder.from(
            source,
            { ...linkRef(values), lane: values.lane[index], position: values.position[index] },
            'lane',
            index,
          ),
        );
      });
      const updateSeconds = record.kind === 37 ? METER.updateSeconds : record.values.updateSeconds;
      const strategy = builder.from(record, readStrategy(builder, record), 'strategy');
      return builder.from(record, { node, strategy, startSeconds, updateSeconds, detectors, external }, 'node');
    });
}

export function reportUnusedMeterDetectors(builder: Builder, periods: readonly PeriodRecords[]): void {
  const metered = new Set(periods.flatMap(meterRecords).map(({ values }) => values.node));
  for (const record of periods[0].of(38)) {
    if (!metered.has(record.values.node))
      builder.report(
        'noEffect',
        record,
        'node',
        `Node ${record.values.node} has no ramp meter to use these detectors.`,
        'Add a record 37, or correct the node.',
      );
  }
}
