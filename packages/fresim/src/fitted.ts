/**
 * Every constant of the freeway model that CORSIM does not document. Those marked "fitted" were fitted together, by
 * `tools/calibration`, to the link speeds, volumes, flows by lane and lane changes of one real run, and to the Highway
 * Capacity Manual's capacities of overloaded bottlenecks.
 */
export const FITTED = {
  /** ft/s² at which a driver sheds speed above the desired one, as on a slower link. */
  coastingDeceleration: 5,
  /** Fitted: share of the normal deceleration with which a driver plans a stop, as at the end of a lane. */
  laneEndBraking: 1.1,
  /** Fitted: seconds of time gap that a lane change must leave: by choice, from a lane that ends, and for an exit. */
  choiceTimeGap: 0.4,
  mergeTimeGap: 0.22,
  exitTimeGap: 0.21,
  /** Fitted: ft/s² that a change may force, when it is by choice and when the need for it first arises. */
  choiceRisk: 18,
  leastRisk: 10.4,
  /** Fitted: how far a gap allows for its leader stopping, from 0 (not at all) to 1. */
  leaderBrakingShare: 0.16,
  /** Fitted: ft/s² at which a driver slows to find a gap, for an exit and in a lane that ends. */
  seekingDeceleration: 11,
  mergingDeceleration: 8.1,
  /** Fitted: ft/s that a driver whose lane ends counts on gaining while it changes. */
  mergeGain: 16.8,
  /** Share of a vehicle's own length that takes time as it comes in from a street, from times on first ramp links. */
  timedArrivalShare: 0.5,
  /** Fitted: a driver who must change starts to slow for a gap with this many seconds left. */
  seekingSeconds: 10.4,
  /** And this many more for each further change: twice the default time that one takes. */
  furtherChangeSeconds: 4,
  /** Before that, from this share of the way from the sign, it drops back by this many ft/s to look for one. */
  driftFrom: 0.25,
  driftSpeed: 10,
  /** ft/s below which it slows no further. CORSIM has a lane before an exit that averages 19 mph, and the fit is flat here. */
  leastSeekingSpeed: 3.5,
  /** ft/s below which a vehicle is at a crawl. */
  crawlSpeed: 15,
  /** Fitted: ft/s below which traffic is a queue, in which all take turns, and above which only the cooperative make way. */
  queuingSpeed: 37,
  flowingSpeed: 61.5,
  /** Fitted: share of the way from the sign at which the boldest driver claims its turn in a queue. */
  lateMerging: 0.73,
  /** Fitted: seconds kept behind a vehicle in the next lane when taking turns, and the most ft/s given up to get there. */
  zipTimeGap: 0.41,
  fallBackSpeed: 3.3,
  /** Seconds standing at a dead end after which even fast traffic stops to let a vehicle in. */
  strandedPatience: 45,
  /** Fitted: chance in a second, at the merge itself, of moving away from slow ramp traffic. */
  anticipation: 0.36,
  /** Fitted: seconds that each lane change before a near exit needs, when a lane is chosen at an entry. */
  entrySecondsPerChange: 1.7,

  // These rest on judgement, with no CORSIM output to fit them to.
  /** ft/s below the speed that it wants at which a truck leaves its preferred lanes to overtake. */
  overtakingLoss: 10,
  /** Feet upstream within which a driver may be asked to stop for a stranded vehicle. */
  rescueSight: 1000,
  /** Feet before a closure within which a driver whose own lane is ending will not move into the closed one. */
  closureClearance: 100,
  /** ft/s that a vehicle keeps up even on a grade that its table says it cannot climb. */
  leastCrawl: 5,
  /** Feet behind a changer within which a vehicle on an earlier link could matter as its new follower. */
  followerSight: 600,
  /** Below this many ft/s the Pitt constant shrinks towards the jam gap. */
  creepSpeed: 10,
  /** Seconds between looks at whether ramp traffic is slow enough for drivers to move away from it. */
  mergeReview: 30,
  /** Feet from a meter within which a vehicle that is still moving up keeps a green that it has not yet used. */
  movingUp: 60,
  /** How many vehicles' worth of its share an entry's lane loses in the choice for being a poor one. */
  poorLaneCost: 10,
  /** Seconds between entries into a lane where only the gaps should count. */
  leastEntryHeadway: 0.7,
  /** Feet before its exit, for each change that is left, at which a driver stops to wait for a gap, and the seconds that it will stand there. */
  exitWaitingPlace: 60,
  exitPatience: 180,
  /** The factor on the gap with which a vehicle enters in a platoon, fitted to the manual's factors for a basic segment. */
  platoonEntrySpacing: 1.23,
  /** The least share of its usual time gap that a driver puts up with after a lane change. */
  leastTolerance: 0.3,
  /** Seconds in which a driver who has been in a queue would open a whole one. That it is short is why a queue discharges less. */
  queuedSettlingSeconds: 46,
  /** Feet before and after a given capacity over which drivers close up, where it takes that. */
  capacityApproach: 2500,
  /** Cars a lane too many or too few that change the spacing there by a factor of e. */
  capacityResponse: 40,
};
