import { existsSync } from 'node:fs';
import { formatDiagnostic, type Renumbering, renumberNodes, type Scenario } from '@corsim/scenario';
import { counted } from '@corsim/scenario/internal';
import { csvRow } from '@corsim/txd/internal';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readCase } from '../files/read-case.js';
import type { Case } from '../files/read-case.js';
import { formatOf, writeCase } from '../files/write-case.js';
import { withFiles } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import { warnOf } from '../terminal/diagnostics.js';
import { verdict } from '../check/check.js';
import type { DrivingOptions } from '../driving-option.js';

export interface ConvertOptions extends DrivingOptions {
  output?: string;
  renumber?: boolean;
}

/** A file of that name is likely to be the original, with comments that the conversion would lose. */
function defaultOutput({ path, file }: Case): string {
  const output = besideCase(path, file ? '.json' : '.trf');
  if (!existsSync(output)) return output;
  throw new CommandError(`${output} already exists. To replace it, name it after the case.`, ExitCode.wrongCall);
}

function renumbered(scenario: Scenario, path: string): Renumbering {
  const result = renumberNodes(scenario);
  if (result.scenario) return result;
  throw new CommandError(result.diagnostics.map((each) => formatDiagnostic(each, path)).join('\n'));
}

function nodeTable(changes: Renumbering['changes']): string {
  const rows = changes.map(({ was, id, kind, name }) => [was, id, kind, name]);
  return [['Was', 'Node', 'Kind', 'Name'], ...rows].map((row) => `${csvRow(row)}\r\n`).join('');
}

export async function convert(path: string, argument: string | undefined, options: ConvertOptions): Promise<Outcome> {
  if (argument !== undefined && options.output !== undefined) {
    throw new CommandError('Name the output once: after the case, or with --output.', ExitCode.wrongCall);
  }
  const named = argument ?? options.output;
  if (named !== undefined) formatOf(named);

  const input = readCase(path, options);
  warnOf(input);
  if (!input.scenario) return verdict(input);

  const output = named ?? defaultOutput(input);
  const { scenario, changes } = options.renumber ? renumbered(input.scenario, path) : { ...input, changes: [] };
  const table = changes.length > 0 ? { [besideCase(output, '.nodes.csv')]: nodeTable(changes) } : {};
  const diagnostics = [...input.diagnostics, ...(await writeCase(scenario!, output, input, table))];
  const lines = options.renumber ? [`Renumbered ${counted(changes.length, 'node')}.`] : [];
  const data = {
    status: 'converted',
    case: path,
    diagnostics,
    ...(options.renumber && { renumbered: changes }),
  } as const;
  return withFiles({ exitCode: ExitCode.ok, lines, data }, [output, ...Object.keys(table)]);
}
