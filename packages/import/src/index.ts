export type { ImportFormat, ImportNote, ImportResult, SourceFile, SourcePlace } from './account.js';
export { accountLines, accountSummary, formatNote } from './account-text.js';
export { applyCounts, type CountOptions, type CountRow, countsAsFieldData, type FieldCounts } from './counts/index.js';
export { FORMAT_NAMES, formatOf, HEAD_BYTES } from './formats.js';
export { importFiles, type ImportOptions } from './import-files.js';
export type { MapBox, OsmOptions, RoadClass } from './osm/options.js';
export type { UtdfOptions } from './utdf/index.js';
export { timingAsUtdf, type UtdfTiming } from './utdf/write/index.js';
