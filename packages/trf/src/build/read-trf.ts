import type { Driving, Scenario } from '@corsim/scenario';
import { CORSIM_NODES, follow, nameOf } from '@corsim/scenario/internal';
import {
  checkAll,
  Checker,
  completeScenario,
  explainMistypes,
  MESSAGES,
  Reporter,
  resultOf,
  setDriving,
  violationsOf,
} from '@corsim/scenario/internal/formats';
import { mentionsInRecords, trialCopy } from './mentions.js';
import type { RecordKind, TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';
import { buildInput } from './build.js';
import { Builder } from './builder.js';
import { readGuessing } from './guesses.js';
import { splitPeriods } from './structure.js';
import { triage } from './triage.js';
import type { ScenarioResult } from '../result.js';

/** Within their usual ranges these records cannot break the schema, so a file of only these needs no validator. */
const PLAIN_RECORDS = new Set<RecordKind>([
  0, 1, 2, 3, 4, 5, 10, 11, 14, 19, 20, 21, 25, 32, 35, 36, 42, 50, 53, 170, 195, 196, 197, 210,
]);

/** Values that CORSIM might refuse are let through with a warning, but only as far as the schema goes. */
function checkLimits(checker: Checker): void {
  for (const { path, complaint } of violationsOf(checker.scenario)) {
    const holders = follow(checker.scenario, path);
    const step = path[holders.length - 1];
    checker.report(
      'outOfRange',
      holders[0],
      typeof step === 'string' ? step : undefined,
      `${nameOf(path)} ${complaint}.`,
    );
  }
}

/** Is given the scenario before it is checked, or nothing if there were errors in reading its records. */
type OnBuilt = (scenario: Scenario | undefined) => void;

function readWithout(
  file: TrfFile,
  skipped: ReadonlySet<TrfRecord>,
  driving?: Driving,
  onBuilt?: OnBuilt,
): ScenarioResult {
  const reporter = new Reporter();
  const records = triage(file, skipped, reporter);
  if (!records) return resultOf(reporter);
  const builder = new Builder(reporter);
  const scenario = completeScenario(buildInput(builder, file, splitPeriods(file, records, reporter)));
  if (driving) setDriving(scenario, driving);
  const checker = new Checker(scenario, reporter, builder);
  const unusual = file.diagnostics.some(({ code }) => code === MESSAGES.unusualValue.code);
  reporter.endStage();
  onBuilt?.(reporter.errorCount === 0 ? scenario : undefined);
  if (unusual || records.some(({ kind }) => !PLAIN_RECORDS.has(kind))) checkLimits(checker);
  checkAll(checker);
  return resultOf(reporter, scenario);
}

export function readTrf(file: TrfFile, driving?: Driving, onBuilt?: OnBuilt): ScenarioResult {
  const read: typeof readWithout = (trial, skipped) => readWithout(trial, skipped, driving);
  const first = readGuessing(file, (own, skipped) => readWithout(own, skipped, driving, onBuilt));
  const result = explainMistypes(first, () => {
    const records = file.records.map(trialCopy);
    return {
      mentions: mentionsInRecords(records),
      nodes: CORSIM_NODES,
      check: () => readGuessing({ ...file, records }, read),
    };
  });
  return { ...result, file };
}
