/** Every constant of the street model that CORSIM does not document, each with its evidence. */
export const FITTED = {
  /** ft/s² of a planned stop. CORSIM's recorded stops have a median v²/2d of 6.8. */
  plannedDeceleration: 7,
  /** ft/s² at which a driver sheds speed above the desired one: 4 in recorded trajectories. */
  coastingDeceleration: 4,
  /** The same well above it, from travel times on the street links after an off-ramp. */
  overspeedDeceleration: 6.3,
  /** On a first link up to this long, drivers keep the speed that they entered with, as its travel times show. */
  shortEntryLink: 240,
  /** Look-ahead distances beyond the node within which a driver picks lanes for later turns, from flows by lane. */
  goalSight: 3,
  /** The least ft/s against which control delay is measured, from its share of the delay on a jammed link. */
  leastCruiseSpeed: 6,
  /** ft/s² of slowing for a turn: recorded vehicles lose 4 ft/s a second, and are at the turning speed a second early. */
  turnDeceleration: 3.8,
  /** Share of the panic rate with which a driver plans to close on a leader: recorded stops take 142 ft from 44 ft/s. */
  closingBraking: 0.9,
  /** Time gap in reaction times of driver type 1, and its fall with each type, from recorded steady following. */
  timidTimeGap: 1.6,
  timeGapStep: 0.14,
  /** Seconds of time gap that a driver accepts for a moment, after a lane change or a merge. */
  shortestTimeGap: 0.2,
  /** ft/s² at which that driver drops back. */
  relaxation: 4.5,
  /** A standing driver moves off once this many ft/s are possible, which starts a queue's first three together. */
  moveOffSpeed: 2,
  /** Seconds added to the headways of the second and third vehicles of a queue. */
  secondVehicleDelay: 0.5,
  thirdVehicleDelay: 0.2,
  /** ft/s below which a vehicle counts as stopped, and below which one that has stopped still counts as queued. */
  stopSpeed: 3,
  queueSpeed: 7,
  /** Least speed at which a vehicle enters the network behind a slow one, as in all 1,150 recorded entries. */
  leastEntrySpeed: 20,
  /** Seconds that a vehicle waits at a merge before the other feeding lanes let it in. */
  mergePatience: 2,
  /** Seconds added to the headway of queues that merge, from the throughput of a jammed entry. */
  mergeDelay: 0.15,
  /** ft/s by which another lane must promise to be faster, from the counts of lane changes. */
  laneAdvantage: 4,
  /** Seconds over which a driver values the free road ahead in a lane. */
  laneHorizon: 5,
  /** ft/s² at which a driver slows to fall in behind a vehicle in the next lane, or to let one in. */
  courtesyDeceleration: 5,
  /** Seconds at the stop line in the wrong lane after which a driver gives up the turn. */
  wrongLanePatience: 30,
  /** Seconds after which a driver edges round a vehicle that blocks the intersection. */
  blockedBoxPatience: 15,
  /** Seconds that one vehicle at an all-way stop keeps conflicting ones waiting. */
  allWayClearance: 2,
};
