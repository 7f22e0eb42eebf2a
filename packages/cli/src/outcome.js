import { noticesOf } from '@corsim/scenario/internal';
import { hidePasswords, list, paragraphs } from './terminal/text.js';
export function withFiles({ exitCode, lines, data }, files) {
  return {
    exitCode,
    lines: paragraphs(lines, files.length > 0 ? [`Wrote ${list(files)}.`] : []),
    data: { ...data, files },
  };
}
/** Whatever gives results gives the notices of their cases too. */
export function withNotices(outcome, ...scenarios) {
  const notices = noticesOf(...scenarios);
  if (notices.length === 0) return outcome;
  const lines = notices.map((text) => `Notice: ${text}`);
  return { ...outcome, lines: paragraphs(outcome.lines, lines), data: { ...outcome.data, notices } };
}
export function failed(message, exitCode) {
  return { exitCode, lines: [], data: { status: 'failed', message: hidePasswords(message) } };
}
