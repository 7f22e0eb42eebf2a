// Whole plans, one for each cycle that is worth a look.
import { span as range } from '@corsim/scenario/internal';
import { clamp } from '@corsim/study/internal';
import { randomNumbers } from '../random.js';
import type { Plan, Timing } from '../timing/controller.js';
import type { Span } from '../timing/periods.js';
import { leastCycleOf, settled, splitsFor } from '../timing/splits.js';
import { Climber, type ClimbOptions } from './climb.js';
import type { PlatoonModel } from './platoons.js';
import type { Tie } from './ties.js';

export interface Proposal {
  plan: Plan;
  cost: number;
}

const ROUGH: ClimbOptions = { steps: [4], sweeps: 2, isWide: true };
const FINE: ClimbOptions = { steps: [3, 1], sweeps: 5, isWide: true };

/** Signals this far apart may have different cycles, even if the case gives them one. */
const LOOSE_TIE_SECONDS = 60;
/** The share of the cost that a further cycle has to save. */
const GAIN_OF_A_ZONE = 0.01;

const UPSETS_A_SIGNAL = 3;
const MOST_UPSETS = 60;

const byCost = (a: Proposal, b: Proposal): number => a.cost - b.cost;

export class Proposer {
  readonly climber: Climber;
  /** The best so far at each common cycle. */
  private readonly plans = new Map<number, Proposal>();

  private readonly random = randomNumbers();

  constructor(
    readonly model: PlatoonModel,
    private readonly span: Span,
  ) {
    this.climber = new Climber(model, span.cycles);
  }

  /** The case's own cycles and orders, within the bounds and minimums, at their best. */
  ownCycles(): Proposal {
    const plan = this.span.controllers.map((_, place) => this.lawful(place));
    return this.climber.climb(plan, FINE);
  }

  polish(plan: Plan): Proposal {
    return this.climber.climb(plan, FINE);
  }

  /**
   * Under the model's present tuning, the best first. They are at least `spacing` seconds of cycle apart, since the model
   * is least to be trusted on the cycle.
   */
  propose(count: number, spacing: number, isThorough = false): Proposal[] {
    const { least, most } = this.span.cycles;
    const own = this.span.controllers.map((each) => each.own.frame);
    const needed = Math.max(...this.span.controllers.map((each) => (each.isLocked.cycle ? 0 : leastCycleOf(each))));
    const tens = range(Math.ceil(least / 10), Math.floor(most / 10)).map((each) => 10 * each);
    for (const [cycle, { plan }] of this.plans)
      this.plans.set(cycle, this.climber.climb(plan, { ...ROUGH, sweeps: 1 }));
    for (const cycle of [least, most, needed, ...tens, ...own]) this.add(cycle);
    const ranked = (): [number, Proposal][] => [...this.plans].sort((a, b) => byCost(a[1], b[1]));
    for (const [cycle] of ranked().slice(0, 1)) for (const by of [-5, 5]) this.add(5 * Math.round(cycle / 5) + by);

    const picked: number[] = [];
    for (const [cycle] of ranked())
      if (picked.length < count && picked.every((other) => Math.abs(other - cycle) >= spacing)) picked.push(cycle);
    for (const cycle of picked)
      this.plans.set(cycle, this[isThorough ? 'unstuck' : 'polish'](this.plans.get(cycle)!.plan));
    const proposals = picked.map((cycle) => this.plans.get(cycle)!).sort(byCost);
    const zoned = proposals.length > 0 && this.zoned(proposals[0]);
    return zoned ? [zoned, ...proposals].slice(0, Math.max(2, count)) : proposals;
  }

  /**
   * Hill climbing stops where a gain needs two neighbours to change together. This gives a signal and its neighbours any
   * order and offset, climbs again, and keeps what is better.
   */
  unstuck(plan: Plan): Proposal {
    const { controllers, fedBy } = this.model.network;
    const { random } = this;
    const open = [...controllers.keys()].filter((place) => controllers[place].isChosen && fedBy[place].length > 0);
    let best = this.polish(plan);
    for (let turn = 0; turn < Math.min(MOST_UPSETS, UPSETS_A_SIGNAL * open.length); turn++) {
      const centre = open[Math.floor(random() * open.length)];
      const only = new Set([centre, ...fedBy[centre].map(({ controller }) => controller)]);
      const upset = best.plan.map((timing, place) => {
        const controller = controllers[place];
        if (!only.has(place) || timing.isFree || !controller.isChosen) return timing;
        const order = controller.isLocked.sequence ? timing.order : Math.floor(random() * controller.orders.length);
        return settled(controller, { ...timing, order, start: Math.floor(random() * timing.cycle) }) ?? timing;
      });
      const found = this.climber.climb(upset, { steps: [2], sweeps: 3, isWide: true, only });
      if (found.cost < best.cost) best = found;
    }
    return this.polish(best.plan);
  }

