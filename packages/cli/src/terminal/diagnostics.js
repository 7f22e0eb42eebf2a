import { formatDiagnostic } from '@corsim/scenario';
import { number, plural, printLines } from './text.js';
/** How many messages of one number a short listing shows. */
const SHOWN = { error: 10, warning: 2 };
export function countDiagnostics(diagnostics) {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return `${plural(errors, 'error')}, ${plural(diagnostics.length - errors, 'warning')}`;
}
/** The first few messages of each number, with errors last, where they will be seen. */
function shortListing(diagnostics, path) {
  const lines = [];
  for (const severity of ['warning', 'error']) {
    const messages = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    for (const code of new Set(messages.map((message) => message.code))) {
      const alike = messages.filter((message) => message.code === code);
      const shown = alike.length === SHOWN[severity] + 1 ? alike : alike.slice(0, SHOWN[severity]);
      lines.push(...shown.map((message) => formatDiagnostic(message, path)));
      const hidden = alike.length - shown.length;
      if (hidden > 0)
        lines.push(`... and ${number(hidden)} more of ${severity} ${code}. \`corsim check\` lists them all.`);
    }
  }
  return lines;
}
export function fullListing(diagnostics, path) {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, path));
}
export const baseLines = ({ path, alternative }) =>
  alternative?.bases.length ? [`${path} is an alternative to ${alternative.bases.join(', which is one to ')}.`] : [];
/** Shows the short listing on stderr, ahead of whatever the command goes on to print. */
export function warnOf({ diagnostics, path, scenario, alternative, imported = alternative?.imported }) {
  if (imported && scenario) printLines(process.stderr, [imported.remark, '']);
  if (diagnostics.length > 0) printLines(process.stderr, [...shortListing(diagnostics, path), '']);
}
