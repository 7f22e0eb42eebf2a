export { SHOULDER } from './joins.js';
export { curbsOf, type Arm, type Junction } from './junctions.js';
export { edgeAt, LANE_WIDTH, laneOffset, middleAt, widthAt, type CrossSection, type Lane } from './lanes.js';
export { boundsOf, buildNetwork, locate, placeInLane, placeOn, roadAt, type Bounds, type Network } from './network.js';
export { beside, clamp, distance, newPose, sample, towards, turnPath, type Path, type Pose } from './path.js';
export { planOf, salvagePlan, type FreewaySketch, type Plan, type StreetSketch } from './plan.js';
export { isBoundary, keyOf, labelOf, type Connection, type Road } from './roads.js';
export { routeBetween, throughRoute } from './routes.js';
export { findPlace, findPlaces } from './search.js';
