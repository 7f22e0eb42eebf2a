export * from '@corsim/scenario';
export { plainText } from '@corsim/scenario/internal';
export { type ReadOptions, readScenario } from './read-scenario.js';
export { type RecordChanges, updateRecord } from './records/encode.js';
export type { RecordKind, RecordValues, TrfLine, TrfRecord } from './records/record.js';
export { inputListing, parseTrf, type TrfFile, writeTrf, writeTrfBytes } from './records/trf-file.js';
export type { ScenarioResult } from './result.js';
export { channelCodes } from './write/channel-codes.js';
export { scenarioToTrf, type TrfResult } from './write/scenario-to-trf.js';
