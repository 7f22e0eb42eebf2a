import { existsSync } from 'node:fs';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readCase } from '../files/read-case.js';
import type { Case } from '../files/read-case.js';
import { formatOf, writeCase } from '../files/write-case.js';
import { withFiles } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import { warnOf } from '../terminal/diagnostics.js';
import { verdict } from '../check/check.js';

export interface ConvertOptions {
  output?: string;
}

/** A file of that name is likely to be the original, with comments that the conversion would lose. */
function defaultOutput({ path, file }: Case): string {
  const output = besideCase(path, file ? '.json' : '.trf');
  if (!existsSync(output)) return output;
  throw new CommandError(`${output} already exists. To replace it, name it after the case.`, ExitCode.wrongCall);
}

export async function convert(path: string, argument: string | undefined, options: ConvertOptions): Promise<Outcome> {
  if (argument !== undefined && options.output !== undefined) {
    throw new CommandError('Name the output once: after the case, or with --output.', ExitCode.wrongCall);
  }
  const named = argument ?? options.output;
  if (named !== undefined) formatOf(named);

  const input = readCase(path);
  warnOf(input);
  if (!input.scenario) return verdict(input);

  const output = named ?? defaultOutput(input);
  const diagnostics = [...input.diagnostics, ...(await writeCase(input.scenario, output, input))];
  return withFiles({ exitCode: ExitCode.ok, lines: [], data: { status: 'converted', case: path, diagnostics } }, [
    output,
  ]);
}
