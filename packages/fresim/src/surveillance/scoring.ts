import type { DetectionResult, IncidentAlarm } from '@corsim/txd';
import type { SiteIncident } from './site.js';
import type { Section } from './station.js';

export interface Alarm {
  section: Section;
  startSeconds: number;
  /** Infinite while it sounds. */
  endSeconds: number;
}

/** An incident's queue outlasts it, so it still explains an alarm that starts this long after its end. */
const RECOVERY_SECONDS = 600;

/** Matches alarms, which are in order of their start, with the incidents that really happened. */
export function scoreAlarms(
  alarms: readonly Alarm[],
  sections: readonly Section[],
  incidents: readonly SiteIncident[],
  now: number,
): Pick<DetectionResult, 'alarms' | 'incidents' | 'falseAlarms'> {
  const begun = incidents.filter((incident) => incident.startSeconds < now);
  const causes = findCauses(alarms, begun);
  const genuine = alarms.filter((_, index) => causes[index]);

  return {
    alarms: alarms.map(({ section, startSeconds, endSeconds }, index): IncidentAlarm => {
      const cause = causes[index];
      const stations = { upStation: section.up.id, downStation: section.down.id };
      return {
        ...stations,
        startSeconds,
        endSeconds: Math.min(endSeconds, now),
        ...(cause && { incident: cause.incident }),
      };
    }),
    incidents: begun
      .filter((incident) => sections.some((section) => distance(section, incident) === 0))
      .map((incident) => {
        const { startSeconds, endSeconds } = incident;
        // A later stage of an event is detected at once if the alarm for an earlier one still sounds.
        const first = genuine.find(
          (alarm) =>
            isNear(alarm.section, incident) && alarm.startSeconds <= endSeconds && alarm.endSeconds > startSeconds,
        );
        const detection = first && { secondsToDetect: Math.max(0, first.startSeconds - startSeconds) };
        return { incident: incident.incident, ...detection };
      }),
    falseAlarms: alarms.length - genuine.length,
  };
}

function findCauses(alarms: readonly Alarm[], incidents: readonly SiteIncident[]): (SiteIncident | undefined)[] {
  // How far upstream each incident's queue has set off alarms: the next section up is then explained too.
  const queueTails = new Map(incidents.map((incident) => [incident, incident.feet]));
  return alarms.map(({ section, startSeconds }) => {
    const isInQueue = (incident: SiteIncident): boolean =>
      incident.segment === section.up.segment &&
      section.up.feet <= incident.feet &&
      section.down.feet >= (queueTails.get(incident) ?? Infinity);
    const candidates = incidents
      .filter(
        (incident) => startSeconds >= incident.startSeconds && startSeconds <= incident.endSeconds + RECOVERY_SECONDS,
      )
      .filter((incident) => isNear(section, incident) || isInQueue(incident));
    for (const incident of candidates) {
      queueTails.set(incident, Math.min(section.up.feet, queueTails.get(incident) ?? Infinity));
    }
    const isOver = (incident: SiteIncident): number => Number(incident.endSeconds < startSeconds);
    return candidates.sort((a, b) => isOver(a) - isOver(b) || distance(section, a) - distance(section, b))[0];
  });
}

/** Within the section, or its own length beyond either end. */
function isNear(section: Section, incident: SiteIncident): boolean {
  return distance(section, incident) <= section.down.feet - section.up.feet;
}

function distance({ up, down }: Section, { segment, feet }: SiteIncident): number {
  return segment === up.segment ? Math.max(0, up.feet - feet, feet - down.feet) : Infinity;
}
