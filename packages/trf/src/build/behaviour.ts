import type { DischargeDistribution, FreewayBehaviourInput, StreetBehaviour } from '@corsim/scenario';
import { pick } from '@corsim/scenario/internal';
import { fill, STREET_BEHAVIOUR } from '@corsim/scenario/internal/formats';
import type { TrfRecord } from '../records/record.js';
import { type Builder, type Model, type PeriodRecords, used } from './builder.js';

function inSection<Kind extends 68 | 147>(records: PeriodRecords, kind: Kind, model: Model): TrfRecord<Kind>[] {
  return records.of(kind).filter((record) => (records.sections.get(record as TrfRecord) ?? 'streets') === model);
}

function readDistributions(builder: Builder, records: PeriodRecords, distributions: DischargeDistribution[]): void {
  const rows = builder.latest(records.of(149), ({ values }) => `${values.id} ${values.row}`);
  for (const record of rows) {
    const { id, row, percents } = record.values;
    let distribution = distributions.find((each) => each.id === id);
    if (!distribution) {
      distributions.push((distribution = { ...fill({}, STREET_BEHAVIOUR.dischargeDistributions[0]), id }));
      if (rows.filter(({ values }) => values.id === id).length < 2) {
        builder.report(
          'doubtful',
          record,
          'row',
          `Distribution ${id} has only one of its two tables, so the other is that of distribution 1.`,
          'Add a record 149 for the other table.',
        );
      }
    }
    distribution[row] = builder.from(record, [...percents], 'percents');
  }
}

export function buildStreetBehaviour(builder: Builder, records: PeriodRecords): StreetBehaviour {
  const behaviour = fill({}, STREET_BEHAVIOUR);
  const take = (target: object, list: readonly TrfRecord[]): void => {
    for (const record of builder.latest(list)) {
      for (const [name, value] of Object.entries(record.values)) {
        Object.assign(target, { [name]: Array.isArray(value) ? builder.from(record, [...value], name) : value });
      }
      builder.from(record, target);
    }
  };
  for (const kind of [141, 142, 143, 144, 148] as const) take(behaviour, records.of(kind));
  take(behaviour, inSection(records, 147, 'streets'));
  take(behaviour.laneChanging, records.of(81));
  take(behaviour.laneChanging, records.of(152));

  for (const { values } of records.of(140)) {
    Object.assign(behaviour, pick(values, 'leftTurnSpeed', 'rightTurnSpeed'));
    for (const index of used(values.opposingLanes))
      behaviour.jumperPercents[values.opposingLanes[index] - 1] = values.jumperPercents[index];
  }
  for (const record of builder.latest(records.of(145), ({ values }) => values.row)) {
    behaviour[record.values.row] = builder.from(record, [...record.values.gaps], 'gaps');
  }
  for (const { values } of builder.latest(records.of(146), (record) => record.values.row)) {
    behaviour[values.row] = [...values.delays];
    for (const index of used(values.pedestrians))
      behaviour.strongPedestrianSeconds[values.pedestrians[index] - 1] = values.strongPedestrianSeconds[index];
  }
  readDistributions(builder, records, behaviour.dischargeDistributions);
  for (const record of builder.latest(records.of(150), ({ values }) => values.id)) {
    behaviour.dwellPercents[record.values.id - 1] = builder.from(record, [...record.values.percents], 'percents');
  }
  for (const record of builder.latest(records.of(153))) {
    const total = record.values.knowOneTurnPercent + record.values.knowTwoTurnsPercent;
    if (total !== 100)
      builder.report(
        'badTotal',
        record,
        'knowTwoTurnsPercent',
        `The two shares of drivers add up to ${total}%.`,
        'Make them add up to 100.',
      );
    behaviour.laneChanging.knowTwoTurnsPercent = record.values.knowTwoTurnsPercent;
  }
  for (const record of inSection(records, 68, 'streets')) {
    builder.report(
      'notSimulated',
      record,
      undefined,
      'Record 68 is not simulated on streets: there it is an ETFOMM extension.',
    );
  }
  return behaviour;
}

export function buildFreewayBehaviour(builder: Builder, periods: readonly PeriodRecords[]): FreewayBehaviourInput {
  const [records] = periods;
  const behaviour: FreewayBehaviourInput = {};
  for (const record of builder.latest(inSection(records, 68, 'freeways').filter(({ values }) => !values.forIdm))) {
    Object.assign(builder.from(record, behaviour), {
      sensitivities: [...record.values.sensitivities],
      pittConstant: record.values.pittConstant,
    });
  }
  for (const record of builder.latest(records.of(69))) {
    const { accelerationLag, decelerationLag, ...friction } = record.values;
    Object.assign(builder.from(record, behaviour), { accelerationLag, decelerationLag, friction });
  }
  for (const record of builder.latest(records.of(70))) {
    const { values } = record;
    Object.assign(builder.from(record, behaviour), {
      ...pick(
        values,
        'laneChangeSeconds',
        'minEntryHeadway',
        'gapAcceptance',
        'yieldingPercent',
        'discretionaryMultiplier',
      ),
      ...pick(values, 'advantageThreshold', 'hovUsePercent', 'leaderDeceleration'),
    });
  }
  for (const record of builder.latest(inSection(records, 147, 'freeways'))) {
    behaviour.freeFlowPercents = builder.from(record, [...record.values.freeFlowPercents], 'freeFlowPercents');
  }
  for (const record of periods.flatMap((period) => period.of(74))) {
    const { toleranceDigit, toleranceExponent } = record.values;
    if (toleranceDigit + toleranceExponent > 0)
      behaviour.gravityTolerance = Number(`${toleranceDigit || 5}e-${toleranceExponent || 2}`);
  }
  return behaviour;
}
