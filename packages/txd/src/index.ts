export type * from './description.js';
export type * from './layout.js';
export type * from './notices.js';
export type * from './sink.js';
export type * from './surveillance.js';
export * from './totals.js';
