import { encodeText } from './encoding.js';

export const CARD_WIDTH = 80;

/** Stands in the columns that a character's second and later bytes take. */
const FILLER = '\0';

const NOT_ASCII = /[\x80-\uffff]/;

/** One column for each byte of UTF-8, which is how CORSIM counts. */
export function widenToBytes(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) => character.padEnd(encodeText(character, 'utf-8').length, FILLER));
}

export const withoutFiller = (text: string): string => text.replaceAll(FILLER, '');

/**
 * A line by columns, at least 80 of them. A line with an accented name may have been aligned by characters, in an
 * editor, or by bytes, for CORSIM: the record type shows which.
 */
export function cardOf(text: string): string {
  if (NOT_ASCII.test(text) && !/^.{79}\d/.test(text)) {
    const widened = widenToBytes(text);
    if (/^.{79}\d/.test(widened)) return widened;
  }
  return text.padEnd(CARD_WIDTH);
}
