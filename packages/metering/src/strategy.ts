/** What one mainline detector measured since the last update. */
export interface DetectorReading {
  count: number;
  vehiclesPerHour: number;
  /** The mean over the counted vehicles. It means nothing if `count` is 0. */
  speedMph: number;
  occupancyPercent: number;
}

export interface MeterReadings {
  /** The time that the readings cover. */
  seconds: number;
  meteredLanes: number;
  /** One for each mainline lane that is watched. */
  detectors: readonly DetectorReading[];
}

/** Decides a ramp meter's rate. A strategy may keep state, so each meter needs its own. */
export interface MeteringStrategy {
  /** The headway before any reading. */
  readonly initialHeadway: number;
  /** Seconds from green to green for each metered lane. It is called once at each update. */
  headway(readings: MeterReadings): number;
}
