/**
 * Every constant of the freeway model that CORSIM does not document. Those marked "fitted" were fitted together, by
 * `tools/calibration`, to the link speeds, volumes, flows by lane and lane changes of one real run.
 */
export const FITTED = {
  /** ft/s² at which a driver sheds speed above the desired one, as on a slower link. */
  coastingDeceleration: 5,
  /** Fitted: share of the normal deceleration with which a driver plans a stop, as at the end of a lane. */
  laneEndBraking: 1.2,
  /** Fitted: ft/s² at which a driver who is too close, but not closing, drops back. */
  relaxation: 6.76,
  /** Fitted: seconds of time gap that a lane change must leave, when it is by choice and when it is needed. */
  choiceTimeGap: 0.33,
  neededTimeGap: 0.14,
  /** Fitted: ft/s² that a change may force, when it is by choice and when the need for it first arises. */
  choiceRisk: 13.82,
  leastRisk: 8.05,
  /** Fitted: how far a gap allows for its leader stopping, from 0 (not at all) to 1. */
  leaderBrakingShare: 0.13,
  /** Fitted: scales the chance of looking for a faster lane. */
  restlessness: 1.4,
  /** Fitted: ft/s² at which a driver slows to find a gap, and to open one. */
  seekingDeceleration: 7.76,

  yieldingDeceleration: 4.1,

  /** Fitted: a driver who must change starts to slow for a gap with this many seconds left for each change. */
  seekingSeconds: 9.22,
  /** Fitted: ft/s below which it slows no further. CORSIM has a lane before an exit that averages 19 mph. */
  leastSeekingSpeed: 3.51,
  /** ft/s below which every driver lets in a vehicle that has had to stop, so that none waits for ever. */
  crawlSpeed: 20,
  /** Seconds standing at a dead end after which even fast traffic stops to let a vehicle in. */
  strandedPatience: 45,
  /** Fitted: chance in a second, at the merge itself, of moving away from slow ramp traffic. */
  anticipation: 0.83,
  /** Fitted: seconds that each lane change before a near exit needs, when a lane is chosen at an entry. */
  entrySecondsPerChange: 2.64,
  /** A vehicle waits at an entry rather than come in below this share of the speed ahead. */
  entrySpeedShare: 0.9,
};
