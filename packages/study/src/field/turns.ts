import type { Movement } from '@corsim/scenario';

/** What a count sheet calls a turn. A model has no U-turn of its own. */
export type Turn = Movement | 'uTurn';

/** A count sheet may put the direction first, as in NBL. */
const TURNS: [RegExp, Turn][] = [
  [/^([nsew]b)?(l|lt|lefts?|leftturns?)$/, 'left'],
  [/^([nsew]b)?(t|th|thru|throughs?|straight)$/, 'through'],
  [/^([nsew]b)?(r|rt|rights?|rightturns?)$/, 'right'],
  [/^([nsew]b)?(d|diag|diagonal)$/, 'diagonal'],
  [/^([nsew]b)?(u|ut|uturns?)$/, 'uTurn'],
];

/** `letters` are in lower case, without blanks or punctuation. */
export const turnNamed = (letters: string): Turn | undefined => TURNS.find(([pattern]) => pattern.test(letters))?.[1];
