import { NONE, type World } from '@corsim/core/internal';
import type { Incident } from '@corsim/scenario';
import type { FrameIncident } from '@corsim/txd';
import type { FreewayNetwork } from '../network/network.js';
import { EVERYONE } from './road-users.js';
import { ZoneSwitch, type Zone, type Zones } from './zones.js';

/** Incidents and work zones. Where they overlap, a blockage wins and then the most rubbernecking. */
export class Incidents {
  private readonly all: { incident: Incident; blockages: ZoneSwitch; rubbernecking: ZoneSwitch }[];

  constructor(
    private readonly world: World,
    network: FreewayNetwork,
    zones: Zones,
  ) {
    this.all = world.scenario.freeways.incidents.map((incident) => {
      const { position, length, signDistance } = incident;
      const link = world.links.indexOf(incident);
      const onLanes = (numbers: readonly number[], create: (lane: number) => Zone[]): ZoneSwitch => {
        const lanes = numbers.map((number) => network.laneAt(link, number, position)).filter((lane) => lane !== NONE);
        return new ZoneSwitch(zones, lanes.flatMap(create));
      };
      // The factor is a loss of capacity, so spacing grows by its reciprocal. At 100% traffic still crawls past.
      const spacing = 100 / Math.max(100 - incident.rubberneckPercent, 5);
      return {
        incident,
        blockages: onLanes(incident.blockedLanes, (lane) =>
          zones.createAlong({ kind: 'blockage', barred: EVERYONE }, lane, position, position + length, signDistance),
        ),
        rubbernecking: onLanes(incident.rubberneckLanes, (lane) =>
          zones.createAlong({ kind: 'rubbernecking', spacing }, lane, position, position + length, 0),
        ),
      };
    });
  }

  states(): FrameIncident[] {
    return this.all.map(({ incident, blockages }, i) => {
      const { position, length, startSeconds, durationSeconds, signDistance, rubberneckPercent } = incident;
      const lanes = [
        ...incident.blockedLanes.map((lane) => ({ lane, state: 'blocked' as const })),
        ...incident.rubberneckLanes.map((lane) => ({ lane, state: 'rubbernecking' as const })),
      ].sort((a, b) => a.lane - b.lane);
      const link = this.world.links.indexOf(incident);
      const timing = { startSeconds, durationSeconds, isActive: blockages.isOn };
      return { id: i + 1, link, kind: 'freeway', position, length, signDistance, rubberneckPercent, lanes, ...timing };
    });
  }

  advance(): void {
    const { clock } = this.world;
    for (const { incident, blockages, rubbernecking } of this.all) {
      const isOn =
        clock.hasReached(incident.startSeconds) && !clock.hasReached(incident.startSeconds + incident.durationSeconds);
      blockages.set(isOn);
      rubbernecking.set(isOn && !(clock.warmingUp && incident.blockedLanes.length === 0));
    }
  }
}
