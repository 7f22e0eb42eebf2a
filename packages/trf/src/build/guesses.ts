import type { Diagnostic } from '@corsim/scenario';
import { capitalised, recordName } from '@corsim/scenario/internal';
import { byLine, diagnose, MESSAGES } from '@corsim/scenario/internal/formats';
import { layoutOf, type RecordKind, type TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';
import type { ScenarioResult } from '../result.js';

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
export function readGuessing(
  file: TrfFile,
  readWithout: (file: TrfFile, skipped: ReadonlySet<TrfRecord>) => ScenarioResult,
): ScenarioResult {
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
