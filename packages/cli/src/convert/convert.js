import { existsSync } from 'node:fs';
import { wholeCaseLines } from '../alternatives/write-changes.js';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readCase } from '../files/read-case.js';
import { formatOf, writeCase } from '../files/write-case.js';
import { withFiles } from '../outcome.js';
import { warnOf } from '../terminal/diagnostics.js';
import { verdict } from '../check/check.js';
import { renumbered } from './renumber.js';
/** A file of that name is likely to be the original, with comments that the conversion would lose. */
function defaultOutput({ path, file, imported, alternative }) {
  const ending = alternative && !alternative.isOnTrf ? '.whole.json' : file || imported ? '.json' : '.trf';
  const output = besideCase(path, ending);
  if (!existsSync(output)) return output;
  throw new CommandError(`${output} already exists. To replace it, name it after the case.`, ExitCode.wrongCall);
}
export async function convert(path, argument, options) {
  if (argument !== undefined && options.output !== undefined) {
    throw new CommandError('Name the output once: after the case, or with --output.', ExitCode.wrongCall);
  }
  const named = argument ?? options.output;
  if (named !== undefined) formatOf(named);
  const input = await readCase(path, options);
  warnOf(input);
  if (!input.scenario) return verdict(input);
  const output = named ?? defaultOutput(input);
  const numbered = options.renumber ? renumbered(input.scenario, path, besideCase(output, '.nodes.csv')) : undefined;
  const { scenario = input.scenario, companions: table = {}, lines = [] } = numbered ?? {};
  const diagnostics = [...input.diagnostics, ...(await writeCase(scenario, output, input, table))];
  const data = {
    status: 'converted',
    case: path,
    diagnostics,
    ...(numbered && { renumbered: numbered.changes }),
  };
  return withFiles({ exitCode: ExitCode.ok, lines: [...lines, ...wholeCaseLines(input, output)], data }, [
    output,
    ...Object.keys(table),
  ]);
}
