/** How drivers behave in a toll plaza or a weigh station. CORSIM has neither, so these rest on judgement. Feet and seconds. */
export const PLAZA = {
  /** The speed along the storage, where the input gives none. */
  mph: 25,
  signDistance: 2500,
  /** ft/s² with which a driver plans to slow, the most that it uses to speed up, what it will brake at, and what it can. */
  braking: 6,
  acceleration: 8,
  firmBraking: 10,
  hardBraking: 15,
  /** The time gap that a driver keeps, the least that it puts up with, and the ft/s² at which it drops back meanwhile. */
  timeGap: 1,
  leastTimeGap: 0.3,
  relaxation: 3,
  /** Two paths whose middles are nearer than this are in each other's way. */
  clearance: 9,
  /** ft/s at which a driver whose service took less than moving up passes the booth. */
  boothSpeed: 15,
  /** The most time that a booth makes up after a vehicle has left it late. */
  catchUp: 10,
  /** A driver chooses its booth this long before the fan, or this near to it. */
  choiceSeconds: 3,
  choiceFeet: 25,
  /** What crossing the width of one booth is worth: in seconds when the way is clear and in a queue, and in vehicles. */
  crossingSeconds: 0.05,
  queuedCrossingSeconds: 1,
  crossingVehicles: 0.02,
  /** Seconds after a booth opens in which drivers in the next queue move over to it. */
  openingSeconds: 120,
  /** On leaving, the vehicles that one lane out of its way, or one more lane change, is worth to a driver. */
  detourVehicles: 3,
  /** Seconds after which a driver with a tag, who cannot get over to the open road, settles for any booth. */
  tagPatience: 120,
  /** Feet before a station at which a truck is told that it is full. */
  fullSignFeet: 500,
  /** ft/s below which a vehicle has joined the queue: within the plaza, and at most on the road, where a queue keeps rolling. */
  queueSpeed: 7,
  roadQueueSpeed: 29,
  /** A driver merges once it has this share of the speed in the lane, or has used this share of the acceleration lane. */
  mergeSpeedShare: 0.75,
  mergeLaneShare: 0.5,
};
