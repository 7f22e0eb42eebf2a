// What the command and the viewer share, so that they make the same studies. It is no part of the public API.
export { usualNoBuild } from './impact/impact.js';
export { TURN_LABELS } from './impact/labels.js';
export { USUAL_THRESHOLDS } from './impact/thresholds.js';
export { LEVELS, limitsOf } from './levels.js';
export { retimingVerdict, STAGE_WORDS } from './retiming/verdict.js';
export { assessRuns } from './studies/assess-runs.js';
export { asksForSimulation, comparedRole, COMPARISON_TITLE, ownTitle, readyToRun } from './studies/cases.js';
export { glanceAt } from './studies/glance.js';
export type * from './studies/glance.js';
export type { Times } from './surveyed.js';
export { colourOf } from './wording.js';
export { boundsOf, rankOf } from './impact/labels.js';
export { bandsThrough, overlapOf } from './retiming/bands.js';
