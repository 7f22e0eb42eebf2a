import type { TurnName } from '@corsim/scenario';

/** A count sheet may put the direction first, as in NBL. */
const TURNS: [RegExp, TurnName][] = [
  [/^([nsew]b)?(l|lt|lefts?|leftturns?)$/, 'left'],
  [/^([nsew]b)?(t|th|thru|throughs?|straight)$/, 'through'],
  [/^([nsew]b)?(r|rt|rights?|rightturns?)$/, 'right'],
  [/^([nsew]b)?(d|diag|diagonal)$/, 'diagonal'],
  [/^([nsew]b)?(u|ut|uturns?)$/, 'uTurn'],
  [/^([nsew]b)?(l2|hardlefts?|sharplefts?)$/, 'hardLeft'],
  [/^([nsew]b)?(r2|hardrights?|sharprights?)$/, 'hardRight'],
  [/^([nsew]b)?(bearleft|slightleft|leftdiagonal)$/, 'leftDiagonal'],
  [/^([nsew]b)?(bearright|slightright|rightdiagonal)$/, 'rightDiagonal'],
];

/** `letters` are in lower case, without blanks or punctuation. */
export const turnNamed = (letters: string): TurnName | undefined =>
  TURNS.find(([pattern]) => pattern.test(letters))?.[1];
