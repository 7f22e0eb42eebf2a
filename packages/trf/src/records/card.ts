import { encodeText } from '@corsim/scenario/internal';

export const CARD_WIDTH = 80;

/** Stands in the columns that a character's second and later bytes take. */
const FILLER = '\0';

/** A line with nothing but numbers and channelization codes. */
export const ONLY_DATA = /^[\d\sDTdt.+-]+$/;

const NOT_ASCII = /[\x80-\uffff]/;
const ENDS_IN_TYPE = /^[^]{79}\d/;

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
  if (!NOT_ASCII.test(text)) return text.padEnd(CARD_WIDTH);
  // Mail and web pages turn runs of blanks into no-break spaces.
  if (ONLY_DATA.test(text)) return text.replaceAll('\u00a0', ' ').padEnd(CARD_WIDTH);
  if (ENDS_IN_TYPE.test(text)) return text;
  const head = text.slice(0, 2 * CARD_WIDTH);
  // An accent may be stored apart from its letter, and still takes no column on the screen.
  const aligned = [widenToBytes(head), head.normalize()].find((card) => ENDS_IN_TYPE.test(card));
  return aligned === undefined ? text.padEnd(CARD_WIDTH) : aligned + text.slice(head.length);
}
