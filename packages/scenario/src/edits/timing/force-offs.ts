import { sum } from '../../lists.js';
import type { ActuatedSignal, Coordination, Phase } from '../../model/control.js';
import { barrierGroupsOf, clearanceOf, mainPhasesOf, ringCyclesOf } from '../../network/rings.js';
import { toTenth } from './fit-splits.js';

/** A plan of force-offs, as a .trf file has it, seen as splits. The signal must have a coordinated phase. */
export class ForceOffPlan {
  readonly splits = new Map<Phase, number>();
  /** From that of the coordinated phases. */
  private readonly groups: Phase[][][];
  /** Those that run on the way back to the coordinated phases, and so have the last force-offs. */
  private readonly leading: Phase[];
  private readonly main: Phase[];

  constructor(
    signal: ActuatedSignal,
    private readonly plan: Coordination,
  ) {
    this.main = mainPhasesOf(signal);
    const groups = barrierGroupsOf(signal).filter((rings) => rings.flat().length > 0);
    const home = groups.findIndex((rings) => rings.flat().includes(this.main[0]));
    this.groups = [...groups.slice(home), ...groups.slice(0, home)];
    this.leading = home < 0 ? [] : ringCyclesOf(signal).flatMap(({ leading }) => leading);
    const endOf = (phase: Phase): number =>
      this.forceOffOf(phase) + clearanceOf(phase) - (this.leading.includes(phase) ? plan.cycle : 0);
    const barriers = this.groups.map((rings) => Math.max(...rings.flat().map(endOf)));
    for (const [place, rings] of this.groups.entries()) {
      for (const ring of rings) {
        // The last phase of a ring runs on to its barrier.
        const ends = [
          barriers[place - 1] ?? barriers.at(-1)! - plan.cycle,
          ...ring.slice(0, -1).map(endOf),
          barriers[place],
        ];
        ring.forEach((phase, at) => this.splits.set(phase, toTenth(ends[at + 1] - ends[at])));
      }
    }
  }

  /** A phase's force-off under other splits. It moves as far as the end of its split does, against the yield point. */
  after(phase: Phase, splitOf: (phase: Phase) => number, cycle: number): number {
    const moved = this.endAfterYield(phase, splitOf) - this.endAfterYield(phase, (each) => this.splits.get(each)!);
    return toTenth(this.forceOffOf(phase) + moved + (this.leading.includes(phase) ? cycle - this.plan.cycle : 0));
  }

  private forceOffOf({ id }: Phase): number {
    return this.plan.forceOffs.find(({ phase }) => phase === id)?.seconds ?? 0;
  }

  private endAfterYield(phase: Phase, splitOf: (phase: Phase) => number): number {
    const ends = new Map<Phase, number>();
    for (const rings of this.groups) {
      const barrier = Math.max(0, ...ends.values());
      for (const ring of rings)
        ring.forEach((each, at) => ends.set(each, barrier + sum(ring.slice(0, at + 1).map(splitOf))));
    }
    return (ends.get(phase) ?? 0) - Math.min(...this.main.map((each) => (ends.get(each) ?? 0) - clearanceOf(each)));
  }
}
