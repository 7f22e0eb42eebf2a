// Hill climbing on the platoon model.
import { sum } from '@corsim/scenario/internal';
import { clearanceOf, type Controller, modulo, type Plan, type Timing } from '../timing/controller.js';
import type { Span } from '../timing/periods.js';
import { middleOf, settled, splitsFor, type Transfer, transferred, transfersOf } from '../timing/splits.js';
import type { PlatoonModel } from './platoons.js';
import { type Cut, cutsOf } from './ties.js';

/** What the runs add to the model's cost of a plan, as far as it depends on one controller. */
export type Guide = (controller: number, plan: Plan) => number;

export interface ClimbOptions {
  /** Seconds by which to move splits and offsets, from the largest. */
  steps: number[];
  sweeps: number;
  /** Also try offsets all round the cycle, other orders, half cycles and running free. */
  isWide?: boolean;
  guide?: Guide;
  /** Only these are tuned one by one. */
  only?: ReadonlySet<number>;
}

export interface Tried {
  timing: Timing;
  cost: number;
}

/** Vehicle-hours an hour. A smaller gain is not worth a change, and one of order or cycle must earn more. */
const LEAST_GAIN = 0.002;
const LEAST_GAIN_OF_CHOICE = 0.03;
const WIDE_OFFSETS = 12;

export const isMovable = ({ isLocked }: Controller, timing: Timing): boolean => !timing.isFree && !isLocked.offset;

/** Moved so that its main green is where that of another timing was. */
export function alignedTo(controller: Controller, timing: Timing, old: Timing): Timing {
  if (timing.isFree) return timing;
  return { ...timing, start: old.start + middleOf(controller, old) - middleOf(controller, timing) };
}

export class Climber {
  readonly cuts: Cut[];
  private readonly controllers: readonly Controller[];
  private readonly transfers: Transfer[][][];
  private guide: Guide | undefined;

  constructor(
    readonly model: PlatoonModel,
    private readonly cycles: Span['cycles'],
  ) {
    this.controllers = model.network.controllers;
    this.cuts = cutsOf(model.network);
    this.transfers = this.controllers.map((each) => [false, true].map((isFree) => transfersOf(each, isFree)));
  }

