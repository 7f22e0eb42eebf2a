import type { Scenario } from '@corsim/scenario';
import { noticesOf } from '@corsim/scenario/internal';
import { hidePasswords, list, paragraphs } from './terminal/text.js';

/** What a command has to say when it ends. */
export interface Outcome {
  exitCode: number;
  /** For people. */
  lines: string[];
  /** For programs, under --json. A `message` says why the command failed, and goes to stderr as well. */
  data: {
    status:
      | 'simulated'
      | 'assigned'
      | 'checked'
      | 'validated'
      | 'calibrated'
      | 'optimized'
      | 'converted'
      | 'imported'
      | 'configured'
      | 'listed'
      | 'serving'
      | 'refused'
      | 'failed';
    message?: string;
    [field: string]: unknown;
  };
}

export function withFiles({ exitCode, lines, data }: Outcome, files: string[]): Outcome {
  return {
    exitCode,
    lines: paragraphs(lines, files.length > 0 ? [`Wrote ${list(files)}.`] : []),
    data: { ...data, files },
  };
}

/** Whatever gives results gives the notices of their cases too. */
export function withNotices(outcome: Outcome, ...scenarios: Scenario[]): Outcome {
  const notices = noticesOf(...scenarios);
  if (notices.length === 0) return outcome;
  const lines = notices.map((text) => `Notice: ${text}`);
  return { ...outcome, lines: paragraphs(outcome.lines, lines), data: { ...outcome.data, notices } };
}

export function failed(message: string, exitCode: number): Outcome {
  return { exitCode, lines: [], data: { status: 'failed', message: hidePasswords(message) } };
}
