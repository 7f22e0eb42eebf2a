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
  relaxation: 1.7,
  /** Fitted: seconds of time gap that a lane change must leave: by choice, from a lane that ends, and for an exit. */
  choiceTimeGap: 0.19,
  mergeTimeGap: 0.25,
  exitTimeGap: 0.33,
  /** Fitted: ft/s² that a change may force, when it is by choice and when the need for it first arises. */
  choiceRisk: 14.4,
  leastRisk: 8.4,
  /** Fitted: how far a gap allows for its leader stopping, from 0 (not at all) to 1. */
  leaderBrakingShare: 0.16,
  /** Fitted: ft/s² at which a driver slows to find a gap, for an exit and in a lane that ends, and to open one. */
  seekingDeceleration: 7.4,
  mergingDeceleration: 7.8,
  yieldingDeceleration: 5.2,
  /** Fitted: ft/s that a driver whose lane ends counts on gaining while it changes. */
  mergeGain: 23.8,
  /** Share of a vehicle's own length that takes time as it comes in from a street, from times on first ramp links. */
  timedArrivalShare: 0.5,
  /** Fitted: a driver who must change starts to slow for a gap with this many seconds left for each change. */
  seekingSeconds: 8.7,
  /** Before that, from this urgency on (a quarter of the way from the sign), it drops back by this many ft/s to look for one. */
  driftUrgency: 0.5,
  driftSpeed: 10,
  /** Fitted: ft/s below which it slows no further. CORSIM has a lane before an exit that averages 19 mph. */
  leastSeekingSpeed: 3.5,
  /** Fitted: ft/s below which every driver lets in a vehicle that has had to stop, so that none waits for ever. */
  crawlSpeed: 17.1,
  /** Seconds standing at a dead end after which even fast traffic stops to let a vehicle in. */
  strandedPatience: 45,
  /** Fitted: chance in a second, at the merge itself, of moving away from slow ramp traffic. */
  anticipation: 0.22,
  /** Fitted: seconds that each lane change before a near exit needs, when a lane is chosen at an entry. */
  entrySecondsPerChange: 2,
  /** A vehicle waits at an entry rather than come in below this share of the speed ahead. */
  entrySpeedShare: 0.9,
};
