import type { ActuatedSignal } from '@corsim/scenario';
import type { FramePriority } from '@corsim/txd';
import type { Coordinator } from '../actuated/coordinator.js';
import type { Sequencer } from '../actuated/sequencer.js';
import { NEVER } from '../actuated/ticks.js';
import { Preemptor } from './preemptor.js';
import type { SignalRequests } from './requests.js';
import { Priority } from './transit-priority.js';

/** What may override one plan of a controller: its preemptions first, and then its transit priority. */
export class Overrides {
  private readonly priority: Priority | undefined;
  private readonly preemptor: Preemptor | undefined;

  /** `carried` gives the chosen phases for which an overlap is staying green. `earlier` are those of the last plan. */
  constructor(
    { priority, preemptions }: ActuatedSignal,
    private readonly sequencer: Sequencer,
    coordinator: Coordinator | undefined,
    carried: () => number,
    totals: Float64Array,
    earlier: Overrides | undefined,
  ) {
    const grantedAt = earlier?.priority?.grantedAt ?? -NEVER;
    this.priority = priority && new Priority(priority, sequencer, coordinator, totals, grantedAt);
    this.preemptor = preemptions?.length ? new Preemptor(sequencer, coordinator, carried, totals) : undefined;
  }

  get isPreempted(): boolean {
    return this.preemptor?.state !== undefined;
  }

  get state(): FramePriority['state'] {
    return this.preemptor?.state ?? this.priority?.state;
  }

  /** Comes before the rings decide. If it gives a preemptor, that decides in their place. */
  prepare(now: number, { buses, preemptions, queueJumps }: SignalRequests): Preemptor | undefined {
    for (const timer of this.sequencer.timers) {
      timer.dropPriority();
      timer.isRequested = (queueJumps & timer.timing.bit) !== 0;
    }
    if (this.preemptor?.answer(now, preemptions)) {
      this.priority?.interrupt();
      return this.preemptor;
    }
    this.priority?.tick(now, buses);
    return undefined;
  }
}
