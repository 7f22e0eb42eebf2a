import { type Diagnostic, LIMITS } from '@corsim/scenario';
import { counted, recordName } from '@corsim/scenario/internal';
import { MESSAGES, pastLimit, type Reporter } from '@corsim/scenario/internal/formats';
import { CARD_WIDTH } from '../records/card.js';
import { layoutOf, type TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';

/** Beyond this many misaligned lines, the fault is the whole file's. */
const MAX_MISALIGNED = 10;

/** The fields that say what a record is about. */
const KEYS = ['upNode', 'downNode', 'node', 'id'];

/** The nodes that a damaged line may be about: its first numbers, wherever its columns have gone. */
function nodesOn(text: string): number[] {
  const cuts = [-1, 0, 1].flatMap((shift) =>
    [0, 4].map((start) => text.slice(Math.max(0, start + shift), start + shift + 4)),
  );
  return [...cuts, ...text.trim().split(/\s+/, 2)].map(Number).filter((node) => node > 0);
}

function hasLostKey({ kind, values }: TrfRecord): boolean {
  const { fields } = layoutOf(kind);
  return KEYS.some((key) => fields[key]?.required && (values as Record<string, unknown>)[key] === 0);
}

function condenseMisaligned(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const [first, ...more] = diagnostics.filter(({ code }) => code === MESSAGES.misaligned.code);
  return [{ ...first, message: `${first.message} ${counted(more.length, 'more line')} are out of their columns too.` }];
}

/** What is left of the last record of a file that is cut off can look like another that is out of line. */
function endsInsideRecord({ lines, records }: TrfFile): boolean {
  const { text, ending } = lines[lines.length - 1];
  return ending === '' && text.length < CARD_WIDTH && !text.endsWith('210') && records.at(-1)?.line !== lines.length;
}

/**
 * Passes on what is wrong with single lines. Returns the records that can be built on, or undefined if so much is
 * missing that the checks of the network would only report the same loss again.
 */
export function triage(file: TrfFile, skipped: ReadonlySet<TrfRecord>, reporter: Reporter): TrfRecord[] | undefined {
  const skippedLines = new Set([...skipped].map(({ line }) => line));
  if (endsInsideRecord(file)) skippedLines.add(file.lines.length);
  const diagnostics = file.diagnostics.filter(({ line = 0 }) => !skippedLines.has(line));
  const misaligned = diagnostics
    .filter(({ code }) => code === MESSAGES.misaligned.code)
    .map(({ line = 1 }) => file.lines[line - 1].text);
  const hopeless = misaligned.length > MAX_MISALIGNED;
  for (const diagnostic of hopeless ? condenseMisaligned(diagnostics) : diagnostics)
    reporter.diagnostics.push(diagnostic);
  if (hopeless || misaligned.some((text) => /\s(0?[23]|170|210)$/.test(text.trimEnd()))) return undefined;

  const last = file.records[file.records.length - 1];
  if (last?.kind !== 210) {
    const after = last ? `, after a ${recordName(last.type)}` : '';
    reporter.add(
      'cutOff',
      { line: file.lines.length },
      `The file ends${after}, without the record 210 that closes a period.`,
    );
    return undefined;
  }
  const ends = file.records.filter(({ kind }) => kind === 210);
  if (ends.length > LIMITS.periods) {
    reporter.add('tooLarge', { line: last.line }, pastLimit('The run has', 'periods', 'periods'));
    return undefined;
  }
  for (const type of [2, 3] as const) {
    if (file.records.some(({ kind, line }) => kind === type && line < ends[0].line)) continue;
    reporter.add(
      'missingRecord',
      { line: file.records[0].line },
      `There is no ${recordName(type)} (${layoutOf(type).title.toLowerCase()}) at the start of the file.`,
      'A file starts with records 01 to 05.',
    );
    // Without the durations, no time in the file can be judged.
    if (type === 3) return undefined;
  }
  const faultyLines = new Set(diagnostics.map(({ line }) => line));
  const lost = new Set(file.records.filter((record) => faultyLines.has(record.line) && hasLostKey(record)));
  for (const text of [...misaligned, ...[...lost].map((record) => record.text)]) reporter.lose(nodesOn(text));
  reporter.endStage();
  return file.records.filter((record) => !skipped.has(record) && !lost.has(record));
}
