/**
 * Every constant of the freeway model that CORSIM does not document. Those marked "fitted" were fitted together, by
 * `tools/calibration`, to the link speeds, volumes, flows by lane and lane changes of one real run.
 */
export const FITTED = {
  /** ft/s² at which a driver sheds speed above the desired one, as on a slower link. */
  coastingDeceleration: 5,
  /** Fitted: share of the normal deceleration with which a driver plans a stop, as at the end of a lane. */
  laneEndBraking: 0.95,
  /** Fitted: ft/s² at which a driver who is too close, but not closing, drops back. */
  relaxation: 1.3,
  /** Fitted: seconds of time gap that a lane change must leave: by choice, from a lane that ends, and for an exit. */
  choiceTimeGap: 0.5,
  mergeTimeGap: 0.12,
  exitTimeGap: 0.2,
  /** Fitted: ft/s² that a change may force, when it is by choice and when the need for it first arises. */
  choiceRisk: 15,
  leastRisk: 10,
  /** Fitted: how far a gap allows for its leader stopping, from 0 (not at all) to 1. */
  leaderBrakingShare: 0.15,
  /** Fitted: ft/s² at which a driver slows to find a gap, for an exit and in a lane that ends, and to open one. */
  seekingDeceleration: 10,
  mergingDeceleration: 9,
  yieldingDeceleration: 8,
  /** Fitted: ft/s that a driver whose lane ends counts on gaining while it changes. */
  mergeGain: 17,
  /** Share of a vehicle's own length that takes time as it comes in from a street, from times on first ramp links. */
  timedArrivalShare: 0.5,
  /** Fitted: a driver who must change starts to slow for a gap with this many seconds left for each change. */
  seekingSeconds: 10,
  /** Before that, from this share of the way from the sign, it drops back by this many ft/s to look for one. */
  driftFrom: 0.25,
  driftSpeed: 10,
  /** Fitted: ft/s below which it slows no further. CORSIM has a lane before an exit that averages 19 mph. */
  leastSeekingSpeed: 5,
  /** ft/s below which a vehicle is at a crawl. */
  crawlSpeed: 15,
  /** Fitted: ft/s below which traffic is a queue, in which all take turns, and above which only the cooperative make way. */
  queuingSpeed: 40,
  flowingSpeed: 57,
  /** Fitted: share of the way from the sign at which the boldest driver claims its turn in a queue. */
  lateMerging: 0.8,
  /** Fitted: seconds kept behind a vehicle in the next lane when taking turns, and the most ft/s given up to get there. */
  zipTimeGap: 0.5,
  fallBackSpeed: 3.5,
  /** Seconds standing at a dead end after which even fast traffic stops to let a vehicle in. */
  strandedPatience: 45,
  /** Fitted: chance in a second, at the merge itself, of moving away from slow ramp traffic. */
  anticipation: 0.32,
  /** Fitted: seconds that each lane change before a near exit needs, when a lane is chosen at an entry. */
  entrySecondsPerChange: 1.8,
  /** A vehicle waits at an entry rather than come in below this share of the speed ahead. */
  entrySpeedShare: 0.9,
};
