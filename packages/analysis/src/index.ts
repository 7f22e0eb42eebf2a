export { comparisonDocument, comparisonPage, troubleRemarks, verdicts } from './comparison/comparison-page.js';
export {
  compare,
  type ComparedCase,
  type CompareOptions,
  type Comparison,
  type NamedScenario,
} from './comparison/comparison.js';
export { hasChanged, type Changes, type Contrast } from './comparison/contrast.js';
export type { Difference } from './comparison/difference.js';
export type { FacilityMeasure } from './comparison/facilities.js';
export type { Estimate } from './estimate.js';
export type {
  ApproachLayout,
  Impact,
  ImpactApproach,
  ImpactIntersection,
  ImpactMovement,
  IntersectionLayout,
  Operation,
  Operations,
} from './impact/findings.js';
export type { ImpactOptions } from './impact/impact.js';
export { impactRemarks } from './impact/sections.js';
export type { Threshold, Thresholds } from './impact/thresholds.js';
export { levelOf, type Facility, type HcmEdition, type Level } from './levels.js';
export type { NetworkMeasure } from './measures.js';
export { assess, type AssessOptions, type Findings } from './report/findings.js';
export type { AccessFindings, DrivewayFinding, MedianFinding } from './report/access-findings.js';
export type { CrosswalkFinding, CrosswalkService } from './report/crosswalk-findings.js';
export type { EventFindings, IncidentFinding, MeterFinding } from './report/event-findings.js';
export type { PhaseFinding } from './report/phase-findings.js';
export type { FreewayFinding, SegmentFinding, SegmentService } from './report/freeway-findings.js';
export type { BoothService, PlazaFindings, TollPlazaFinding, WeighStationFinding } from './report/plaza-findings.js';
export type { PreemptionFinding, PriorityFinding, PriorityFindings } from './report/priority-findings.js';
export type { BusRouteFinding, CrossingFinding, RailFindings, RailRouteFinding } from './report/rail-findings.js';
export type { RoundaboutLaneFinding } from './report/roundabout-findings.js';
export { headlines } from './report/headlines.js';
export type {
  ApproachFinding,
  IntersectionFinding,
  PeakAndWhole,
  QueueFinding,
  Service,
} from './report/intersection-findings.js';
export type { LinkFinding, LinkService } from './report/link-findings.js';
export { reportPage, type PageOptions } from './report/report-page.js';
export type { SpeedGrid } from './report/speed-findings.js';
export { retimingPage } from './retiming/retiming-page.js';
export { type RouteTrace, traceRoutes, type TracedRoute } from './retiming/traces.js';
export type { Place } from './site/site.js';
export { AnalysisError, type RunOptions } from './surveyed.js';
export type { MissedFinding, StandstillFinding, TroubleFindings } from './troubles/trouble-findings.js';
export { limitUnit } from './validation/score-figures.js';
export { calibrationPage, validationPage } from './validation/validation-page.js';
export { changeGroups, failingChecks, fitRemarks, tallyOf, verdictOf, type ChangeGroup } from './validation/verdict.js';
