// Bits of a vehicle's `flags` on the freeways.

/** In its last move it felt like looking for a faster lane. */
export const IS_RESTLESS = 1;
/** It has been in an HOV lane, and so reacts to its exit at the HOV sign. */
export const USES_HOV_LANES = 2;
/** The lane for which it last signalled is on its left. */
export const WANTS_LEFT = 4;
/** It has been in a queue, and has yet to get back up to speed. */
export const WAS_QUEUED = 8;
/** It has stood for too long in want of a lane for its exit, and waits for none again. */
export const GAVE_UP_EXIT = 16;
/** A lane change has left it close behind another, and it keeps only its `tolerance` of the usual gap. */
export const IS_SETTLING = 32;
/** It is making for its lanes at a toll plaza or a weigh station, and does not choose to move right, or left. */
export const KEEPS_LEFT = 64;
export const KEEPS_RIGHT = 128;
