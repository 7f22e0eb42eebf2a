// What the other packages share about the model. It is no part of the public API, and loads none of the checks.
export { STREET_BEHAVIOUR } from './defaults/behaviour.js';
export * from './diagnostics/wording.js';
export * from './encoding.js';
export { jsonValueOf } from './json/parse-json.js';
export * from './json/paths.js';
export * from './lists.js';
export { bearingsByName, StreetMap } from './network/bearings.js';
export * from './network/channels.js';
export * from './network/conflicts.js';
export {
  closedSecondsOf,
  crossingKind,
  gatesOf,
  REOPENING_SECONDS,
  trainLengthOf,
  warningOf,
} from './network/crossings.js';
export * from './network/crosswalks.js';
export * from './network/driveways.js';
export { FLEETS } from './network/fleets.js';
export * from './network/freeway-lanes.js';
export * from './network/links.js';
export * from './network/medians.js';
export * from './network/nodes.js';
export * from './network/preemption.js';
export * from './network/pretimed-stages.js';
export * from './network/priority.js';
export * from './network/rings.js';
export * from './network/services.js';
export * from './network/split-plan.js';
export * from './network/rail.js';
export * from './network/roundabouts.js';
export * from './network/plaza-layout.js';
export * from './network/street-lanes.js';
export * from './network/tolls.js';
export * from './network/turns.js';
export { noticesOf } from './notices.js';
export * from './signals/nema-plan.js';
export { columnLetters } from './column-letters.js';
