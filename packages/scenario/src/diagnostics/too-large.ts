import { LIMITS } from '../limits.js';
import type { Diagnostic } from './diagnostic.js';
import { diagnose } from './reporter.js';

/** Not `toLocaleString`, whose first call loads the locale's data. */
const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** @param subject Goes before "more than", and `unit` after the limit. */
export const pastLimit = (subject: string, limit: keyof typeof LIMITS, unit: string): string =>
  `${subject} more than ${withCommas(LIMITS[limit])} ${unit}, which is the limit.`;

export const fileTooLarge = (limit: keyof typeof LIMITS, unit: string): Diagnostic =>
  diagnose('tooLarge', {}, pastLimit('The file has', limit, unit), 'Check that it is the file that you meant.');
