import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import type { ScenarioResult } from '@corsim/trf';
import { withFile } from '../errors.js';

export interface Case extends ScenarioResult {
  /** As the user typed it. */
  path: string;
}

export function readCase(path: string): Case {
  const bytes = withFile('read', path, () => readFileSync(path));
  return { path, ...readScenario(bytes, { fileName: path }) };
}
