// Bits of a vehicle's `flags` on the streets. All are cleared when it comes onto a new link.

/** It has stopped on this link. */
export const HAS_STOPPED = 1;
/** It has come to rest at the stop line, at `waitingSince`. */
export const AT_LINE = 2;
/** It was standing when its green began. */
export const SAW_GREEN = 4;
/** It turns left without a gap: ahead of the opposing queue, or just after the amber. */
export const TURNS_ANYWAY = 8;
/** Its delay from pedestrians has been drawn. */
export const MET_PEDESTRIANS = 16;
/** It has decided to enter an intersection that it cannot clear. */
export const ENTERS_BOX = 32;
/** It is a bus that will stop at a station on this link, and one that is dwelling there. */
export const WILL_DWELL = 64;
export const DWELLING = 128;
/** It could not reach a lane for its turn and makes the turn from where it is. */
export const TURNS_FROM_ANY_LANE = 256;
/** It has stood to let a lane changer in, or has itself stood for long, and will let no other in. */
export const HAS_LET_IN = 512;
/** It is leaving a gridlock, and edges past the rear of a vehicle that has gone another way. */
export const EDGES_PAST = 1024;
/** It has let a whole green go by in starting up, and loses no time at the next. */
export const IS_ALERT = 2048;
/** Its time to leave an all-way stop has been settled, and is `heldUntil`. */
export const HAS_TURN = 4096;
/** It is a train or a tram. This one is set again on each link. */
export const IS_TRAIN = 1 << 15;
/** It is a train that has a phase of its own at the next line, and goes on no other. */
export const HAS_OWN_PHASE = 1 << 16;
/** It will turn into a driveway on this link. */
export const TURNS_OFF = 1 << 19;
/** It has asked to be let into a lane from a driveway or a median. */
export const ASKS_FROM_SIDE = 1 << 20;
/** It is a bus whose lane has the green of a queue-jump phase. */
export const JUMPS_QUEUE = 1 << 14;
/** It has lost a whole green to a full lane beyond the node, and keeps its claim to that lane through the red. */
export const KEEPS_CLAIM = 1 << 24;
