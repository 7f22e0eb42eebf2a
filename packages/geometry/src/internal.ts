// What the viewer needs beyond the public API.
export { angleOn, MERGE_TAPER, mergeOffset, pathRound, poseOn, SPLITTER_LENGTH, trackRadius } from './circles.js';
