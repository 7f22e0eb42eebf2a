export { applyCounts } from './apply-counts.js';
export { type CountRow, countsAsFieldData, type FieldCounts } from './field-counts.js';
export type { CountOptions } from './options.js';
export { isCounts } from './read/read-counts.js';
