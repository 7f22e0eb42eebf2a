import { ExitCode } from '../errors.js';
import { readCase } from '../files/read-case.js';
import { baseLines, countDiagnostics, fullListing } from '../terminal/diagnostics.js';
import { paragraphs } from '../terminal/text.js';
/** The outcome for a case that was read and taken no further. */
export function verdict({ path, scenario, diagnostics, alternative, imported = alternative?.imported }) {
  return {
    exitCode: scenario ? ExitCode.ok : ExitCode.badInput,
    lines: [`${path} ${scenario ? 'is valid' : 'is refused'}: ${countDiagnostics(diagnostics)}.`],
    data: {
      status: scenario ? 'checked' : 'refused',
      case: path,
      ...(alternative && { bases: alternative.bases }),
      diagnostics,
      ...(imported && { format: imported.format, notes: imported.notes }),
    },
  };
}
export async function check(path, options) {
  const input = await readCase(path, options);
  const outcome = verdict(input);
  return {
    ...outcome,
    lines: paragraphs(
      (input.alternative ?? input).imported?.account ?? [],
      baseLines(input),
      fullListing(input.diagnostics, path),
      outcome.lines,
    ),
  };
}
