import { formatDiagnostic, renumberNodes } from '@corsim/scenario';
import { counted } from '@corsim/scenario/internal';
import { csvRow } from '@corsim/txd/internal';
import { CommandError } from '../errors.js';
function nodeTable(changes) {
  const rows = changes.map(({ was, id, kind, name }) => [was, id, kind, name]);
  return [['Was', 'Node', 'Kind', 'Name'], ...rows].map((row) => `${csvRow(row)}\r\n`).join('');
}
/** What `--renumber` does. */
export function renumbered(given, path, tablePath) {
  const { scenario, changes, diagnostics } = renumberNodes(given);
  if (!scenario) throw new CommandError(diagnostics.map((each) => formatDiagnostic(each, path)).join('\n'));
  const companions = changes.length > 0 ? { [tablePath]: nodeTable(changes) } : {};
  return { scenario, changes, companions, lines: [`Renumbered ${counted(changes.length, 'node')}.`] };
}