  climb(plan: Plan, { steps, sweeps, isWide = false, guide, only }: ClimbOptions): { plan: Plan; cost: number } {
    const { model } = this;
    const cuts = this.cuts.filter(({ ties }) => !only || ties.some(({ ends }) => ends.some((end) => only.has(end))));
    this.guide = guide;
    model.load(plan);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const before = JSON.stringify(model.plan);
      for (const cut of cuts) this.shift(cut, steps, isWide);
      for (const [place, { isChosen }] of this.controllers.entries()) {
        if (!isChosen || only?.has(place) === false) continue;
        let best = this.tune(place, model.plan[place], steps, isWide);
        // The choices are tried once the offsets have had a sweep to settle.
        for (const other of isWide && sweep > 0 ? this.choices(place, best.timing, steps) : [])
          if (other.cost < best.cost - LEAST_GAIN_OF_CHOICE) best = other;
        this.keep(place, best.timing);
      }
      if (sweep > 0 && before === JSON.stringify(model.plan)) break;
    }
    this.guide = undefined;
    const found = [...model.plan];
    return { plan: found, cost: model.load(found) };
  }

  /** Splits by critical flow ratios, as in Webster's method. Undefined if the cycle cannot hold them. */
  timingAt(place: number, cycle: number, frame: number, like: Timing): Timing | undefined {
    const controller = this.controllers[place];
    if (cycle < this.cycles.least || cycle > this.cycles.most || !controller.mayCoordinate) return undefined;
    const ratios = this.model.loadsOf(place).map(({ ratio }) => ratio + 0.01);
    const critical = sum(
      controller.orders[0].map((group) => Math.max(...group.map((ring) => sum(ring.map((each) => ratios[each]))))),
    );
    const lost = sum(
      controller.orders[0].flatMap(([ring]) => ring.map((each) => clearanceOf(controller.stages[each]))),
    );
    const wanted = controller.stages.map(
      (stage, each) => clearanceOf(stage) + (Math.max(1, cycle - lost) * ratios[each]) / critical,
    );
    const splits = splitsFor(controller, cycle, wanted);
    const orders = controller.isLocked.sequence ? [0] : [like.order, ...controller.orders.keys()];
    for (const order of splits ? orders : []) {
      const timing = { isFree: false, cycle, frame, start: 0, splits: splits!, order };
      const placed = settled(controller, alignedTo(controller, timing, like));
      if (placed) return placed;
    }
    return undefined;
  }

  /** The controller in other orders, at the other of a full and a half cycle, and free or not, each at its best. */
  choices(place: number, timing: Timing, steps: number[]): Tried[] {
    const controller = this.controllers[place];
    const { isLocked, orders, own } = controller;
    const others: (Timing | undefined)[] = [];
    if (!isLocked.cycle) {
      const { fedBy } = this.model.network;
      const beside = fedBy[place].map((approach) => this.model.plan[approach.controller].frame);
      for (const frame of new Set([timing.frame, ...(timing.isFree ? beside : [])])) {
        // Alone, a half cycle is only a shorter cycle.
        const mayHalve = this.cycles.hasHalves && frame % 2 === 0 && beside.includes(frame);
        for (const cycle of mayHalve ? [frame, frame / 2] : [frame])
          if (cycle !== timing.cycle) others.push(this.timingAt(place, cycle, frame, timing));
      }
      if (own.isFree && !timing.isFree) others.push(own);
    }
    const tried = others.flatMap((other) => (other ? this.tune(place, other, steps, true) : []));
    const reordered = [...orders.keys()].flatMap((order) => {
      if (order === timing.order || timing.isFree || isLocked.sequence) return [];
      const other = settled(controller, alignedTo(controller, { ...timing, order }, timing));
      return other ? this.slide(place, this.try(place, other), [6, 3], false) : [];
    });
    reordered.sort((a, b) => a.cost - b.cost);
    return [...tried, ...reordered.slice(0, 3).map((other) => this.tune(place, other.timing, steps.slice(-1), false))];
  }

  try(place: number, timing: Timing): Tried {
    const cost = this.model.retime(place, timing);
    return { timing, cost: cost + (this.guide?.(place, this.model.plan) ?? 0) };
  }

  keep(place: number, timing: Timing): void {
    const { model } = this;
    model.retime(place, timing);
    for (const other of new Set(model.network.fedBy[place].map(({ controller }) => controller))) model.serve(other);
  }

  private better(place: number, best: Tried, timing: Timing | undefined): Tried {
    const placed = timing && settled(this.controllers[place], timing);
    const tried = placed && this.try(place, placed);
    return tried && tried.cost < best.cost - LEAST_GAIN ? tried : best;
  }

  /** Goes on in either direction for as long as that gains. */
  private follow(
    place: number,
    from: Tried,
    step: number,
    move: (timing: Timing, by: number) => Timing | undefined,
  ): Tried {
    let best = from;
    for (const by of [step, -step]) {
      for (let last; last !== best;) [last, best] = [best, this.better(place, best, move(best.timing, by))];
      if (best !== from) break;
    }
    return best;
  }

  private slide(place: number, from: Tried, steps: readonly number[], isWide: boolean): Tried {
    if (!isMovable(this.controllers[place], from.timing)) return from;
    const later = (timing: Timing, by: number): Timing => ({ ...timing, start: timing.start + by });
    let best = from;
    for (let part = 1; isWide && part < WIDE_OFFSETS; part++)
      best = this.better(place, best, later(from.timing, Math.round((part * from.timing.cycle) / WIDE_OFFSETS)));
    for (const step of steps) best = this.follow(place, best, step, later);
    return best;
  }

  private tune(place: number, timing: Timing, steps: readonly number[], isWide: boolean): Tried {
    const controller = this.controllers[place];
    let best = this.slide(place, this.try(place, timing), steps.slice(0, 1), isWide);
    for (const step of steps) {
      for (const transfer of this.transfers[place][Number(timing.isFree)]) {
        best = this.follow(place, best, step, (old, by) => {
          const moved = transferred(controller, old, transfer, by);
          return moved && alignedTo(controller, moved, old);
        });
      }
      best = this.slide(place, best, [step], false);
    }
    return best;
  }

  /** Moves a whole group of signals against the rest, which no move of one signal at a time would find. */
  private shift({ side, crossing, ties }: Cut, steps: readonly number[], isWide: boolean): void {
    const { model, controllers, guide } = this;
    const from = [...model.plan];
    const moving = [...side].filter((place) => !from[place].isFree);
    const cycle = Math.max(0, ...moving.map((place) => from[place].frame));
    const isPinned = moving.some((place) => controllers[place].isLocked.offset);
    if (side.size < 2 || cycle === 0 || ties.length === 0 || isPinned) return;
    const edge = [...new Set(ties.flatMap(({ ends }) => ends))].filter((place) => side.has(place));
    const costOf = (by: number): number => {
      for (const place of moving)
        model.plan[place] = { ...from[place], start: modulo(from[place].start + by, from[place].cycle) };
      return model.costAt(crossing) + sum(edge.map((place) => guide?.(place, model.plan) ?? 0));
    };
    let best = { by: 0, cost: costOf(0) };
    const consider = (by: number): void => {
      const cost = costOf(by);
      if (cost < best.cost - LEAST_GAIN) best = { by, cost };
    };
    for (let part = 1; isWide && part < WIDE_OFFSETS; part++) consider(Math.round((part * cycle) / WIDE_OFFSETS));
    for (const step of steps) for (const by of [best.by + step, best.by - step]) consider(by);
    costOf(best.by);
    if (best.by === 0) for (const place of moving) model.plan[place] = from[place];
    else for (const place of new Set(crossing.map(({ controller }) => controller))) model.serve(place);
  }
}
