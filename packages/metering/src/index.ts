export * from './strategies.js';
export type * from './strategy.js';
