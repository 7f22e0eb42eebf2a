// What @corsim/analysis and @corsim/optimize share with validation, so that each quantity has one definition. It is no part of the public API.
export { cycleOf, isControlled, USUAL_CYCLE_SECONDS } from './approaches/controls.js';
export { servedDelay } from './approaches/delay.js';
export { NoFieldTable } from './field/field-data.js';
export { laneGroupsOn, lanesServing } from './approaches/lane-groups.js';
export { estimate, type Estimate, momentsOf } from './estimate.js';
export { clamp, mean, percentile } from './lists.js';
export { counting, replicationsOf } from './validation/validate.js';
export { personDelay } from './person-delay.js';
export { upstreamOf } from './validation/gauging.js';
export { isStreet, movementTo, Roads } from './validation/roads.js';
export { LaneTally, Stage, StageTally } from './runs/survey/stop-line-watcher.js';
export { takeTurns } from './runs/pool.js';
export { readTrace, type Trace } from './runs/trace.js';
export { replicateAlone } from './runs/runner.js';
