export { optimize } from './optimize.js';
export { type Lock, OptimizeError, type OptimizeOptions, type Route } from './options.js';
export type * from './result.js';
