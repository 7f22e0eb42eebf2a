import { NONE, pickWeighted, type Whole, type World } from '@corsim/core/internal';
import type { InterchangeTrips } from '@corsim/scenario';
import type { StreetNetwork } from '../network/network.js';

/** Links in order, each with the movement made from it. */
interface Path {
  links: readonly number[];
  movements: readonly number[];
}

/** Fixed paths, which take the place of turn shares: bus routes, and the ways through urban interchanges. */
export class Paths {
  /** The bus routes come first, so that a route's row is its path. */
  private readonly paths: Path[];
  /** By link: the paths that start on it, and their weights. */
  private readonly origins: ({ paths: number[]; percents: number[] } | undefined)[];
  private readonly isOrigin: Uint8Array;

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
  ) {
    this.origins = network.links.map(() => undefined);
    this.isOrigin = new Uint8Array(network.linkCount);
    const { names } = network.movements;
    this.paths = world.buses.routes.map(({ links, nodes }) => ({
      links,
      movements: links.map((link, i) => {
        if (link >= network.linkCount) return NONE;
        const own = network.movements.of(link);
        return own.find((movement) => network.links[link].receivers[names[movement]] === nodes[i + 2]) ?? own[0];
      }),
    }));
  }

  update(trips: readonly InterchangeTrips[]): void {
    const { links, scenario } = this.world;
    for (const { interchange, origin, destinations } of trips) {
      const within = new Set(
        scenario.streets.interchanges.find(({ id }) => id === interchange)?.links.map((link) => links.indexOf(link)),
      );
      const reached = this.shortestPaths(links.indexOf(origin), within);
      const choices = { paths: [] as number[], percents: [] as number[] };
      for (const destination of destinations) {
        const way = reached.get(links.indexOf(destination));
        if (!way) continue;
        choices.paths.push(this.paths.length);
        choices.percents.push(destination.percent);
        const last = this.network.movements.find(links.indexOf(destination), destination.movement);
        this.paths.push({ links: way.links, movements: [...way.movements, last] });
      }
      this.origins[links.indexOf(origin)] = choices;
      this.isOrigin[links.indexOf(origin)] = 1;
    }
  }

  /** The movement that a vehicle's path gives it at the end of a link, or NONE if it is not on one. */
  movement(vehicle: number, link: number): number {
    return this.world.vehicles.path[vehicle] === NONE && this.isOrigin[link] === 0 ? NONE : this.follow(vehicle, link);
  }

  private follow(vehicle: number, link: number): Whole {
    const { vehicles } = this.world;
    if (vehicles.path[vehicle] !== NONE) {
      const { links, movements } = this.paths[vehicles.path[vehicle]];
      const step = links.indexOf(link, vehicles.pathStep[vehicle]);
      vehicles.pathStep[vehicle] = step + 1;
      if (step >= 0) return movements[step];
      vehicles.path[vehicle] = NONE;
    }
    const choices = this.origins[link];
    if (!choices) return NONE;
    const choice = pickWeighted(choices.percents, 0, choices.percents.length, vehicles.routeDraw(vehicle));
    if (choice === NONE) return NONE;
    vehicles.path[vehicle] = choices.paths[choice];
    vehicles.pathStep[vehicle] = 1;
    return this.paths[choices.paths[choice]].movements[0];
  }

  /** The way with the fewest links to each link of an interchange. Each lacks the movement from its last link. */
  private shortestPaths(origin: number, within: ReadonlySet<number>): Map<number, Path> {
    const reached = new Map<number, Path>([[origin, { links: [origin], movements: [] }]]);
    for (const [link, { links, movements }] of reached) {
      for (const movement of this.network.movements.of(link)) {
        const next = this.network.movements.receiver[movement];
        if (!within.has(next) || reached.has(next)) continue;
        reached.set(next, { links: [...links, next], movements: [...movements, movement] });
      }
    }
    return reached;
  }
}
