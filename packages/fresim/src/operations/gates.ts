import type { Gate, World } from '@corsim/core/internal';
import { EVERYONE } from './road-users.js';
import { ZoneSwitch, type Zones } from './zones.js';

/** Feet of rounding within which a vehicle that stands at a gate is still before it. */
const AT_LINE = 0.01;

/** Feet within which a gate is what a driver stands for. */
const NEAR = 30;

/** The gates of drawbridges and railway crossings on the freeways. A closed one stops every lane. */
export class Gates {
  private readonly all: { gate: Gate; barriers: ZoneSwitch }[];

  constructor(
    private readonly world: World,
    zones: Zones,
  ) {
    const { links, lanes, crossings } = world;
    this.all = crossings.gates
      .filter(({ link }) => links.isFreeway[link] === 1)
      .map((gate) => {
        const { link, line } = gate;
        const present = links.lanesOf(link).filter((lane) => lanes.start[lane] <= line && line <= lanes.end[lane]);
        const barriers = present.flatMap((lane) =>
          zones.create({ kind: 'gate', barred: EVERYONE }, lane, line, line + AT_LINE, 0),
        );
        return { gate, barriers: new ZoneSwitch(zones, barriers) };
      });
  }

  advance(): void {
    for (const { gate, barriers } of this.all) barriers.set(gate.schedule.isClosed);
  }

  /** Whether a vehicle stands near a closed gate on its link. */
  holds(vehicle: number): boolean {
    const { vehicles, lanes } = this.world;
    const link = lanes.link[vehicles.lane[vehicle]];
    return this.all.some(
      ({ gate }) =>
        gate.link === link && gate.schedule.isClosed && Math.abs(gate.line - vehicles.position[vehicle]) < NEAR,
    );
  }
}
