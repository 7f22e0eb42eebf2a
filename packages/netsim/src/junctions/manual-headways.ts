// The Highway Capacity Manual's critical and follow-up headways.

export type Headways = readonly [critical: number, followUp: number];

/** The manual's, in seconds, where the main road has one, two, and three or more through lanes each way. */
export const BY_LANES = {
  majorLeft: [
    [4.1, 2.2],
    [4.1, 2.2],
    [5.3, 3.1],
  ],
  majorUTurn: [
    [6.9, 3.1],
    [6.4, 2.5],
    [5.6, 2.3],
  ],
  minorRight: [
    [6.2, 3.3],
    [6.9, 3.3],
    [7.1, 3.9],
  ],
  minorThrough: [
    [6.5, 4],
    [6.5, 4],
    [6.5, 4],
  ],
  minorLeft: [
    [7.1, 3.5],
    [7.5, 3.5],
    [6.4, 3.8],
  ],
  firstStage: [
    [6.1, 3.5],
    [6.5, 3.5],
    [7.3, 3.8],
  ],
  secondStage: [
    [6.1, 3.5],
    [6.5, 3.5],
    [6.7, 3.8],
  ],
} as const;
export const PERMITTED_LEFT: Headways = [4.5, 2.5];
/** What a truck adds, against one lane each way and against more. */
export const TRUCK_EXTRA: readonly Headways[] = [
  [1, 0.9],
  [2, 1],
];
/** What a minor left saves at a T. */
export const T_CREDIT = 0.7;
/** What a yield sign saves. With it, a turn into one lane has about the headways of a roundabout's entry. */
export const YIELD_CREDIT: Headways = [1.2, 0.7];

/** On four lanes, a U-turn round a median of fewer feet than this needs the headways that it has on two. */
export const WIDE_MEDIAN = 21;
