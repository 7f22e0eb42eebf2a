// What another format needs in order to be translated into records. It is no part of the public API.
export { editUnfinishedTrf, readUnfinishedTrf } from './edit/unfinished.js';
export { trfEncodingOf } from './write/encoding.js';
export { column, Deck, type Decks, fileText, modelsOf } from './write/deck.js';
export { writeCalibration } from './write/write-calibration.js';
export { trailerLines } from './write/write-global.js';
export { startsAsCase } from './starts-as-case.js';
