// What the viewer and the reports need beyond the public API.
export { angleOn, MERGE_TAPER, mergeOffset, pathRound, poseOn, SPLITTER_LENGTH, trackRadius } from './circles.js';
export { type Bound, boundOf, namedBound, nameFromStreets, streetOf } from './street-names.js';
export { curveOf, evenly } from './curves.js';
export { centreLine, distance } from './path.js';
export * from './plane.js';
export { misfitsOf, nameByAngle } from './turn-names.js';
export { rebuildNetwork } from './network.js';
export { Groundwork } from './reshape.js';
