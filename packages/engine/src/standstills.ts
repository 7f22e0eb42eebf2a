import { NONE, RESTING_SPEED } from '@corsim/core/internal';
import { STANDSTILL_SECONDS, type Standstill, type WaitCause } from '@corsim/txd';
import type { Traffic } from './traffic.js';

/** The road is searched this often for vehicles that could reach the limit before the next search. */
const SEARCH_SECONDS = 100;

interface Suspect {
  vehicle: number;
  id: number;
  link: number;
  stoppedAt: number;
}

/** Finds the vehicles that have stood for long, and what they wait for. Its own times are those of the run's clock. */
export class Standstills {
  private readonly found: Standstill[] = [];
  /** By link: the latest, and those that are not over. */
  private readonly latest = new Map<number, Standstill>();
  private readonly open = new Map<number, Standstill>();
  private suspects: Suspect[] = [];

  constructor(private readonly traffic: Traffic) {}

  list(): Standstill[] {
    return this.found.map((standstill) => this.dated(standstill));
  }

  /** At the end of each second. */
  watch(): void {
    const { vehicles, clock } = this.traffic.world;
    if (clock.time % SEARCH_SECONDS === 0) this.search();
    if (this.suspects.length === 0 && this.open.size === 0) return;
    this.suspects = this.suspects.filter(
      ({ vehicle, id, stoppedAt }) =>
        vehicles.id[vehicle] === id &&
        vehicles.stoppedAt[vehicle] === stoppedAt &&
        vehicles.speed[vehicle] < RESTING_SPEED,
    );
    const byLink = new Map<number, Suspect[]>();
    for (const suspect of this.suspects) {
      if (clock.time - suspect.stoppedAt < STANDSTILL_SECONDS) continue;
      if (!byLink.get(suspect.link)?.push(suspect)) byLink.set(suspect.link, [suspect]);
    }
    for (const [link, standstill] of this.open) {
      if (byLink.has(link)) continue;
      standstill.isOver = true;
      this.open.delete(link);
    }
    for (const [link, standing] of byLink) this.record(link, standing);
  }

  private search(): void {
    const { vehicles, lanes, clock } = this.traffic.world;
    const latest = clock.time - (STANDSTILL_SECONDS - SEARCH_SECONDS);
    const suspects: Suspect[] = (this.suspects = []);
    const consider = (vehicle: number, link: number): void => {
      if (vehicles.speed[vehicle] < RESTING_SPEED && vehicles.stoppedAt[vehicle] <= latest)
        suspects.push({ vehicle, id: vehicles.id[vehicle], link, stoppedAt: vehicles.stoppedAt[vehicle] });
    };
    const isAnyInLane = this.traffic.earliestStop() <= latest;
    for (let lane = 0; isAnyInLane && lane < lanes.count; lane++) {
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
        consider(vehicle, lanes.link[lane]);
    }
    for (const { vehicle, link } of this.traffic.streets.besideTheRoad()) consider(vehicle, link);
    for (const { vehicle, link } of this.traffic.plazas?.vehicles() ?? []) consider(vehicle, link);
  }

  private record(link: number, standing: readonly Suspect[]): void {
    const { world } = this.traffic;
    const { vehicles, lanes, clock } = world;
    const { vehicle, stoppedAt } = standing.reduce((first, next) => (next.stoppedAt < first.stoppedAt ? next : first));
    const seconds = Math.floor(clock.time - stoppedAt);
    const known = this.open.get(link);
    if (known) {
      known.seconds = Math.max(known.seconds, seconds);
      known.vehicles = Math.max(known.vehicles, standing.length);
      return;
    }
    const lane = vehicles.lane[vehicle];
    const standstill = {
      link,
      vehicle: vehicles.id[vehicle],
      lane: lane === NONE ? 0 : lanes.number[lane],
      position: Math.round(vehicles.position[vehicle]),
      since: Math.ceil(stoppedAt),
      seconds,
      vehicles: standing.length,
      isOver: false,
      ...this.trace(vehicle, link),
    };
    this.found.push(standstill);
    this.latest.set(link, standstill);
    this.open.set(link, standstill);
    world.notify({ kind: 'standstill', ...this.dated(standstill) });
  }

  /** Follows a queue to its head, through as many nodes as it takes. One that has no head is a gridlock. */
  private trace(first: number, firstLink: number): { cause: WaitCause; causeLink: number } {
    const { streets, freeways, plazas, world } = this.traffic;
    const seen = new Set<number>();
    let causeLink = firstLink;
    for (let vehicle = first; ;) {
      const lane = world.vehicles.lane[vehicle];
      if (lane !== NONE) causeLink = world.lanes.link[lane];
      // A queue whose head has just been freed still stands at its back, for the cause that was found further on.
      const known = causeLink === firstLink ? undefined : this.latest.get(causeLink);
      if (known && known.since + known.seconds > world.vehicles.stoppedAt[first])
        return { cause: known.cause, causeLink: known.causeLink };
      if (seen.has(vehicle)) return { cause: 'gridlock', causeLink };
      seen.add(vehicle);
      const holdUp =
        plazas?.holdUpOf(vehicle) ?? (world.links.isFreeway[causeLink] === 1 ? freeways : streets).holdUpOf(vehicle);
      if (typeof holdUp === 'string') return { cause: holdUp, causeLink };
      vehicle = holdUp;
    }
  }

  /** During the warm-up, whose length is not yet known, times count back from now. */
  private dated(standstill: Standstill): Standstill {
    const { time, runTime } = this.traffic.world.clock;
    return { ...standstill, since: standstill.since - (time - runTime) };
  }
}
