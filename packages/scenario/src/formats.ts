// What a reader or a writer of another file format needs: the defaults, the checks and their messages. It is no part of
// the public API.
export { editsBetween } from './alternatives/edits-between.js';
export { checkAll } from './checks/check-all.js';
export { Checker, type Member, type Origin } from './checks/checker.js';
export { FREEWAY_BEHAVIOUR, STREET_BEHAVIOUR } from './defaults/behaviour.js';
export { completeScenario } from './defaults/complete.js';
export { fill } from './defaults/fill.js';
export * from './defaults/values.js';
export * from './defaults/vehicles.js';
export { type MessageName, MESSAGES } from './diagnostics/messages.js';
export { diagnose, type Place, Reporter, subjectOf } from './diagnostics/reporter.js';
export { fileTooLarge, pastLimit } from './diagnostics/too-large.js';
export { makeEdits } from './edits/apply-edits.js';
export { Draft } from './edits/draft.js';
export { editedJson, laidOut } from './edits/json-text.js';
export { cloned, isEqual, sharing } from './edits/sharing.js';
export { setDriving } from './edits/with-driving.js';
export { checkUnfinished } from './json/check-unfinished.js';
export { checkDrivingOption } from './json/read-json.js';
export { unusualValues } from './json/unusual-values.js';
export { isRange, USUAL_RANGES } from './json/usual-ranges.js';
export { violationsOf } from './json/validate.js';
export { explainMistypes } from './mistypes/explain.js';
export { type Mention, type Slot, slotIn } from './mistypes/mention.js';
export { byLine, resultOf } from './result.js';