  /** A plan with every cycle made longer or shorter, and all else kept in proportion. */
  stretched(plan: Plan, seconds: number): Proposal {
    const { controllers, cycles } = this.span;
    const stretched = plan.map((timing, place) => {
      const controller = controllers[place];
      const frame = timing.frame + seconds;
      const cycle = (timing.cycle * frame) / timing.frame;
      if (controller.isLocked.cycle || !Number.isInteger(cycle) || cycle < cycles.least || cycle > cycles.most) return;
      const splits = splitsFor(controller, cycle, timing.splits);
      const start = (timing.start * cycle) / timing.cycle;
      return splits && settled(controller, { ...timing, cycle, frame, splits, start });
    });
    const isWhole = stretched.every((timing, place) => timing ?? (plan[place].isFree || !controllers[place].isChosen));
    const start = isWhole ? stretched.map((timing, place) => timing ?? plan[place]) : plan;
    return this.climber.climb(start, { steps: [3, 1], sweeps: 3 });
  }

  /** Its own timing if that keeps to the minimums and bounds, and otherwise the nearest that does. */
  private lawful(place: number): Timing {
    const { controllers, cycles } = this.span;
    const controller = controllers[place];
    const { own, stages, isLocked } = controller;
    if (own.isFree || !controller.isChosen) return own;
    const holds = stages.every(({ least }, each) => isLocked.splits[each] || own.splits[each] >= least);
    const bounded = clamp(
      Math.max(Math.round(cycles.hasHalves ? own.cycle : own.frame), leastCycleOf(controller)),
      cycles.least,
      cycles.most,
    );
    const cycle = isLocked.cycle ? own.cycle : bounded;
    if (holds && cycle === own.cycle && controller.canHold(own)) return own;
    const frame = cycle === own.cycle ? own.frame : cycle;
    const splits = splitsFor(controller, cycle, own.splits);
    const nearest = splits && settled(controller, { ...own, cycle, frame, splits });
    return nearest ?? this.climber.timingAt(place, cycle, frame, own) ?? own;
  }

  private add(cycle: number): void {
    const { controllers, cycles } = this.span;
    if (this.plans.has(cycle) || !Number.isInteger(cycle) || cycle < cycles.least || cycle > cycles.most) return;
    const plan = controllers.map(({ isLocked, own }, place) => {
      if (isLocked.cycle) return own.cycle * 2 === cycle ? { ...this.lawful(place), frame: cycle } : this.lawful(place);
      // A free signal that the cycle is too short for stays free.
      return this.climber.timingAt(place, cycle, cycle, own) ?? (own.isFree ? own : this.apart(place));
    });
    if (plan.includes(undefined) || !plan.some((timing) => timing!.frame === cycle)) return;
    const parts = (tie: Tie): boolean =>
      !this.isLoose(tie) &&
      tie.ends.every((end) => controllers[end].isChosen) &&
      plan[tie.ends[0]]!.frame !== plan[tie.ends[1]]!.frame;
    if (!this.climber.cuts.some(({ ties }) => ties.some(parts)))
      this.plans.set(cycle, this.climber.climb(plan as Plan, ROUGH));
  }

  /** A signal that needs a longer cycle than the rest may have it, if nothing ties it to them. */
  private apart(place: number): Timing | undefined {
    const ties = this.climber.cuts.flatMap((cut) => cut.ties).filter(({ ends }) => ends.includes(place));
    return ties.every((tie) => this.isLoose(tie)) ? this.lawful(place) : undefined;
  }

  private isLoose({ ends, seconds }: Tie): boolean {
    const [a, b] = ends.map((place) => this.span.controllers[place].own);
    return seconds >= LOOSE_TIE_SECONDS || a.isFree || b.isFree || a.frame !== b.frame;
  }

  /** Gives groups that are far apart, or that the case does not coordinate, cycles of their own. Undefined if none gains. */
  private zoned(common: Proposal): Proposal | undefined {
    const open = [...this.span.controllers.keys()].filter((place) => !this.span.controllers[place].isLocked.cycle);
    const parts = (side: Set<number>): boolean => new Set(open.map((place) => side.has(place))).size > 1;
    const cuts = this.climber.cuts.filter(({ side, ties }) => parts(side) && ties.every((tie) => this.isLoose(tie)));
    let best = common;
    for (const { side } of [...cuts, ...cuts]) {
      const from = best;
      for (const other of this.plans.values()) {
        const plan = from.plan.map((timing, place) => (side.has(place) ? other.plan[place] : timing));
        const cost = this.model.load(plan);
        if (cost < Math.min(best.cost, from.cost * (1 - GAIN_OF_A_ZONE))) best = { plan, cost };
      }
    }
    return best === common ? undefined : this.polish(best.plan);
  }
}
