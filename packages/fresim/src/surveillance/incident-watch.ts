import type { DetectionAlgorithm } from '@corsim/scenario';
import type { DetectionResult } from '@corsim/txd';
import { AVERAGING_SECONDS, LOOK_BACK_SECONDS, createIncidentTest, type IncidentTest } from './algorithms.js';
import { scoreAlarms, type Alarm } from './scoring.js';
import type { SiteIncident } from './site.js';
import type { Section } from './station.js';

/** The seconds of occupancy that an evaluation averages: a minute, or the whole of a longer interval. */
export function averagingSeconds(detectionSeconds: number): number {
  return Math.max(AVERAGING_SECONDS, Math.ceil(detectionSeconds));
}

/** Runs one algorithm on every section and keeps its alarms. */
export class IncidentWatch {
  private readonly tests: IncidentTest[];
  private readonly alarms: Alarm[] = [];
  private readonly sounding: (Alarm | undefined)[] = [];
  private readonly window: number;
  private readonly interval: number;
  private readonly occupancy = { up: 0, down: 0, earlierDown: 0 };
  private decisions = 0;

  constructor(
    private readonly algorithm: DetectionAlgorithm,
    private readonly sections: readonly Section[],
    detectionSeconds: number,
  ) {
    this.tests = sections.map(() => createIncidentTest(algorithm));
    this.window = averagingSeconds(detectionSeconds);
    this.interval = this.tests[0]?.needsFreshAverage ? this.window : Math.max(1, Math.ceil(detectionSeconds));
  }

  advance(second: number): void {
    if (second < this.window || second % this.interval !== 0) return;
    const { sections, occupancy, window, sounding } = this;
    for (let i = 0; i < sections.length; i++) {
      const section = sections[i];
      occupancy.up = section.up.occupancy(window, 0);
      occupancy.down = section.down.occupancy(window, 0);
      occupancy.earlierDown = section.down.occupancy(window, LOOK_BACK_SECONDS);
      const isOn = this.tests[i].evaluate(second, occupancy);
      const alarm = sounding[i];
      if (isOn && !alarm) {
        this.alarms.push((sounding[i] = { section, startSeconds: second, endSeconds: Infinity }));
      } else if (!isOn && alarm) {
        alarm.endSeconds = second;
        sounding[i] = undefined;
      }
    }
    this.decisions += sections.length;
  }

  result(incidents: readonly SiteIncident[], now: number): DetectionResult {
    const score = scoreAlarms(this.alarms, this.sections, incidents, now);
    return { algorithm: this.algorithm.kind, ...score, decisions: this.decisions };
  }
}
