// What @corsim/analysis shares with validation, so that each quantity has one definition. It is no part of the public API.
export { cycleOf, isControlled, USUAL_CYCLE_SECONDS } from './approaches/controls.js';
export { servedDelay } from './approaches/delay.js';
export { laneGroupsOn } from './approaches/lane-groups.js';
export { percentile } from './lists.js';
export { NoFieldTable } from './field/field-data.js';
