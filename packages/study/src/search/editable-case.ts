import { formatDiagnostic, type Diagnostic, type Scenario } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { CalibrationError } from '../validation/thresholds.js';
import { editJson } from './edit-json.js';
import { editTrf } from './edit-trf.js';
import type { Edit } from './settings.js';

export interface Variant {
  /** A .trf file or scenario JSON, as the case is. */
  bytes: Uint8Array;
  scenario: Scenario;
}

function refuse(diagnostics: readonly Diagnostic[]): never {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new CalibrationError(errors.map((error) => formatDiagnostic(error, 'case')).join('\n'));
}

/** Each variant is written and read back, so what is simulated is exactly what its file says, with the defaults that follow. */
export class EditableCase {
  readonly original: Variant;
  private readonly edit: typeof editTrf;

  /** @throws CalibrationError if the case has errors. */
  constructor(source: string | Uint8Array) {
    const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
    const { scenario, diagnostics, file } = readScenario(bytes);
    this.original = { bytes, scenario: scenario ?? refuse(diagnostics) };
    this.edit = file ? editTrf : editJson;
  }

  with(edits: readonly Edit[]): Variant {
    if (edits.length === 0) return this.original;
    const bytes = this.edit(this.original.bytes, edits);
    const { scenario, diagnostics } = readScenario(bytes);
    return { bytes, scenario: scenario ?? refuse(diagnostics) };
  }
}
