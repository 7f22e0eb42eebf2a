import type { Fleet, FreewayVehicleTypeInput, StreetVehicleTypeInput } from '@corsim/scenario';
import { FLEETS, sum } from '@corsim/scenario/internal';
import {
  fill,
  FREEWAY_VEHICLE_TYPES,
  homeFleet,
  NO_FLEET,
  STREET_VEHICLE_TYPES,
} from '@corsim/scenario/internal/formats';
import type { Builder, PeriodRecords } from './builder.js';

type WithFleets<Type> = Type & { fleetPercents: Record<Fleet, number> };

function typeNumbered<Type extends { id: number }>(types: WithFleets<Type>[], id: number): WithFleets<Type> {
  let type = types.find((each) => each.id === id);
  if (!type) types.push((type = { id, fleetPercents: { ...NO_FLEET } } as WithFleets<Type>));
  return type;
}

/** A blank or zero keeps what the type has. */
function assignGiven(type: object, values: Record<string, number>): void {
  Object.assign(type, Object.fromEntries(Object.entries(values).filter(([, value]) => value > 0)));
}

export function buildStreetVehicleTypes(builder: Builder, records: PeriodRecords): StreetVehicleTypeInput[] {
  const types: WithFleets<StreetVehicleTypeInput>[] = STREET_VEHICLE_TYPES.map((type) => fill({}, type));
  const changes = builder.latest(records.of(58), ({ values }) => values.id);
  for (const fleet of FLEETS) {
    if (!changes.some(({ values }) => values[fleet] > 0)) continue;
    for (const type of types) type.fleetPercents[fleet] = 0;
    for (const { values } of changes) typeNumbered(types, values.id).fleetPercents[fleet] = values[fleet];
  }
  for (const { values } of builder.latest(records.of(52))) {
    for (const type of types) {
      const fleet = FLEETS.find((each) => type.fleetPercents[each] > 0) ?? homeFleet(type.id);
      if (fleet) assignGiven(type, { occupancy: values[fleet] });
    }
  }
  for (const record of changes) {
    const { id, length, headwayPercent, occupancy } = record.values;
    assignGiven(builder.from(record, typeNumbered(types, id)), { length, headwayPercent, occupancy });
  }
  return types;
}

export function buildFreewayVehicleTypes(builder: Builder, records: PeriodRecords): FreewayVehicleTypeInput[] {
  const types: WithFleets<FreewayVehicleTypeInput>[] = FREEWAY_VEHICLE_TYPES.map((type) => fill({}, type));
  records
    .of(70)
    .at(-1)
    ?.values.normalDeceleration.forEach((value, index) => (types[index].normalDeceleration = value));
  for (const record of records.of(71)) {
    const { id, length, jerkLimit, emergencyDeceleration, performanceIndex } = record.values;
    const occupancies = record.values.occupancy.split(' ').map(Number).filter(Boolean);
    if (occupancies.length > 1)
      builder.report(
        'inconsistent',
        record,
        'occupancy',
        'There are two occupancies in columns 37-46.',
        'Keep one, in hundredths of a person.',
      );
    const type = builder.from(record, typeNumbered(types, id));
    assignGiven(type, {
      length,
      jerkLimit,
      emergencyDeceleration,
      performanceIndex,
      occupancy: (occupancies[0] ?? 0) / 100,
    });
    for (const fleet of FLEETS) type.fleetPercents[fleet] = record.values[fleet] ?? type.fleetPercents[fleet];
  }
  // A blank share may mean "as it was" or 0. Take 0 where only that makes the fleet add up.
  for (const fleet of FLEETS) {
    const blank = types.filter(({ id }) =>
      records.of(71).some(({ values }) => values.id === id && values[fleet] === undefined),
    );
    const others = types.filter((type) => !blank.includes(type));
    if (sum(others.map(({ fleetPercents }) => fleetPercents[fleet])) === 100)
      for (const type of blank) type.fleetPercents[fleet] = 0;
  }
  return types;
}
