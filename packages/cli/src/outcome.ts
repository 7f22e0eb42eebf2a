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
      | 'converted'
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

export function failed(message: string, exitCode: number): Outcome {
  return { exitCode, lines: [], data: { status: 'failed', message: hidePasswords(message) } };
}
