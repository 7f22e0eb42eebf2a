import type { Performance, RateRow } from '@corsim/scenario';
import { fill, PERFORMANCE } from '@corsim/scenario/internal/formats';
import type { Builder, PeriodRecords } from './builder.js';

/** Coded steps in one gallon, or one gram, a second. */
export const RATE_SCALES: Record<RateRow['quantity'], number> = { fuel: 10000, hc: 1000, co: 1000, nox: 1000 };

export function buildPerformance(builder: Builder, records: PeriodRecords): Performance {
  const performance = fill({}, PERFORMANCE);
  for (const record of builder.latest(records.of(173), ({ values }) => `${values.table} ${values.performanceIndex}`)) {
    const { table, performanceIndex, copyFrom, row } = record.values;
    if (performanceIndex > 0)
      performance[table][performanceIndex - 1] = builder.from(
        record,
        [...(PERFORMANCE[table][copyFrom - 1] ?? row)],
        'row',
      );
  }
  return performance;
}

export function buildRates(builder: Builder, records: PeriodRecords): RateRow[] {
  const rows = builder.latest(
    records.of(172),
    ({ values }) => `${values.quantity} ${values.performanceIndex} ${values.acceleration}`,
  );
  return rows.flatMap((record) => {
    const { quantity, performanceIndex, copyFrom, acceleration, rates } = record.values;
    if (copyFrom === 0)
      return [
        builder.from(record, {
          quantity,
          performanceIndex,
          acceleration,
          rates: rates.map((rate) => rate / RATE_SCALES[quantity]),
        }),
      ];
    // An index that copies itself keeps its built-in row.
    if (copyFrom === performanceIndex) return [];
    builder.report(
      'notSimulated',
      record,
      'copyFrom',
      `Copying the ${quantity} row of performance index ${copyFrom} is not simulated: CORSIM's own rows are not published, and the built-in rates here are formulas. Index ${performanceIndex} keeps its built-in rates.`,
      'Give the twelve rates instead.',
    );
    return [];
  });
}
