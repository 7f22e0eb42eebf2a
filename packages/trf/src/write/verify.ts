import type { CheckResult, Diagnostic, Scenario } from '@corsim/scenario';
import { counted, groupBy, pathText } from '@corsim/scenario/internal';
import { diagnose } from '@corsim/scenario/internal/formats';
import { type Difference, differences } from './differences.js';

export const hasError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

const shown = (value: unknown): string =>
  Array.isArray(value) ? counted(value.length, 'item') : value === undefined ? 'nothing' : JSON.stringify(value);

/** Rounding, and changes that leave the traffic as it is, only draw a warning. */
function judge({ path, wanted, found }: Difference, { run }: Scenario): Diagnostic {
  const rounded = typeof wanted === 'number' && typeof found === 'number' && Math.abs(wanted - found) <= 0.5;
  const harmless =
    ['about', 'drawing'].includes(String(path[0])) ||
    ['name', 'channelized', 'maxSeconds'].includes(String(path.at(-1))) ||
    (path[0] === 'assignment' && run.task === 'simulate');
  const message =
    rounded || harmless
      ? `${shown(wanted)} is written as ${shown(found)}.`
      : `A .trf file cannot hold ${shown(wanted)} here: it would be read back as ${shown(found)}.`;
  return diagnose(rounded || harmless ? 'writtenInexactly' : 'cannotWrite', { path: pathText(path) }, message);
}

/** One message for the same member of many items. */
export function condensed(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = groupBy(
    diagnostics,
    ({ code, path, message }) => `${code} ${path?.replace(/\[\d+\]/g, '') ?? message}`,
  );
  return [...groups.values()].map(([first, ...more]) =>
    more.length === 0
      ? first
      : { ...first, message: `${first.message} The same goes for ${counted(more.length, 'more value')} of this kind.` },
  );
}

/** Reading the text back shows whatever the records could not hold, without a list of such things to keep up. */
export function verify(
  scenario: Scenario,
  read: CheckResult,
  counts: (difference: Difference) => boolean = () => true,
): Diagnostic[] {
  // `beyondCards` has spoken of these, but for the Synchro files, which change no result.
  const { nodes, fleets, ...held } = scenario;
  const { notices, synchroFiles, ...about } = scenario.about;
  if (read.scenario)
    return differences({ ...held, about }, read.scenario)
      .filter(counts)
      .map((difference) => judge(difference, scenario));
  return read.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ message, link, node, recordType }) =>
      diagnose(
        'cannotWrite',
        { link, node, recordType },
        `Once in whole columns, the scenario is not valid. ${message}`,
      ),
    );
}
