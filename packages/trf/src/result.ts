import type { CheckResult } from '@corsim/scenario';
import type { TrfFile } from './records/trf-file.js';

export interface ScenarioResult extends CheckResult {
  /** The records, if the input was a .trf file. */
  file?: TrfFile;
}
