import { FlowSchedule, NONE, pickWeighted, typeRow, type Whole, type World } from '@corsim/core';
import type { ByMovement, ConditionalTurns, Period } from '@corsim/scenario';
import { MOVEMENTS, THROUGH } from '../network/movements.js';
import type { StreetNetwork } from '../network/network.js';

const inOrder = (weights: ByMovement): number[] => MOVEMENTS.map((name) => weights[name]);

function normalised(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => (total > 0 ? weight / total : 0));
}

/** What makes a link's turns differ from one vehicle to another. */
interface Variations {
  conditions?: ConditionalTurns['after'];
  /** By vehicle type row. */
  multipliers: (number[] | undefined)[];
}

/** The share of each link's traffic that makes each movement. */
export class TurnShares {
  /** By link and movement. */
  readonly shares: Float64Array;
  private readonly profiles = new Map<number, FlowSchedule[]>();
  private readonly variations: (Variations | undefined)[];
  private readonly isVaried: Uint8Array;
  /** By link and movement: the vehicles that have come onto the link by it. */
  private readonly entered: Float64Array;
  private readonly coded: (ByMovement | undefined)[] = [];
  private readonly overridden = new Set<number>();
  private readonly weights = new Float64Array(4);

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
  ) {
    this.shares = new Float64Array(network.linkCount * 4);
    this.entered = new Float64Array(network.linkCount * 4);
    this.variations = network.links.map(() => undefined);
    this.isVaried = new Uint8Array(network.linkCount);
    for (let link = 0; link < network.linkCount; link++) this.set(link, [0, 0, 0, 0]);
  }

  update({ turns, conditionalTurns, turnMultipliers }: Period): void {
    const { links } = this.world;
    for (const turn of turns) {
      const link = links.indexOf(turn);
      const points = turn.profile?.map(({ atSeconds, shares }) => ({ atSeconds, shares: normalised(inOrder(shares)) }));
      const schedule = (movement: number): FlowSchedule =>
        new FlowSchedule(points?.map(({ atSeconds, shares }) => ({ atSeconds, value: shares[movement] })) ?? []);
      if (points)
        this.profiles.set(
          link,
          MOVEMENTS.map((_, movement) => schedule(movement)),
        );
      else this.profiles.delete(link);
      this.coded[link] = turn.shares;
      if (!this.overridden.has(link)) this.set(link, inOrder(turn.shares));
    }
    for (const turn of conditionalTurns) this.variationsOf(links.indexOf(turn)).conditions = turn.after;
    for (const multiplier of turnMultipliers) {
      this.variationsOf(links.indexOf(multiplier)).multipliers[typeRow('street', multiplier.vehicleType)] = inOrder(
        multiplier.percents,
      );
    }
    this.followProfiles();
  }

  /** Weights in place of the scenario's, or undefined to go back to those. */
  override(link: number, shares: ByMovement | undefined): void {
    if (shares) this.overridden.add(link);
    else this.overridden.delete(link);
    const weights = shares ?? this.coded[link];
    this.set(link, weights ? inOrder(weights) : [0, 0, 0, 0]);
  }

  followProfiles(): void {
    if (this.profiles.size === 0) return;
    const { runTime } = this.world.clock;
    for (const [link, schedules] of this.profiles) {
      if (this.overridden.has(link)) continue;
      for (let movement = 0; movement < 4; movement++)
        this.shares[link * 4 + movement] = schedules[movement].at(runTime);
    }
  }

  /** The movement that a vehicle will make from a link onto which it comes by `entry`, which may be NONE. */
  draw(vehicle: number, link: number, entry: number): number {
    const unit = this.world.vehicles.routeDraw(vehicle);
    if (this.isVaried[link] === 1) return this.pickVaried(vehicle, link, entry, unit);
    return pickWeighted(this.shares, link * 4, 4, unit);
  }

  private variationsOf(link: number): Variations {
    this.isVaried[link] = 1;
    return (this.variations[link] ??= { multipliers: [] });
  }

  private pickVaried(vehicle: number, link: number, entry: number, unit: number): Whole {
    const { vehicles } = this.world;
    const variations = this.variationsOf(link);
    const { weights } = this;
    const multipliers = variations.multipliers[vehicles.type[vehicle]];
    if (variations.conditions && entry !== NONE) this.weighAfter(link, entry, variations.conditions);
    else for (let movement = 0; movement < 4; movement++) weights[movement] = this.shares[link * 4 + movement];
    if (multipliers) for (let movement = 0; movement < 4; movement++) weights[movement] *= multipliers[movement];
    const movement = pickWeighted(weights, 0, 4, unit);
    if (movement !== NONE) return movement;
    // Every movement with a share is barred to this vehicle, so it takes one that is not, if there is any.
    for (let m = 0; m < 4; m++) weights[m] = this.network.receiver[link * 4 + m] === NONE ? 0 : (multipliers?.[m] ?? 0);
    return pickWeighted(weights.some((weight) => weight > 0) ? weights : this.shares.subarray(link * 4), 0, 4, unit);
  }

  /**
   * Vehicles whose entry movement has no condition make up the link's shares p: with entry shares e(m) and conditions
   * c(m,t), their weight for turn t is max(0, p(t) − Σ e(m)·c(m,t)).
   */
  private weighAfter(link: number, entry: number, conditions: ConditionalTurns['after']): void {
    const { weights, entered } = this;
    entered[link * 4 + entry]++;
    const own = conditions[MOVEMENTS[entry]];
    const total = entered[link * 4] + entered[link * 4 + 1] + entered[link * 4 + 2] + entered[link * 4 + 3];
    for (let turn = 0; turn < 4; turn++) {
      let weight = own ? own[MOVEMENTS[turn]] : this.shares[link * 4 + turn];
      for (let m = 0; !own && m < 4; m++) {
        const group = conditions[MOVEMENTS[m]];
        const sum = group ? group.left + group.through + group.right + group.diagonal : 0;
        if (group && sum > 0) weight -= ((entered[link * 4 + m] / total) * group[MOVEMENTS[turn]]) / sum;
      }
      weights[turn] = this.network.receiver[link * 4 + turn] === NONE ? 0 : Math.max(0, weight);
    }
  }

  /** A link without shares sends everything through, or by the movement that it has. */
  private set(link: number, weights: readonly number[]): void {
    const possible = this.network.movementsOf(link);
    const usable = weights.map((weight, movement) => (possible.includes(movement) ? weight : 0));
    if (!usable.some((weight) => weight > 0)) usable[possible.includes(THROUGH) ? THROUGH : possible[0]] = 1;
    this.shares.set(normalised(usable), link * 4);
  }
}
