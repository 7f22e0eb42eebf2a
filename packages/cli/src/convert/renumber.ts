import { formatDiagnostic, type Renumbering, renumberNodes, type Scenario } from '@corsim/scenario';
import { counted } from '@corsim/scenario/internal';
import { csvRow } from '@corsim/txd/internal';
import { CommandError } from '../errors.js';

interface Renumbered {
  scenario: Scenario;
  changes: Renumbering['changes'];
  /** The table of the changes, by its path, if there are any. */
  companions: Record<string, string>;
  lines: string[];
}

function nodeTable(changes: Renumbering['changes']): string {
  const rows = changes.map(({ was, id, kind, name }) => [was, id, kind, name]);
  return [['Was', 'Node', 'Kind', 'Name'], ...rows].map((row) => `${csvRow(row)}\r\n`).join('');
}

/** What `--renumber` does. */
export function renumbered(given: Scenario, path: string, tablePath: string): Renumbered {
  const { scenario, changes, diagnostics } = renumberNodes(given);
  if (!scenario) throw new CommandError(diagnostics.map((each) => formatDiagnostic(each, path)).join('\n'));
  const companions = changes.length > 0 ? { [tablePath]: nodeTable(changes) } : {};
  return { scenario, changes, companions, lines: [`Renumbered ${counted(changes.length, 'node')}.`] };
}
