import type { ActuatedSignal } from '@corsim/scenario';
import { nodesRunBy } from '@corsim/scenario/internal';
import type { FramePriority } from '@corsim/txd';
import type { Streets } from '../../streets.js';
import type { ActuatedController } from '../actuated/controller.js';
import { phaseBits } from '../actuated/phase-timing.js';
import { CheckIns } from './check-ins.js';
import { PreemptionCalls } from './preemption-calls.js';
import { QueueJumpLane } from './queue-jump.js';

/** Tells one signal's controller of the buses, trains and emergency vehicles that want it. */
export class SignalWatch {
  private readonly checkIns: CheckIns;
  private readonly calls: PreemptionCalls;
  private jumps: QueueJumpLane[] = [];
  private plan: ActuatedSignal | undefined;

  constructor(
    private readonly streets: Streets,
    private readonly node: number,
    private readonly totals: Float64Array,
  ) {
    this.checkIns = new CheckIns(streets, totals);
    this.calls = new PreemptionCalls(streets);
  }

  /** Before the controller moves on. */
  ask(): void {
    const { controller, streets, totals } = this;
    if (!controller) return;
    const { plan } = controller;
    if (plan !== this.plan) {
      this.plan = plan;
      this.checkIns.setPlan(plan);
      this.calls.setPlan(plan);
      for (const jump of this.jumps) jump.close();
      this.jumps = QueueJumpLane.allOf(streets, plan, totals);
    }
    controller.requests = {
      buses: this.checkIns.read(),
      preemptions: this.calls.read(),
      queueJumps: phaseBits(this.jumps.filter((jump) => jump.isCalled()).map(({ phase }) => phase.id)),
    };
  }

  /** After it has. An extension that has taken the node over shows no queue jump. */
  answer(): void {
    const { controller, streets } = this;
    if (!controller) return;
    const isShown = streets.controls.controllerAt(this.node) !== undefined;
    for (const jump of this.jumps) jump.show(isShown && controller.phaseDisplay(jump.phase.id) === 'green');
    if (!controller.isPreempted) return;
    for (const node of nodesRunBy(controller.plan))
      for (const link of streets.network.approaches.get(node) ?? []) streets.preemptedAt[link] = streets.clock.time;
  }

  state(): FramePriority {
    const { controller, node } = this;
    const state = controller?.override;
    const queueJumps = this.jumps.map(({ link, laneNumber, phase }) => ({
      link,
      lane: laneNumber,
      indication: controller?.phaseDisplay(phase.id) ?? 'red',
    }));
    return { node, ...(state && { state }), queueJumps };
  }

  private get controller(): ActuatedController | undefined {
    return this.streets.controls.actuated.controllerOf(this.node);
  }
}
