/** Every constant of the freeway model that CORSIM does not document. docs/validation.md says how they were fitted. */
export const FITTED = {
  /** ft/s² at which a driver sheds speed above the desired one, as on a slower link. */
  coastingDeceleration: 5,
  /** Share of the normal deceleration with which a driver plans to stop at the end of a lane. */
  laneEndBraking: 1,
  /** Seconds of time gap that a lane change must leave: by choice, when first needed, and at the last moment. */
  choiceTimeGap: 0.7,
  neededTimeGap: 0.5,
  lastMomentTimeGap: 0.15,
  /** ft/s² that a change may force when the need first arises. */
  leastRisk: 6,
  /** Scales the chance of looking for a faster lane. */
  restlessness: 1,
  /** ft/s² at which a driver slows to find a gap, and to open one. */
  seekingDeceleration: 4,
  yieldingDeceleration: 4,
  /** A driver who must change starts to slow for a gap with this many seconds left for each change. */
  seekingSeconds: 5,
  /** ft/s below which a driver will not slow in order to make an exit. */
  leastExitSpeed: 35,
  /** ft/s below which every driver lets in a vehicle that has had to stop. */
  crawlSpeed: 20,
  /** Chance in a second, at the merge itself, of moving away from slow ramp traffic. */
  anticipation: 0.5,
  /** Seconds that each lane change before a near exit needs, when a lane is chosen at an entry. */
  entrySecondsPerChange: 2.5,
  /** A vehicle waits at an entry rather than come in below this share of the speed ahead. */
  entrySpeedShare: 0.9,
};
