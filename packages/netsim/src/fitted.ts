/** Every constant of the street model that CORSIM does not document, each with its evidence. */
export const FITTED = {
  /** ft/s² of a planned stop. CORSIM's recorded stops have a median v²/2d of 6.8. */
  plannedDeceleration: 7,
  /** ft/s² at which a driver sheds speed above the desired one: 4 in recorded trajectories. */
  coastingDeceleration: 4,
  /** The same well above it, from travel times on the street links after an off-ramp. */
  overspeedDeceleration: 6,
  /** ft/s² that a turn beyond the next node must need before a driver brakes for it, from times on short links. */
  farTurnDeceleration: 15,
  /** Share of the panic rate with which a driver plans to close on a leader: recorded stops take 142 ft from 44 ft/s. */
  closingBraking: 0.85,
  /** Time gap in reaction times of driver type 1, and its fall with each type, from recorded steady following. */
  timidTimeGap: 1.6,
  timeGapStep: 0.14,
  /** Seconds of time gap that a driver accepts for a moment, after a lane change or a merge. */
  shortestTimeGap: 0.2,
  /** ft/s² at which that driver drops back. */
  relaxation: 4,
  /** A standing driver moves off once this many ft/s are possible, which starts a queue's first three together. */
  moveOffSpeed: 2,
  /** Seconds added to the headways of the second and third vehicles of a queue. */
  secondVehicleDelay: 0.5,
  thirdVehicleDelay: 0.2,
  /** ft/s below which a vehicle counts as stopped, and below which one that has stopped still counts as queued. */
  stopSpeed: 3,
  queueSpeed: 9,
  /** Least speed at which a vehicle enters the network behind a slow one, as in all 1,150 recorded entries. */
  leastEntrySpeed: 20,
  /** Seconds that a vehicle waits at a merge before the other feeding lanes let it in. */
  mergePatience: 3,
  /** Seconds added to the headway of queues that merge, from the throughput of a jammed entry. */
  mergeDelay: 0.25,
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
