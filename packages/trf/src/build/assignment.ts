import type { Assignment, StreetTrips } from '@corsim/scenario';
import { groupBy, pick } from '@corsim/scenario/internal';
import { type Builder, type PeriodRecords, used } from './builder.js';

export function buildAssignment(builder: Builder, records: PeriodRecords): Partial<Assignment> {
  const assignment: Partial<Assignment> = {
    centroids: records.of(177).map((record) => builder.from(record, { ...record.values }, 'id')),
  };
  for (const record of builder.latest(records.of(175))) {
    const { values } = record;
    Object.assign(builder.from(record, assignment), {
      ...pick(
        values,
        'impedance',
        'optimum',
        'maxIterations',
        'tolerance',
        'lineSearchTolerance',
        'capacityIterations',
      ),
      ...pick(values, 'capacitySmoothingPercent', 'serviceSaturationPercent', 'incorporatedPercent'),
      a: values.a || undefined,
      b: values.b || undefined,
    });
    if (values.impedance === 'bpr' && values.b > 0 && values.b < 1) {
      assignment.b = Math.round(10 * values.b);
      builder.report(
        'adjusted',
        record,
        'b',
        `Parameter b is read as ${assignment.b}, since ${values.b} makes no sense as an exponent.`,
        `Write ${10 * assignment.b}, in tenths.`,
      );
    }
  }
  return assignment;
}

export function buildStreetTrips(builder: Builder, records: PeriodRecords): StreetTrips[] {
  return [...groupBy(records.of(176), ({ values }) => values.origin).values()].map((group) => {
    const destinations = group.flatMap((record) => {
      const { destination, vehiclesPerHour } = record.values;
      return used(destination).map((index) =>
        builder.from(
          record,
          { node: destination[index], vehiclesPerHour: vehiclesPerHour[index] },
          'destination',
          index,
        ),
      );
    });
    return builder.from(group[0], {
      ...pick(group[0].values, 'origin', 'truckPercent', 'carpoolPercent'),
      destinations,
    });
  });
}
