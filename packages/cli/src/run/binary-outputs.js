import { appendFileSync, writeFileSync } from 'node:fs';
import { countsAs, furtherTurnsOf, listed, turnWords } from '@corsim/scenario/internal';
import { createIntervalSink, createTimeStepSink } from '@corsim/txd-write';
import { checkNodes } from '@corsim/txd-write/internal';
import { CommandError, withFile } from '../errors.js';
import { outwaitLock } from '../files/locks.js';
import { besideCase } from '../files/names.js';
/** What the format cannot hold is a fault of the case, not of the program. */
function explained(base, sink) {
  const call = (event) => (run) => {
    try {
      sink[event]?.(run);
    } catch (error) {
      throw error instanceof RangeError ? new CommandError(`Cannot write ${base}'s files. ${error.message}`) : error;
    }
  };
  return { start: call('start'), step: call('step'), interval: call('interval'), end: call('end') };
}
/**
 * Warnings of what CORSIM's binary files will leave out of a case.
 *
 * @throws CommandError if they have no room for its nodes.
 */
export function checkBinaryLimits(path, { streets, freeways, fleets = [] }, { tsd }) {
  try {
    checkNodes([...streets.links, ...freeways.links]);
  } catch (error) {
    const copy = besideCase(path, '.renumbered.json');
    throw new CommandError(
      `${path}: ${error.message}\n  Run a renumbered copy: corsim convert ${path} ${copy} --renumber`,
    );
  }
  const turns = new Set(streets.links.flatMap(furtherTurnsOf).filter((turn) => countsAs(turn) !== 'diagonal'));
  const folded = [
    ...[...turns].map((turn) => `each ${turnWords(turn)} as a ${countsAs(turn)} turn`),
    ...(tsd ? fleets.map(({ name, like }) => `fleet ${JSON.stringify(name)} as ${like}`) : []),
  ];
  return folded.length > 0 ? [`${path}  warning  CORSIM's binary files record ${listed(folded)}.`] : [];
}
/**
 * Opens the binary files of one run. Nothing needs closing.
 *
 * @param base The files' path without an extension.
 */
export function openBinaryOutputs(base, { tsd, tid, sync }, open) {
  const inPlace = [];
  const drafts = [];
  function openOutput(extension) {
    const path = base + extension;
    const draft = open(path);
    if (!sync) {
      drafts.push(draft);
      return draft;
    }
    // Opening the draft has made the folder, and has checked that the path may be written and is not an input.
    draft.discard();
    withFile('write', path, () => outwaitLock(() => writeFileSync(path, '')));
    inPlace.push(path);
    return { write: (bytes) => withFile('write', path, () => outwaitLock(() => appendFileSync(path, bytes))) };
  }
  const sinks = [];
  if (tsd) sinks.push(explained(base, createTimeStepSink(openOutput, { sync })));
  if (tid) sinks.push(explained(base, createIntervalSink(openOutput, { sync })));
  // A run that stops in its warm-up has nothing to put in the place of earlier results.
  sinks.push({ end: (run) => drafts.forEach((draft) => run.time === 0 && draft.discard()) });
  return { sinks, inPlace };
}
