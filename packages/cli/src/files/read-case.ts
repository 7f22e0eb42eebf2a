import { LIMITS } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import type { ScenarioResult } from '@corsim/trf';
import { readBytes } from './read-bytes.js';
import type { DrivingOptions } from '../driving-option.js';

export interface Case extends ScenarioResult {
  /** As the user typed it. */
  path: string;
}

export const readCaseBytes = (path: string): Uint8Array => readBytes(path, LIMITS.fileBytes);

export function readCase(path: string, { driving }: DrivingOptions = {}, bytes = readCaseBytes(path)): Case {
  return { path, ...readScenario(bytes, { fileName: path, driving }) };
}
