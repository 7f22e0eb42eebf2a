import { checkAll } from '../checks/check-all.js';
import { Checker } from '../checks/checker.js';
import { completeScenario } from '../defaults/complete.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { MESSAGES } from '../diagnostics/messages.js';
import { diagnose, Reporter } from '../diagnostics/reporter.js';
import { capitalised, recordName } from '../diagnostics/wording.js';
import { follow, nameOf } from '../json/paths.js';
import { violationsOf } from '../json/validate.js';
import { explainMistypes } from '../mistypes/explain.js';
import { mentionsInRecords, trialCopy } from '../mistypes/in-records.js';
import { layoutOf, type RecordKind, type TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';
import { byLine, resultOf, type ScenarioResult } from '../result.js';
import { buildInput } from './build.js';
import { Builder } from './builder.js';
import { splitPeriods } from './structure.js';
import { triage } from './triage.js';

/** Within their usual ranges these records cannot break the schema, so a file of only these needs no validator. */
const PLAIN_RECORDS = new Set<RecordKind>([
  0, 1, 2, 3, 4, 5, 10, 11, 14, 19, 20, 21, 25, 32, 35, 36, 42, 50, 53, 170, 195, 196, 197, 210,
]);

interface Guess {
  /** Records that are used together or not at all. */
  kinds: RecordKind[];
  /** Where scenario JSON holds the same data. */
  json: string;
  /** Without them the traffic would take wrong routes. */
  vital?: 'always' | 'toAssignment';
}

const GUESSES: Guess[] = [
  { kinds: ['37B'], json: 'periods[].meters' },
  { kinds: ['37C'], json: 'periods[].meters' },
  { kinds: [52], json: 'streets.vehicleTypes[].occupancy' },
  { kinds: [61, 62, 63], json: 'freeways.surveillance' },
  { kinds: [64, 65, 66, 67], json: 'freeways.surveillance' },
  { kinds: [74], json: 'periods[].freewayTrips' },
  { kinds: [90], json: 'streets.sections' },
  { kinds: [95, 96], json: 'streets.interchanges and periods[].interchangeTrips', vital: 'always' },
  { kinds: [152], json: 'streets.behaviour.laneChanging.lookAheadPercents' },
  { kinds: [172], json: 'environment.rates' },
  { kinds: [175], json: 'assignment' },
  { kinds: [176, 177], json: 'periods[].streetTrips and assignment.centroids', vital: 'toAssignment' },
];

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

function readWithout(file: TrfFile, skipped: ReadonlySet<TrfRecord>): ScenarioResult {
  const reporter = new Reporter();
  const records = triage(file, skipped, reporter);
  if (!records) return resultOf(reporter);
  const builder = new Builder(reporter);
  const scenario = completeScenario(buildInput(builder, file, splitPeriods(file, records, reporter)));
  const checker = new Checker(scenario, reporter, builder);
  const unusual = file.diagnostics.some(({ code }) => code === MESSAGES.unusualValue.code);
  reporter.endStage();
  if (unusual || records.some(({ kind }) => !PLAIN_RECORDS.has(kind))) checkLimits(checker);
  checkAll(checker);
  return resultOf(reporter, scenario);
}

/** Signs that a record's fields are not where they were guessed to be. */
const isSenseless = ({ severity, code }: Diagnostic): boolean =>
  severity === 'error' ||
  [MESSAGES.strayText, MESSAGES.notRightJustified, MESSAGES.unusualValue].some((message) => message.code === code);

function giveUp(guess: Guess, cause: Diagnostic, record: TrfRecord, assigning: boolean): Diagnostic {
  const vital = guess.vital === 'always' || (guess.vital === 'toAssignment' && assigning);
  const outcome = vital ? 'cannot be used' : 'is skipped';
  const message = `${capitalised(recordName(record.type))} ${outcome}: its columns are not documented, and it makes no sense in the layout assumed. ${cause.message}`;
  const remedy = `${vital ? `Remove records ${guess.kinds.join(' and ')}, convert` : 'Convert'} the file to JSON, and give the same data in ${guess.json}.`;
  return diagnose(
    vital ? 'guessRefused' : 'guessSkipped',
    { line: record.line, columns: cause.columns, recordType: record.type },
    message,
    remedy,
  );
}

/** A record whose layout is a guess is used only if its values make sense in this network. */
function readGuessing(file: TrfFile): ScenarioResult {
  const guessed = new Map(
    file.records.filter(({ kind }) => layoutOf(kind).status === 'guessed').map((record) => [record.line, record]),
  );
  const assigning = file.records.some((record) => record.kind === 2 && Math.abs(record.values.task) > 1);
  const skipped = new Set<TrfRecord>();
  const verdicts: Diagnostic[] = [];
  for (;;) {
    const { scenario, diagnostics } = readWithout(file, skipped);
    const cause = diagnostics.find(
      (each) => isSenseless(each) && each.recordType !== undefined && guessed.has(each.line ?? 0),
    );
    const record = guessed.get(cause?.line ?? 0);
    const guess = GUESSES.find(({ kinds }) => record && kinds.includes(record.kind));
    if (cause && record && guess) {
      verdicts.push(giveUp(guess, cause, record, assigning));
      for (const each of guessed.values())
        if (guess.kinds.includes(each.kind) && guessed.delete(each.line)) skipped.add(each);
      continue;
    }
    const refused = verdicts.some(({ severity }) => severity === 'error');
    // What a refused record would have supplied is not reported as missing too.
    const kept = diagnostics.filter(({ code }) => !refused || code !== MESSAGES.missingRecord.code);
    const all = [...kept, ...verdicts].sort(byLine);
    return { ...(scenario && !refused && { scenario }), diagnostics: all };
  }
}

export function readTrf(file: TrfFile): ScenarioResult {
  const result = explainMistypes(readGuessing(file), () => {
    const records = file.records.map(trialCopy);
    return { mentions: mentionsInRecords(records), check: () => readGuessing({ ...file, records }) };
  });
  return { ...result, file };
}
