/** A detector's output went on or off. A passage detector's pulse goes on and off at the same time. */
export interface Actuation {
  /** Row of `RunDescription.detectors`. */
  detector: number;
  time: number;
  on: boolean;
}

export interface IncidentAlarm {
  upStation: number;
  downStation: number;
  startSeconds: number;
  endSeconds: number;
  /** Place in the scenario's list of the incident that explains it; absent for a false alarm. */
  incident?: number;
}

export interface DetectionResult {
  algorithm: string;
  alarms: IncidentAlarm[];
  /** For each incident between the stations: how long detection took, absent if it was missed. */
  incidents: { incident: number; secondsToDetect?: number }[];
  falseAlarms: number;
  /** Tests made: sections times evaluations. */
  decisions: number;
}

export interface PointMeasures {
  station: number;
  /** Absent for the whole station. */
  lane?: number;
  endSeconds: number;
  vehiclesPerHour: number;
  speedMph: number;
  headway: number;
  occupancyPercent: number;
}

export interface SectionEstimate {
  upStation: number;
  downStation: number;
  endSeconds: number;
  /** Vehicles a lane-mile. */
  density: number;
  speedMph: number;
  travelSeconds: number;
}

export interface SurveillanceResult {
  timing: 'online' | 'offline';
  detection: DetectionResult[];
  points: PointMeasures[];
  sections: SectionEstimate[];
}
