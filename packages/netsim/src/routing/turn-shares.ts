import { FlowSchedule, NONE, pickWeighted, typeRow, type Whole, type World } from '@corsim/core/internal';
import type { ByMovement, ConditionalTurns, Period, TurnName } from '@corsim/scenario';
import { sum, TURNS } from '@corsim/scenario/internal';
import type { Movements } from '../network/movements.js';
import type { StreetNetwork } from '../network/network.js';

function normalised(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => (total > 0 ? weight / total : 0));
}

/** What makes a link's turns differ from one vehicle to another. */
interface Variations {
  conditions?: ConditionalTurns['after'];
  /** In the order of `TURNS`: the vehicles that have come onto the link by each. */
  entered: number[];
  /** By vehicle type row. */
  multipliers: (number[] | undefined)[];
}

/** The share of each link's traffic that makes each movement. Lists of weights are in the order of the link's movements. */
export class TurnShares {
  /** By movement. */
  readonly shares: Float64Array;
  private readonly movements: Movements;
  private readonly profiles = new Map<number, FlowSchedule[]>();
  private readonly variations: (Variations | undefined)[];
  private readonly isVaried: Uint8Array;
  private readonly coded: (ByMovement | undefined)[] = [];
  private readonly overridden = new Set<number>();
  private readonly weights = new Float64Array(TURNS.length);

  constructor(
    private readonly world: World,
    network: StreetNetwork,
  ) {
    this.movements = network.movements;
    this.shares = new Float64Array(this.movements.count);
    this.variations = network.links.map(() => undefined);
    this.isVaried = new Uint8Array(network.linkCount);
    for (let link = 0; link < network.linkCount; link++) this.set(link, undefined);
  }

  update({ turns, conditionalTurns, turnMultipliers }: Period): void {
    const { links } = this.world;
    for (const turn of turns) {
      const link = links.indexOf(turn);
      const points = turn.profile?.map(({ atSeconds, shares }) => ({
        atSeconds,
        shares: normalised(this.inOrder(link, shares)),
      }));
      const schedules = points?.[0].shares.map(
        (_, place) => new FlowSchedule(points.map(({ atSeconds, shares }) => ({ atSeconds, value: shares[place] }))),
      );
      if (schedules) this.profiles.set(link, schedules);
      else this.profiles.delete(link);
      this.coded[link] = turn.shares;
      if (!this.overridden.has(link)) this.set(link, turn.shares);
    }
    for (const turn of conditionalTurns) this.variationsOf(links.indexOf(turn)).conditions = turn.after;
    for (const multiplier of turnMultipliers) {
      const link = links.indexOf(multiplier);
      const percents = this.inOrder(link, multiplier.percents, 100);
      this.variationsOf(link).multipliers[typeRow('street', multiplier.vehicleType)] = percents;
    }
    this.followProfiles();
  }

  /** Weights in place of the scenario's, or undefined to go back to those. */
  override(link: number, shares: Partial<ByMovement> | undefined): void {
    if (shares) this.overridden.add(link);
    else this.overridden.delete(link);
    this.set(link, shares ?? this.coded[link]);
  }

  followProfiles(): void {
    if (this.profiles.size === 0) return;
    const { runTime } = this.world.clock;
    for (const [link, schedules] of this.profiles) {
      if (this.overridden.has(link)) continue;
      for (let place = 0; place < schedules.length; place++)
        this.shares[this.movements.first[link] + place] = schedules[place].at(runTime);
    }
  }

  /** The movement that a vehicle will make from a link onto which it comes by `entry`, which may be NONE. */
  draw(vehicle: number, link: number, entry: number): number {
    const { movements } = this;
    const unit = this.world.vehicles.routeDraw(vehicle);
    const place =
      this.isVaried[link] === 1
        ? this.pickVaried(vehicle, link, entry, unit)
        : pickWeighted(this.shares, movements.first[link], movements.countOn(link), unit);
    return (movements.first[link] + Math.max(0, place)) | 0;
  }

  private inOrder(link: number, weights: Partial<Record<TurnName, number>>, otherwise = 0): number[] {
    return this.movements.of(link).map((movement) => weights[this.movements.names[movement]] ?? otherwise);
  }

  private variationsOf(link: number): Variations {
    this.isVaried[link] = 1;
    return (this.variations[link] ??= { entered: TURNS.map(() => 0), multipliers: [] });
  }

  private pickVaried(vehicle: number, link: number, entry: number, unit: number): Whole {
    const { weights, movements } = this;
    const [first, count] = [movements.first[link], movements.countOn(link)];
    const variations = this.variationsOf(link);
    const multipliers = variations.multipliers[this.world.vehicles.type[vehicle]];
    if (variations.conditions && entry !== NONE) this.weighAfter(link, movements.names[entry], variations);
    else for (let place = 0; place < count; place++) weights[place] = this.shares[first + place];
    if (multipliers) for (let place = 0; place < count; place++) weights[place] *= multipliers[place];
    const place = pickWeighted(weights, 0, count, unit);
    if (place !== NONE) return place;
    // Every movement with a share is barred to this vehicle, so it takes one that is not, if there is any.
    return multipliers?.some((percent) => percent > 0)
      ? pickWeighted(multipliers, 0, count, unit)
      : pickWeighted(this.shares, first, count, unit);
  }

  /**
   * Vehicles whose entry movement has no condition make up the link's shares p: with entry shares e(m) and conditions
   * c(m,t), their weight for turn t is max(0, p(t) − Σ e(m)·c(m,t)).
   */
  private weighAfter(link: number, entry: TurnName, { conditions = {}, entered }: Variations): void {
    const { weights, movements } = this;
    entered[TURNS.indexOf(entry)]++;
    const own = conditions[entry];
    const total = sum(entered);
    movements.of(link).forEach((movement, place) => {
      const name = movements.names[movement];
      let weight = own ? (own[name] ?? 0) : this.shares[movement];
      for (let turn = 0; !own && turn < TURNS.length; turn++) {
        const group = conditions[TURNS[turn]];
        const whole = group ? sum(this.inOrder(link, group)) : 0;
        if (group && whole > 0) weight -= ((entered[turn] / total) * (group[name] ?? 0)) / whole;
      }
      weights[place] = Math.max(0, weight);
    });
  }

  /** A link without shares sends everything through, or by the first movement that it has. */
  private set(link: number, shares: Partial<ByMovement> = {}): void {
    const { first, through } = this.movements;
    const weights = this.inOrder(link, shares);
    if (!weights.some((weight) => weight > 0)) weights[Math.max(0, through[link] - first[link])] = 1;
    this.shares.set(normalised(weights), first[link]);
  }
}
