import { decodeText } from '@corsim/scenario/internal';

const HEAD_BYTES = 1 << 16;

export const RUN_CONTROL_LINE = /^[ \d-]{77} [ 0]2/m;

/** Whether a file plainly is a .trf or scenario JSON, so that no importer need be loaded to say what it is. */
export function startsAsCase(content: string | Uint8Array): boolean {
  const head = typeof content === 'string' ? content.slice(0, HEAD_BYTES) : content.subarray(0, HEAD_BYTES);
  // A byte order mark in UTF-8 reads as three letters if the head ends within a character.
  const { text } = decodeText(head);
  return /^(\xef\xbb\xbf)?\s*\{/.test(text) || RUN_CONTROL_LINE.test(text);
}
