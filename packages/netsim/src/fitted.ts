/**
 * Every constant of the street model that CORSIM does not document, each with its evidence. Those marked "fitted" were
 * fitted together, by `tools/calibration`, to the link speeds, volumes, flows by lane and lane changes of one real run.
 */
export const FITTED = {
  /** ft/s² of a planned stop. With its part steps, it gives the median v²/2d of CORSIM's recorded stops, 6.8. */
  plannedDeceleration: 8,
  /** ft/s² at which a driver sheds speed above the desired one: 4 in recorded trajectories. */
  coastingDeceleration: 4,
  /** ft/s above it with which a driver will cross a node, from travel times on the street links after an off-ramp. */
  toleratedExcess: 8,
  /** Feet that a vehicle entering a clear lane starts ahead of the node, from CORSIM's times on first links. */
  entryHeadStart: 18,
  /** Feet beyond a first link within which a vehicle still makes its lane look taken, from flows by lane there. */
  entrySight: 60,
  /** Look-ahead distances beyond the node within which a driver picks lanes for later turns, from flows by lane. */
  goalSight: 4.0,
  /** The least ft/s against which control delay is measured, from its share of the delay on a jammed link. */
  leastCruiseSpeed: 6,
  /** Share of the time lost at a node with no sign or signal that CORSIM reports as control delay. */
  uncontrolledShare: 0.58,
  /** ft/s² of slowing for a turn: recorded vehicles lose 4 ft/s a second, and are at the turning speed a second early. */
  turnDeceleration: 4,
  /** The most ft/s² that a driver who is too fast spends on it, from travel times to turns after an off-ramp. */
  turnBraking: 6,
  /** Of the feet that a turn cuts off its receiving link, CORSIM's link distances count this many as driven. */
  cornerArc: 26,
  /** Fitted: share of the panic rate with which a driver plans to close on a leader. */
  closingBraking: 0.64,
  /** Time gap in reaction times of driver type 1, and its fall with each type, from recorded steady following. */
  timidTimeGap: 1.6,
  timeGapStep: 0.14,
  /** Seconds of time gap that a driver accepts for a moment, after a lane change or a merge. */
  shortestTimeGap: 0.2,
  /** Fitted: ft/s² at which that driver drops back. */
  relaxation: 5.8,
  /** A standing driver moves off once this many ft/s are possible, which starts a queue's first three together. */
  moveOffSpeed: 2,
  /** ft/s below which a vehicle has stopped. */
  stopSpeed: 3,
  /** ft/s below which it then goes on adding to the stop time, and to the queue time: from their totals in a jam. */
  creepSpeed: 4.5,
  queueSpeed: 7,
  /** Least speed at which a vehicle enters the network behind a slow one, as in all 1,150 recorded entries. */
  leastEntrySpeed: 20,
  /** Fitted: seconds that a vehicle waits at a merge before the other feeding lanes let it in. */
  mergePatience: 4,
  /** ft/s below which traffic beyond a node crawls: just under the speed of a right turn. */
  crawlSpeed: 12,
  /** Seconds after which one that has to give way is let into a queue, so that the main road does not shut a side road for good. */
  minorMergePatience: 30,
  /** Fitted: seconds added to the headway of queues that merge. */
  mergeDelay: 0.1,
  /** Fitted: share of its time gap that a driver keeps to a vehicle that has merged from another lane. */
  mergeGapShare: 0.4,
  /** Fitted: ft/s by which another lane must promise to be faster. */
  laneAdvantage: 1.2,
  /** Seconds over which a driver values the free road ahead in a lane. */
  laneHorizon: 5,
  /** Fitted: seconds before a node within which no change begins that could wait. */
  changeSeconds: 1.6,
  /** ft/s² at which a driver slows to fall in behind a vehicle in the next lane, or to let one in. */
  courtesyDeceleration: 5,
  /** Seconds of standing after which a driver lets nobody in, so that the back of a slow queue moves too. */
  courtesyPatience: 120,
  /** Seconds for which a driver waits beside a pocket's queue. Longer waits starve those at the pocket's mouth. */
  pocketPatience: 60,
  /** Seconds that a driver stands in want of a gap before a cooperative one stops for it, and before anyone does. */
  askingSeconds: 3,
  strandedPatience: 20,
  /** Seconds at the stop line in the wrong lane after which a driver gives up the turn, and the green that it lets pass first. */
  wrongLanePatience: 30,
  wastedGreen: 7.5,
  /** Seconds at the line after which the gap that a driver needs starts to shrink; it is nothing after twice as long. */
  gapPatience: 120,
  /** The longest gap that a left turn needs in an opposing entry's traffic, which in CORSIM hardly delays it. */
  opposingEntryGap: 3.5,
  /** Seconds after which a driver edges round a vehicle that blocks the intersection. */
  blockedBoxPatience: 15,
  /** Seconds of a green that pedestrians cannot take from a queue, from the manual's factor at greens of 17 to 47 s. */
  unusableGreen: 1.2,
  /** Seconds that one vehicle at an all-way stop keeps conflicting ones waiting. */
  allWayClearance: 2,

  // These are fitted to the Highway Capacity Manual.
  /**
   * Seconds added to a critical headway, since real streams are bunched and the manual's are not: for crossing and for turning
   * right at a sign, for turning off a main road, and at a signal.
   */
  crossingGapOffset: 0.05,
  joiningGapOffset: -0.7,
  majorGapOffset: 0.75,
  signalGapOffset: 0.2,
  /** The factor on the gap that a side road needs before a left turn from the main road, whose flow the manual counts twice. */
  majorTurnWeight: 1.25,
  /** Seconds after a red begins, its own or the cross street's, in which nobody turns right on red. */
  changePause: 4,
  /** Feet from the line within which the next driver of a queue at a sign has made its stop, and may roll on. */
  rollingStop: 45,
  /** Of an all-way stop's headway, the seconds that a driver who meets no queue has spent in stopping. */
  allWayStopping: 2,
  /** Feet from the line within which a vehicle counts as waiting there, for those on the other approaches. */
  allWayPresence: 12,
  /** Seconds added to that headway where an approach has several lanes, and for each further vehicle that waits abreast. */
  allWayWidth: 0.5,
  allWayAbreast: 0.9,
  /** A left-turner who went within this many seconds of the red counts as one of the two who go as the green ends. */
  laggerSeconds: 3,
  /** ft/s to which a driver slows before turning across traffic that has no sign or signal. */
  lookingSpeed: 12,
  /** Seconds of time gap that must be left in a turn's headway, once the car itself has passed. */
  leastTurningGap: 0.65,
  /** The share of the free-flow speed at which a queue crosses the line, and of the time gap that its headway then leaves, that drivers keep. */
  dischargeSpeedShare: 0.7,
  dischargeGapShare: 0.7,
  /** Seconds that an automated vehicle takes to pass a stop line, beside its gap. */
  automatedPassage: 0.5,

  // These are fitted to the manual's roundabouts.
  /** The most seconds of caution that an entry lane may have, and their change for each car too many that it serves. */
  mostCaution: 12,
  cautionStep: 0.1,
  /** Cars an hour in a circulating lane above which the gap falls, and the seconds for each: from where caution settles without it. */
  busyCircle: 450,
  busyGapFall: 0.0018,
  /** Seconds of lag beyond which the next vehicle has yet to come into the circle. */
  longestEntryLag: 3,
  /** The share by which the follow-up headways of the boldest and the most timid differ from the mean. */
  entryHeadwaySpread: 0.3,
  /** Seconds of a late entry that the next driver makes up. */
  entryCatchUp: 1,
  /** Seconds over which drivers judge the circulating flow. */
  circleMemory: 180,
  /** Seconds of time gap in the circle. With less, a driver would be brought up short by a leader who has left it and has yet to move. */
  circleTimeGap: 0.9,
  /** The most ft/s against which time in a circle is control delay. The manual's delay does not grow with the road's speed. */
  circleDelaySpeed: 44,
  /** The shares of a track beyond which nobody joins a standing queue in it, and beyond which nobody enters at all. */
  jammedCircle: 0.4,
  fullCircle: 0.8,

  // These rest on judgement, with no CORSIM output to fit them to.
  /** Turns are drawn this many feet beyond the present link, which is further than any driver looks to brake. */
  routeFeet: 600,
  /** A slow vehicle that gains fewer ft/s² than this, within these feet of a node, is part of a queue through it. */
  pullingAwayRate: 2,
  nearNode: 50,
  /** The speed assumed of a vehicle that is pulling away, when judging its arrival. */
  pullingAwaySpeed: 15,
  /** Seconds of red for which a driver who has lost a green keeps its claim to the lane beyond: a long signal cycle. */
  longestClaim: 150,
  /** Seconds between searches for a gridlock, and after one that has found it, since it tends to close again. */
  gridlockReview: 30,
  watchfulReview: 5,
  /** Seconds by which later vehicles may make up for one that crossed late, so that the coded mean headway holds. */
  catchUp: 2,
  /** Seconds with nobody passing, beyond a headway, after which the queue at a gate has all gone. */
  gateQueueEnds: 4,
  /** Feet that a train leaves to what stands ahead of it, and its ft/s round a corner, which is 10 mph. */
  trainSpacing: 10,
  trainCurveSpeed: 15,
  /** Seconds before a train reaches a stop line from which nobody starts across its track. */
  trainWarning: 6,
  /** Seconds for which a train stands across an intersection, beyond any dwell, before drivers go another way. */
  trainPatience: 120,
  /** The headway, in seconds, that a queue of cars needs beyond their time gaps in order to pass their own lengths. */
  passageSeconds: 0.8,
  /** Drivers cannot know how long an extension's amber will last, and take it to be a usual one. */
  assumedAmber: 3,
  /** Feet from the start of a link beyond which traffic on the links before it cannot be the new follower. */
  followerSight: 150,
  /** Seconds that a vehicle on an entry link takes to pull up at a stop sign or a red, which it has no room to show. */
  pullUpSeconds: 2,
  /** Feet before the back of its queue at which a driver may move into a two-way left-turn lane. */
  turnLaneApproach: 150,
  /** As `gapPatience`, for a left turn into a driveway, which has traffic waiting behind it. */
  turningOffPatience: 30,
  /** Feet that the corners of a node add to the width of its cross street. */
  cornerFeet: 24,
  /** Seconds that a driver bound for a driveway allows for each change of lane. */
  drivewayChangeSeconds: 4,
  /** A sink that finds no vehicles to take falls no further behind than this. */
  mostOwedToSink: 5,
  /** Where it balances counts, it may owe the flow of this many seconds: a long signal cycle. */
  sinkMemorySeconds: 150,
  /** Seconds at the line, not counting red, after which pedestrians let a driver through. */
  crosswalkPatience: 60,
  /** The weight that earlier cycles keep, at each new one, in a crosswalk's share of green. */
  cycleMemory: 0.8,
  /** Seconds of green beyond that share after which it is measured without waiting for the cycle to end. */
  restingGreen: 60,
};
