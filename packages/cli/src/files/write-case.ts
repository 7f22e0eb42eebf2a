import { extname } from 'node:path';
import { scenarioToTrf } from '@corsim/trf';
import { trfEncodingOf } from '@corsim/trf/internal';
import type { Diagnostic, ScenarioInput } from '@corsim/scenario';
import { CommandError, ExitCode } from '../errors.js';
import { fullListing } from '../terminal/diagnostics.js';
import { printLines } from '../terminal/text.js';
import { type Case, filesOfCase } from './case.js';
import { writeFiles } from './write-files.js';

export function formatOf(path: string): '.trf' | '.json' {
  const extension = extname(path).toLowerCase();
  if (extension === '.trf' || extension === '.json') return extension;
  throw new CommandError(`Cannot tell what to write to ${path}. End its name with .trf or .json.`, ExitCode.wrongCall);
}

/** A list of numbers stays on one line, so that a table reads as one. */
export function toJson(scenario: ScenarioInput): string {
  const numbers = /\[\n[-+\d.e,\s]+\]/g;
  return `${JSON.stringify(scenario, undefined, 2).replace(numbers, (list) => list.replace(/\s/g, '').replaceAll(',', ', '))}\n`;
}

/**
 * Writes a scenario in the format that the output's name asks for.
 *
 * @param companions The text of further files, by path, to be written with it or not at all.
 * @returns Warnings of what a .trf could not hold exactly.
 */
export async function writeCase(
  scenario: ScenarioInput,
  output: string,
  input: Pick<Case, 'path' | 'alternative'>,
  companions: Record<string, string> = {},
): Promise<Diagnostic[]> {
  const isTrf = formatOf(output) === '.trf';
  const { text, diagnostics } = isTrf ? scenarioToTrf(scenario) : { text: toJson(scenario), diagnostics: [] };
  printLines(process.stderr, fullListing(diagnostics, input.path));
  if (text === undefined)
    throw new CommandError(`${output} was not written: a .trf cannot hold this case, but JSON can.`);
  const encoding = isTrf ? trfEncodingOf(text) : 'utf8';
  await writeFiles(filesOfCase(input), (open) => {
    open(output, encoding).write(text);
    for (const [path, content] of Object.entries(companions)) open(path, 'utf8').write(content);
  });
  return diagnostics;
}
