// What an editor's forms need. It is no part of the public API, and no run loads it.
export { entryRates, meanOf, tidy, timesOf } from './edits/demand/rates.js';
export { FORM_SCHEMA } from './generated/form-schema.js';
export type * from './json/member-schema.js';
export { lanesAnywhere, lanesAt, lanesAtEnd, lanesAtStart } from './network/freeway-lanes.js';
