import { plainText } from '../encoding.js';

const HEAD_BYTES = 1024;

/** Whether a file is meant as an alternative, well formed or not. No object of a scenario has either of these members. */
export function isAlternative(content: string | Uint8Array): boolean {
  // A byte order mark in UTF-8 reads as three letters if the head ends within a character.
  const isJson = /^(\xef\xbb\xbf)?\s*\{/.test(plainText(content.slice(0, HEAD_BYTES)));
  return isJson && /[{,]\s*"(base|edits)"\s*:/.test(plainText(content));
}
