// The defaults that the viewer shows. It is no part of the public API.
export { LEAST_BUDGET, USUAL_MAX_DELAY, usualBudget } from './options.js';
export { USUAL_CYCLES } from './timing/periods.js';
