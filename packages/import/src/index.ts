export type { ImportFormat, ImportNote, ImportResult, SourceFile, SourcePlace } from './account.js';
export { accountLines, accountSummary, formatNote } from './account-text.js';
export type { CountOptions } from './counts/options.js';
export { FORMAT_NAMES, formatOf, HEAD_BYTES } from './formats.js';
export { importFiles, type ImportOptions } from './import-files.js';
export type { MapBox, OsmOptions, RoadClass } from './osm/options.js';
export type { UtdfOptions } from './utdf/index.js';
