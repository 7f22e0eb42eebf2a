import {
  Lists,
  NONE,
  periodStarts,
  pickWeighted,
  TYPE_ROWS,
  typeRow,
  type EntryQueue,
  type Whole,
  type World,
} from '@corsim/core/internal';
import type { ExitShare, FreewayTrips, Period } from '@corsim/scenario';
import type { OriginDestinationTable } from '@corsim/txd';
import type { Segments } from '../network/segments.js';
import { gravityShares } from './gravity.js';

/** Seconds between looks at whether a varying volume or exit share calls for a new table. */
const REVIEW_SECONDS = 60;

function percentAt({ percent, profile }: ExitShare, seconds: number): number {
  return profile?.findLast(({ atSeconds }) => atSeconds <= seconds)?.percent ?? percent;
}

/** The origin-destination tables, from which a vehicle gets its exit on coming onto a segment. */
export class Trips {
  /** By origin: its volume, and its segment's destinations. */
  private readonly volumes: number[];
  private readonly choices: Lists;
  /** For each of those: its share of the origin's traffic. */
  private readonly shares: Float64Array;
  /** By destination. */
  private readonly exits: (ExitShare | undefined)[];
  /** By destination: an exit share that an extension has set. */
  private readonly ownPercents: (number | undefined)[] = [];
  /** By vehicle type row and then destination. */
  private readonly multipliers: ((number | undefined)[] | undefined)[] = [];
  private readonly hasMultipliers = new Uint8Array(TYPE_ROWS);
  private readonly overrides = new Map<string, FreewayTrips>();
  /** By segment: the inputs from which its table was last solved. */
  private readonly solvedFor: string[] = [];
  private readonly weights: number[] = [];

  constructor(
    private readonly world: World,
    private readonly segments: Segments,
    private readonly entries: readonly EntryQueue[],
  ) {
    this.volumes = segments.origins.map(() => 0);
    this.choices = new Lists(segments.origins.map(({ segment }) => segments.all[segment].destinations));
    this.shares = new Float64Array(this.choices.items.length);
    this.exits = segments.destinations.map(() => undefined);
  }

  /** Takes a period's changes, and says whether any table changed. */
  update({ exits, exitMultipliers, freewayTrips }: Period, startSeconds: number): boolean {
    const { links } = this.world;
    for (const exit of exits) {
      const destination = this.segments.exitAt[links.indexOf(exit)];
      if (destination !== NONE) this.exits[destination] = exit;
    }
    for (const multiplier of exitMultipliers) {
      const destination = this.segments.exitAt[links.indexOf(multiplier)];
      if (destination === NONE) continue;
      const type = typeRow('freeway', multiplier.vehicleType);
      (this.multipliers[type] ??= [])[destination] = multiplier.percent / 100;
      this.hasMultipliers[type] = 1;
    }
    for (const trips of freewayTrips) this.overrides.set(`${trips.origin} ${trips.destination}`, trips);
    return this.solve(startSeconds);
  }

  overrideExit(destination: number, percent: number | undefined): void {
    if (this.ownPercents[destination] === percent) return;
    this.ownPercents[destination] = percent;
    this.solve(this.world.clock.runTime);
  }

  review(): void {
    const { runTime, warmingUp } = this.world.clock;
    if (!warmingUp && runTime % REVIEW_SECONDS === 0) this.solve(runTime);
  }

  /** The tables at the start of each period; none for a period that changes nothing. */
  byPeriod(): OriginDestinationTable[][] {
    const { periods } = this.world.scenario;
    const starts = periodStarts(periods);
    const replay = new Trips(this.world, this.segments, this.entries);
    return periods.map((period, i) => (replay.update(period, starts[i]) ? replay.tables() : []));
  }

  /** A destination for a vehicle from this origin. */
  draw(vehicle: number, origin: number): number {
    const { vehicles } = this.world;
    const { start, items } = this.choices;
    const type = vehicles.type[vehicle];
    const count = start[origin + 1] - start[origin];
    const unit = vehicles.routeDraw(vehicle);
    const place =
      this.hasMultipliers[type] === 1
        ? this.pickScaled(origin, type, unit)
        : pickWeighted(this.shares, start[origin], count, unit);
    return items[start[origin] + (place === NONE ? count - 1 : place)];
  }

  private sharesOf(origin: number): Float64Array {
    return this.shares.subarray(this.choices.start[origin], this.choices.start[origin + 1]);
  }

  /** A multiplier scales the chance of leaving at an exit once there; the rest go on, to share the later ones. */
  private pickScaled(origin: number, type: number, unit: number): Whole {
    const { destinations } = this.segments.all[this.segments.origins[origin].segment];
    const shares = this.sharesOf(origin);
    const multipliers = this.multipliers[type] ?? [];
    let [passing, scaledPassing] = [1, 1];
    for (let j = 0; j < shares.length; j++) {
      const chance = passing > 1e-9 ? Math.min(1, (shares[j] / passing) * (multipliers[destinations[j]] ?? 1)) : 0;
      this.weights[j] = scaledPassing * (j === shares.length - 1 ? 1 : chance);
      scaledPassing -= this.weights[j];
      passing -= shares[j];
    }
    return pickWeighted(this.weights, 0, shares.length, unit);
  }

  /** An origin that is fed by an interface node or by a connector counts as having no volume, as in CORSIM. */
  private solve(seconds: number): boolean {
    const { segments, volumes } = this;
    for (const entry of this.entries) {
      const origin = segments.originAt[entry.link];
      if (origin !== NONE) volumes[origin] = entry.flowAt(seconds);
    }
    let hasChanged = false;
    segments.all.forEach((segment, index) => {
      const origins = segment.origins.map((row) => ({ feet: segments.origins[row].feet, volume: volumes[row] }));
      const destinations = segment.destinations.map((row) => {
        const { feet, isOffRamp } = segments.destinations[row];
        const exit = this.exits[row];
        const percent = this.ownPercents[row] ?? (exit ? percentAt(exit, seconds) : 0);
        return { feet, exitShare: isOffRamp ? percent / 100 : 1 };
      });
      const inputs = JSON.stringify([origins, destinations, [...this.overrides.values()]]);
      if (inputs === this.solvedFor[index]) return;
      this.solvedFor[index] = inputs;
      hasChanged = true;
      const fixed = segment.origins.map((from) =>
        segment.destinations.map((to, j) => this.fixedShare(from, to, segment.destinations[j - 1])),
      );
      const tolerance = this.world.scenario.freeways.behaviour.gravityTolerance;
      gravityShares({ origins, destinations, fixed, tolerance }).forEach((row, i) =>
        this.sharesOf(segment.origins[i]).set(row),
      );
    });
    return hasChanged;
  }

  /** Where an off-ramp leaves at the segment's last node, that node names the ramp. */
  private fixedShare(origin: number, destination: number, previous: number | undefined): number | undefined {
    const { origins, destinations } = this.segments;
    const { node } = destinations[destination];
    if (this.overrides.size === 0 || (previous !== undefined && destinations[previous].node === node)) return undefined;
    const trips = this.overrides.get(`${origins[origin].mainlineNode} ${node}`);
    return trips && trips.percent / 100;
  }

  private tables(): OriginDestinationTable[] {
    const { segments } = this;
    return segments.all.map(({ origins, destinations }) => ({
      origins: origins.map((row) => ({
        node: segments.origins[row].node,
        vehiclesPerHour: this.volumes[row],
        shares: [...this.sharesOf(row)],
      })),
      destinations: destinations.map((row) => segments.destinations[row].node),
    }));
  }
}
