// Which vehicles are on their way to a signal's stop lines, and how far off they are.
import { NONE, speedEntry } from '@corsim/core/internal';
import type { RoutePass } from '@corsim/scenario/internal';
import type { Streets } from '../../streets.js';

export interface Sighting {
  vehicle: number;
  /** To the stop line. */
  feet: number;
  /** The one that it will make there. */
  movement: number;
}

/** Those in its lanes, and the buses in its bays. */
function vehiclesOn(
  { links, lanes, vehicles, stations }: Streets,
  link: number,
  test: (vehicle: number) => boolean,
): number[] {
  const found: number[] = [];
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++)
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
      if (test(vehicle)) found.push(vehicle);
  for (const { settings, berthed } of stations.byLink[link] ?? [])
    if (settings.bay) found.push(...berthed.filter(test));
  return found;
}

/** The last stretch of a route before one stop line. It may reach back over several links. */
export class RouteApproach {
  readonly link: number;
  readonly movement: number;
  /** Each leg within reach, with the feet from its upstream node to the stop line. */
  private readonly legs: { leg: number; link: number; feet: number }[] = [];

  constructor(
    private readonly streets: Streets,
    readonly route: number,
    readonly pass: RoutePass,
    private readonly reach: number,
  ) {
    const { links, movements, network, world } = streets;
    const link = (this.link = links.indexOf(pass));
    const own = movements.of(link);
    this.movement = own.find((each) => network.links[link].receivers[movements.names[each]] === pass.toNode) ?? own[0];
    for (let leg = pass.leg, feet = 0; leg >= 0 && feet <= reach; leg--) {
      const upstream = world.buses.routes[route].links[leg];
      this.legs.push({ leg, link: upstream, feet: (feet += links.length[upstream]) });
    }
  }

  look(): Sighting[] {
    const { streets, route, movement } = this;
    const { vehicles, world } = streets;
    return this.legs.flatMap(({ leg, link, feet }) => {
      const isOnLeg = (bus: number): boolean =>
        vehicles.busRoute[bus] === route && world.buses.locate(route, link, vehicles.busLeg[bus]) === leg;
      return vehiclesOn(streets, link, isOnLeg)
        .map((vehicle) => ({ vehicle, feet: feet - vehicles.position[vehicle], movement }))
        .filter((bus) => bus.feet <= this.reach);
    });
  }

  /** Whether a bus has a dwell still to finish, at least so many feet before the stop line. */
  hasStopToMake(bus: number, feet: number): boolean {
    return this.streets.stations
      .stopsAhead(bus)
      .some(({ leg, station }) => (this.legs.find((each) => each.leg === leg)?.feet ?? -1) - station.front >= feet);
  }
}

/** The links from which a fleet's vehicles could reach a signal's approaches within some feet. */
export class FleetApproach {
  private readonly watched: number[];

  constructor(
    private readonly streets: Streets,
    private readonly fleet: number,
    private readonly approaches: readonly number[],
    private readonly reach: number,
  ) {
    const { links, network } = streets;
    const beyond = new Map(approaches.map((link) => [link, 0]));
    const pending = [...approaches];
    for (const link of pending) {
      const feet = beyond.get(link)! + links.length[link];
      for (const upstream of feet <= reach ? (network.approaches.get(network.links[link].upNode) ?? []) : []) {
        if (!network.receiversOf(upstream).includes(link) || feet >= (beyond.get(upstream) ?? Infinity)) continue;
        beyond.set(upstream, feet);
        pending.push(upstream);
      }
    }
    this.watched = [...beyond.keys()];
  }

  look(): Sighting[] {
    const { streets, fleet } = this;
    const isOwn = (vehicle: number): boolean => streets.vehicles.fleet[vehicle] === fleet;
    return this.watched.flatMap((link) =>
      vehiclesOn(streets, link, isOwn).flatMap((vehicle) => this.follow(vehicle, link)),
    );
  }

  /** Along the turns that its driver has chosen, to the first of the approaches. */
  private follow(vehicle: number, start: number): Sighting[] {
    const { vehicles, links, movements } = this.streets;
    let [movement, turns] = [vehicles.movement[vehicle], vehicles.turns[vehicle]];
    let feet = links.length[start] - vehicles.position[vehicle];
    for (let known = vehicles.turnCount[vehicle]; known > 0 && feet <= this.reach; known--) {
      if (this.approaches.includes(movements.link[movement])) return [{ vehicle, feet, movement }];
      const next = movements.receiver[movement];
      if (next < 0) break;
      feet += links.length[next];
      movement = movements.unpack(next, turns);
      turns >>= movements.bits[next];
    }
    return [];
  }
}

/** The soonest that a vehicle could cover some feet: at its full acceleration, up to the speed that it wants on `link`. */
export function soonestOver(
  { vehicles, world, network }: Streets,
  vehicle: number,
  link: number,
  feet: number,
): number {
  const speed = vehicles.speed[vehicle];
  const top = Math.max(speed, vehicles.id[vehicle] === 0 ? network.freeSpeed[link] : vehicles.desiredSpeed[vehicle]);
  const gain = Math.max(1, world.types.maxAcceleration[speedEntry(vehicles.type[vehicle], speed)]);
  const reached = Math.min(top, Math.sqrt(speed * speed + 2 * gain * feet));
  return (reached - speed) / gain + (feet - (reached * reached - speed * speed) / (2 * gain)) / top;
}
