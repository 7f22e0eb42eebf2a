// What the runs say that the model does not: for each approach, how its error changes with the timing near it.
import { sum } from '@corsim/scenario/internal';
import type { Guide } from '../model/climb.js';
import type { Approach, Network } from '../model/network.js';
import { aroundCycle, type Plan } from '../timing/controller.js';
import { middleOf } from '../timing/splits.js';
import { slopesOf } from './ridge.js';
import type { SpanModel } from './span-model.js';

/** Two plans on either side of a third, and each approach's cost under them on one seed. */
export interface Pair {
  plans: [Plan, Plan];
  costs: [number[], number[]];
  /** Each stream's. */
  delays: [number[], number[]];
  weight: number;
}

/** A split, or the offset between two signals. */
interface Feature {
  controllers: number[];
  /** Seconds by which the first plan has more than the second. */
  change(plan: Plan, from: Plan): number;
  /** How far it may go, as a multiple of the reach. */
  range: number;
}

/** Vehicles. The queue on a link that holds fewer may reach back to the signal before. */
const SHORT_LINK_PER_LANE = 30;
/** Vehicle-hours an hour for each second squared, which keeps a value that nothing depends on where it is. */
const STIFFNESS = 0.001;
const OUT_OF_REACH = 1e6;

class Features {
  private readonly known = new Map<string, Feature>();

  constructor(
    private readonly network: Network,
    private readonly centre: Plan,
  ) {}

  get all(): Feature[] {
    return [...this.known.values()];
  }

  of({ controller, feeds }: Approach): Feature[] {
    const { fedBy } = this.network;
    const isShort = ({ storage, link }: Approach): boolean => storage < SHORT_LINK_PER_LANE * link.lanes.length;
    const others = [...feeds, ...fedBy[controller].filter(isShort)].map((each) => each.controller);
    const near = [...new Set(others)].filter((other) => other !== controller);
    return [
      ...this.splits(controller, false),
      ...near.flatMap((other) => [...this.splits(other, true), ...this.offset(controller, other)]),
    ];
  }

  private splits(controller: number, isMainOnly: boolean): Feature[] {
    const { stages, isLocked } = this.network.controllers[controller];
    return stages.flatMap(({ isMain }, stage) =>
      isLocked.splits[stage] || (isMainOnly && !isMain)
        ? []
        : this.named(`${controller} ${stage}`, {
            ...{ controllers: [controller], range: this.centre[controller].isFree ? 2 : 1 },
            change: (plan, from) => plan[controller].splits[stage] - from[controller].splits[stage],
          }),
    );
  }

  private offset(first: number, second: number): Feature[] {
    const { centre, network } = this;
    const [a, b] = [Math.min(first, second), Math.max(first, second)];
    if (centre[a].isFree || centre[a].frame !== centre[b].frame) return [];
    const timeOf = (plan: Plan, place: number): number =>
      plan[place].start + middleOf(network.controllers[place], plan[place]);
    const moved = (plan: Plan, from: Plan, place: number): number => timeOf(plan, place) - timeOf(from, place);
    const cycle = Math.min(centre[a].cycle, centre[b].cycle);
    const change: Feature['change'] = (plan, from) => aroundCycle(moved(plan, from, b) - moved(plan, from, a), cycle);
    return [this.named(`${a} to ${b}`, { controllers: [a, b], range: 1.5, change })];
  }

  private named(name: string, feature: Feature): Feature {
    if (!this.known.has(name)) this.known.set(name, feature);
    return this.known.get(name)!;
  }
}

/** Makes the model's slopes those of the runs, within `reach` seconds of a plan. */
export function guideFrom(
  { network, model, overLimit }: SpanModel,
  pairs: readonly Pair[],
  centre: Plan,
  reach: number,
): Guide {
  const errors = pairs.map(({ plans, costs, delays }) => {
    const [first, second] = plans.map((plan, side) => {
      model.load(plan);
      const own = costs[side].map((cost, id) => cost - model.costs[id]);
      // What holds a movement above its limit may be a queue that the model does not see.
      for (const { id, approach } of overLimit)
        own[approach.id] += model.limits[id].weight * (delays[side][id] - model.delays[id]) || 0;
      return own;
    });
    return first.map((error, id) => error - second[id]);
  });
  const features = new Features(network, centre);
  const slopes = new Map<Feature, number>();
  for (const approach of network.approaches) {
    const own = features.of(approach);
    const samples = pairs.map(({ plans, weight }, at) => ({
      ...{ weight, value: errors[at][approach.id] },
      features: own.map(({ change }) => change(...plans)),
    }));
    slopesOf(samples, own.length).forEach((slope, at) => slopes.set(own[at], (slopes.get(own[at]) ?? 0) + slope));
  }
  const near = centre.map((_, place) => features.all.filter(({ controllers }) => controllers.includes(place)));
  return (controller, plan) =>
    sum(
      near[controller].map((feature) => {
        const change = feature.change(plan, centre);
        if (Math.abs(change) > reach * feature.range + 0.01) return OUT_OF_REACH;
        return slopes.get(feature)! * change + STIFFNESS * change ** 2;
      }),
    );
}
