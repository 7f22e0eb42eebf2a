import type { World } from '@corsim/core/internal';
import type { HovLanes } from '@corsim/scenario';
import { LEFT, RIGHT, type FreewayNetwork } from '../network/network.js';
import { hovLanesOf, isTravelLane, type FreewayLane } from '../network/shapes.js';
import { BUSES, CARPOOLS, EVERYONE, type RoadUsers, TRUCKS, VIOLATORS } from './road-users.js';
import { ZoneSwitch, type Zone, type ZoneRule, type Zones } from './zones.js';

const HOV_USERS: Record<HovLanes['openTo'], number> = {
  busesAndCarpools: BUSES | CARPOOLS | VIOLATORS,
  buses: BUSES | VIOLATORS,
  carpools: CARPOOLS | VIOLATORS,
  all: EVERYONE,
  none: 0,
};

/** Who may use which lanes: truck rules, which are fixed, and HOV lanes, which a later period may change. */
export class LaneRules {
  private readonly truckRules: ZoneSwitch;
  /** Those of every period, and by link the ones in force. */
  private readonly hovRules = new Map<HovLanes, ZoneSwitch>();
  private readonly inForce = new Map<number, ZoneSwitch | undefined>();

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
    private readonly zones: Zones,
    private readonly users: RoadUsers,
  ) {
    this.truckRules = new ZoneSwitch(
      zones,
      network.links.flatMap((link) => this.truckZones(link)),
    );
    for (const facility of world.scenario.periods.flatMap((period) => period.hovLanes))
      this.hovRules.set(facility, new ZoneSwitch(zones, this.hovZones(facility)));
  }

  update(facilities: readonly HovLanes[]): void {
    this.truckRules.set(true);
    for (const facility of facilities) {
      const link = this.world.links.indexOf(facility);
      const rules = this.hovRules.get(facility);
      this.inForce.get(link)?.set(false);
      this.inForce.set(link, rules);
      rules?.set(true);
    }
  }

  private hovZones(facility: HovLanes): Zone[] {
    const { links, scenario } = this.world;
    const link = links.indexOf(facility);
    const users = this.users.including(HOV_USERS[facility.openTo], facility.fleets);
    const side = facility.side === 'left' ? LEFT : RIGHT;
    const urgedPercent = facility.usePercent ?? scenario.freeways.behaviour.hovUsePercent;
    return this.divide(
      link,
      hovLanesOf(this.network.shapesOf(link), facility),
      { kind: 'hov', barred: EVERYONE & ~users, urgedPercent, side, isSeparated: facility.exclusive },
      { kind: 'hov', urged: users === EVERYONE ? 0 : users, urgedPercent, side },
      facility,
    );
  }

  private truckZones(link: number): Zone[] {
    const { trucks, length } = this.network.input(link);
    if (!trucks) return [];
    const side = trucks.side === 'left' ? LEFT : RIGHT;
    const shapes = this.network.shapesOf(link);
    const edge = this.network.laneAt(link, trucks.lane, 0) - this.world.links.firstLane[link];
    const set = shapes.filter((shape, slot) => isTravelLane(shape) && (slot - edge) * side >= 0);
    const users = this.users.including(TRUCKS);
    const inside = { kind: 'trucks', barred: trucks.exclusive ? EVERYONE & ~users : 0, side } as const;
    const outside = trucks.rule === 'restricted' ? { barred: users, side: -side } : { urged: users, side };
    const stretch = { begin: 0, end: length, signDistance: trucks.signDistance };
    return this.divide(link, set, inside, { kind: 'trucks', ...outside }, stretch);
  }

  /** One rule for a set of a link's lanes, and another for the rest of its travel lanes. */
  private divide(
    link: number,
    set: readonly FreewayLane[],
    inside: Partial<ZoneRule> & Pick<ZoneRule, 'kind'>,
    outside: Partial<ZoneRule> & Pick<ZoneRule, 'kind'>,
    { begin, end, signDistance }: { begin: number; end: number; signDistance: number },
  ): Zone[] {
    return this.network
      .shapesOf(link)
      .filter(isTravelLane)
      .flatMap((shape) =>
        this.zones.create(
          set.includes(shape) ? inside : outside,
          this.network.indexOf(link, shape),
          begin,
          end,
          signDistance,
        ),
      );
  }
}
