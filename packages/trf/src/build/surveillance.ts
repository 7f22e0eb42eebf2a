import type { DetectionAlgorithm, Surveillance } from '@corsim/scenario';
import { SURVEILLANCE } from '@corsim/scenario/internal/formats';
import type { TrfRecord } from '../records/record.js';
import type { Builder, PeriodRecords } from './builder.js';

/** Up to the first blank, since a parameter is known by its position. */
function leading(parameters: readonly (number | undefined)[]): number[] {
  const end = parameters.indexOf(undefined);
  return parameters.slice(0, end < 0 ? undefined : end) as number[];
}

function readSettings(
  builder: Builder,
  settings: TrfRecord<61 | 64>,
  thresholds: TrfRecord<62 | 65>[],
  stations: TrfRecord<63 | 67>[],
): Surveillance {
  const { values } = settings;
  const algorithms = values.algorithms.flatMap((kind): DetectionAlgorithm[] => {
    const given = thresholds.findLast((record) => record.values.algorithm === kind);
    return kind === 'none'
      ? []
      : [builder.from(given ?? settings, { kind, parameters: leading(given?.values.parameters ?? []) })];
  });
  for (const record of thresholds) {
    if (values.algorithms.includes(record.values.algorithm)) continue;
    builder.report(
      'noEffect',
      record,
      'algorithm',
      `These parameters are for an algorithm that record ${settings.type} does not choose.`,
    );
  }
  const surveillance: Surveillance = {
    ...SURVEILLANCE,
    timing: settings.kind === 61 ? 'online' : 'offline',
    stations: stations.flatMap((record) => record.values.stations.filter(Boolean)),
    ...(values.digital && { pollingRate: values.pollingRate }),
    vehicleLength: values.vehicleLength || SURVEILLANCE.vehicleLength,
    detectionSeconds: values.detectionSeconds,
    algorithms,
  };
  for (const record of [settings, ...stations]) builder.from(record, surveillance);
  return surveillance;
}

export function buildSurveillance(builder: Builder, records: PeriodRecords): Surveillance[] {
  const online = builder
    .latest(records.of(61))
    .map((record) => readSettings(builder, record, records.of(62), records.of(63)));
  const offline = builder.latest(records.of(64)).map((record) => {
    const { measureSeconds, pointProcessing, estimators } = record.values;
    const [gain = SURVEILLANCE.estimationGain] = leading(records.of(66).at(-1)?.values.parameters ?? []);
    if (gain <= 0 || gain > 1)
      builder.report(
        'outOfRange',
        records.of(66)[0],
        ['parameters', 0],
        `The gain of the estimates is ${gain}.`,
        'Use more than 0 and at most 1.',
      );
    const estimates = {
      measureSeconds,
      pointProcessing,
      estimateSections: estimators.some(Boolean),
      estimationGain: gain,
    };
    return Object.assign(readSettings(builder, record, records.of(65), records.of(67)), estimates);
  });
  const [orphanOnline] = online.length > 0 ? [] : [...records.of(62), ...records.of(63)];
  const [orphanOffline] = offline.length > 0 ? [] : [...records.of(65), ...records.of(66), ...records.of(67)];
  if (orphanOnline) builder.report('missingRecord', orphanOnline, undefined, 'On-line detection has no record 61.');
  if (orphanOffline) builder.report('missingRecord', orphanOffline, undefined, 'Off-line processing has no record 64.');
  const options = records.of(2).at(-1);
  if (options?.values.offlineDetection && offline.length === 0) {
    builder.report(
      'noEffect',
      options,
      'offlineDetection',
      'Off-line incident detection is switched on, but no record 64 describes it.',
    );
  }
  return [...online, ...offline];
}
