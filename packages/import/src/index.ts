export type { ImportFormat, ImportNote, ImportResult, SourceFile, SourcePlace } from './account.js';
