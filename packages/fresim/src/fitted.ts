/** Every constant of the freeway model that CORSIM does not document. docs/validation.md says how they were fitted. */
export const FITTED = {
  /** ft/s² at which a driver sheds speed above the desired one, as on a slower link. */
  coastingDeceleration: 5,
  /** Share of the normal deceleration with which a driver plans to stop at the end of a lane. */
  laneEndBraking: 1.15,
  /** Seconds of time gap that a lane change must leave: by choice, when first needed, and at the last moment. */
  choiceTimeGap: 0.2,
  neededTimeGap: -0.03,
  lastMomentTimeGap: 0.21,
  /** ft/s² that a change may force when the need first arises. */
  leastRisk: 6.14,
  /** Scales the chance of looking for a faster lane. */
  restlessness: 1.65,
  /** ft/s² at which a driver slows to find a gap, and to open one. */
  seekingDeceleration: 5.78,
  yieldingDeceleration: 3.37,
  /** A driver who must change starts to slow for a gap with this many seconds left for each change. */
  seekingSeconds: 5.51,
  /** ft/s below which a driver will not slow in order to make an exit. */
  leastExitSpeed: 32.6,
  /** ft/s below which every driver lets in a vehicle that has had to stop. */
  crawlSpeed: 20,
  stuckSpeed: 1.91,
  courtesySpeed: 10,
  relaxation: 3.06,
  choiceRisk: 14.03,
  mergeFloor: 5.94,

  changeCredit: 0.17,
  /** Chance in a second, at the merge itself, of moving away from slow ramp traffic. */
  anticipation: 0.91,
  /** Seconds that each lane change before a near exit needs, when a lane is chosen at an entry. */
  entrySecondsPerChange: 2.43,
  /** A vehicle waits at an entry rather than come in below this share of the speed ahead. */
  entrySpeedShare: 0.9,
};
