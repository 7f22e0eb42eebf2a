import type { FreewayDetector } from '@corsim/scenario';

/** A place on the freeway: feet along one of its segments. */
interface Place {
  segment: number;
  feet: number;
}

export interface SiteDetector extends Place {
  /** The number by which its actuations are reported. */
  row: number;
  station: number;
  lane: number;
  kind: FreewayDetector['kind'];
  length: number;
}

export interface SiteIncident extends Place {
  /** Its place in the scenario's list. */
  incident: number;
  startSeconds: number;
  endSeconds: number;
}

/** Where the detectors are, and what there is to detect. */
export interface SurveillanceSite {
  detectors: readonly SiteDetector[];
  incidents: readonly SiteIncident[];
  /** Where traffic joins or leaves without passing a station. */
  ramps: readonly Place[];
}
