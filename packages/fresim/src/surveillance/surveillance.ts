import type { Surveillance } from '@corsim/scenario';
import type { PointMeasures, SectionEstimate, SurveillanceResult } from '@corsim/txd';
import { AVERAGING_SECONDS, LOOK_BACK_SECONDS } from './algorithms.js';
import { DetectorLog } from './detector-log.js';
import { IncidentWatch, averagingSeconds } from './incident-watch.js';
import { PointProcessor, SectionEstimator } from './measures.js';
import type { SurveillanceSite } from './site.js';
import { Station, type Section } from './station.js';

export type { SiteDetector, SiteIncident, SurveillanceSite } from './site.js';

/** Feet, where none is coded. */
const USUAL_VEHICLE_LENGTH = 20;

/** Turns detector actuations into point measures, section estimates and incident alarms. It does not alter traffic. */
export class SurveillanceProcessor {
  /** By row; absent for a detector that belongs to none of the stations. */
  private readonly logs: (DetectorLog | undefined)[] = [];
  private readonly stations: Station[] = [];
  private readonly watches: IncidentWatch[];
  private readonly pointProcessors: PointProcessor[];
  private readonly estimators: SectionEstimator[];
  private readonly measureSeconds: number;
  private readonly points: PointMeasures[] = [];
  private readonly estimates: SectionEstimate[] = [];
  private second = 0;

  constructor(
    private readonly settings: Surveillance,
    private readonly site: SurveillanceSite,
  ) {
    for (const id of new Set(settings.stations.length > 0 ? settings.stations : allStations(site))) this.addStation(id);
    const sections: Section[] = this.stations
      .slice(1)
      .map((down, index) => ({ up: this.stations[index], down }))
      .filter(({ up, down }) => up.segment === down.segment && up.feet < down.feet);

    this.watches = settings.algorithms.map(
      (algorithm) => new IncidentWatch(algorithm, sections, settings.detectionSeconds),
    );
    this.pointProcessors = (settings.pointProcessing ? this.stations : []).flatMap(({ id, logs }) => [
      ...logs.map((log) => new PointProcessor({ station: id, lane: log.detector.lane }, [log])),
      new PointProcessor({ station: id }, logs),
    ]);
    this.estimators = (settings.estimateSections ? sections : []).map((section) => {
      const { up, down } = section;
      // Counts at the ends of a section that has a ramp do not add up, so only its occupancies are used.
      const hasRamp = site.ramps.some(
        ({ segment, feet }) => segment === up.segment && feet > up.feet && feet < down.feet,
      );
      return new SectionEstimator(section, hasRamp ? 1 : settings.estimationGain);
    });
    // 1 s is what an editor writes when no interval is chosen, and a second holds no volume or headway to speak of.
    this.measureSeconds = settings.measureSeconds > 1 ? Math.ceil(settings.measureSeconds) : AVERAGING_SECONDS;
  }

  /**
   * A detector's output went on or off, at seconds from the end of the warm-up. Each detector's changes come in order
   * of time. `speed` is the arriving vehicle's true speed in ft/s, and is read only with `on`.
   */
  actuate(row: number, time: number, on: boolean, speed: number): void {
    this.logs[row]?.actuate(time, on, speed);
  }

  /** Called once a second, after every actuation up to `time`. */
  advance(time: number): void {
    while (this.second + 1 <= time) {
      const second = ++this.second;
      for (const station of this.stations) station.advance(second);
      for (const watch of this.watches) watch.advance(second);
      if (second % this.measureSeconds !== 0) continue;
      for (const processor of this.pointProcessors) this.points.push(processor.measure(second, this.measureSeconds));
      for (const estimator of this.estimators) this.estimates.push(estimator.estimate(second, this.measureSeconds));
    }
  }

  /** Everything so far. An alarm that still sounds is given as ending now. */
  result(): SurveillanceResult {
    return {
      timing: this.settings.timing,
      detection: this.watches.map((watch) => watch.result(this.site.incidents, this.second)),
      points: [...this.points],
      sections: [...this.estimates],
    };
  }

  private addStation(id: number): void {
    const { vehicleLength, pollingRate, detectionSeconds } = this.settings;
    const logs = this.site.detectors
      .filter((detector) => detector.station === id)
      .sort((a, b) => a.lane - b.lane)
      .map((detector) => new DetectorLog(detector, vehicleLength || USUAL_VEHICLE_LENGTH, pollingRate));
    if (logs.length === 0) return;
    for (const log of logs) this.logs[log.detector.row] = log;
    this.stations.push(new Station(id, logs, averagingSeconds(detectionSeconds) + LOOK_BACK_SECONDS));
  }
}

/** Upstream first. */
function allStations({ detectors }: SurveillanceSite): number[] {
  return detectors
    .filter((detector) => detector.station !== 0)
    .sort((a, b) => a.segment - b.segment || a.feet - b.feet)
    .map((detector) => detector.station);
}
