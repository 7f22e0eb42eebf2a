import { LIMITS, readScenario } from '@corsim/trf';
import type { ScenarioResult } from '@corsim/trf';
import { readBytes } from './read-bytes.js';

export interface Case extends ScenarioResult {
  /** As the user typed it. */
  path: string;
}

export function readCase(path: string): Case {
  const bytes = readBytes(path, LIMITS.fileBytes);
  return { path, ...readScenario(bytes, { fileName: path }) };
}
