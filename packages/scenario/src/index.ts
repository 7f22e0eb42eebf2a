export type * from './model/assignment.js';
export type * from './model/common.js';
export type * from './model/control.js';
export type * from './model/crossings.js';
export type * from './model/drawing.js';
export type * from './model/freeways.js';
export type * from './model/priority.js';
export type * from './model/rail.js';
export type * from './model/roundabout.js';
export type * from './model/run.js';
export type * from './model/scenario.js';
export type * from './model/streets.js';
export type * from './model/tolls.js';
export type * from './model/transit.js';
export type * from './model/turns.js';
export type * from './model/input.js';
export type { Alternative } from './alternatives/alternative.js';
export { isAlternative } from './alternatives/is-alternative.js';
export {
  type AlternativeOptions,
  type AlternativeResult,
  type BaseCase,
  type CaseSource,
  readAlternative,
} from './alternatives/read-alternative.js';
export { defaultScenario } from './defaults/complete.js';
export { type Diagnostic, formatDiagnostic } from './diagnostics/diagnostic.js';
export { applyEdits, type EditResult } from './edits/apply-edits.js';
export type * from './edits/edit.js';
export { type Renumbering, renumberNodes } from './edits/renumber.js';
export { withDriving } from './edits/with-driving.js';
export { type CheckOptions, checkScenario, readScenarioJson } from './json/read-json.js';
export { LIMITS } from './limits.js';
export { type PhaseTimes, phaseTimes } from './network/split-plan.js';
export { type RatesResult, readRates } from './read-rates.js';
export type { CheckResult } from './result.js';
