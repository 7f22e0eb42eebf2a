import { type CrosswalkTraffic, hasStages, type Stream } from '@corsim/scenario/internal';
import type { ActuatedController } from '../control/actuated/controller.js';
import type { PhaseTimer } from '../control/actuated/phase-timer.js';
import { AMBER, type Controller, PERMITTED_AMBER, RED } from '../control/indications.js';
import { PretimedController } from '../control/pretimed.js';
import type { Streets } from '../streets.js';

// What a crosswalk is shown.
export const DONT_WALK = 0;
/** Its stage is still green, but it is too late to set off. */
export const CLEARING = 1;
export const WALK = 2;

export function movementOf({ links, movements }: Streets, { link, movement }: Stream): number {
  return movements.find(links.indexOf(link), movement);
}

/** Reads one crosswalk's walk from whatever controls its node. */
export class WalkSignal {
  private readonly barring: number[];
  private readonly parallel: number[];
  /** The plan that `intervals` or `timer` was found in. A new one takes over only at its place in the cycle. */
  private plan: object | undefined;
  private intervals: number[] = [];
  private timer: PhaseTimer | undefined;
  private controller: Controller | undefined;
  /** The revision of the controls in which that was found. */
  private revision = -1;
  private walksSeen = 0;

  constructor(
    private readonly streets: Streets,
    private readonly node: number,
    private readonly traffic: CrosswalkTraffic,
  ) {
    this.barring = traffic.barring.map((stream) => movementOf(streets, stream));
    this.parallel = traffic.parallel.map((stream) => movementOf(streets, stream));
  }

  /** What it shows in this step. Anyone who has to wait presses the button. */
  read(isAnyoneThere: boolean): number {
    const { controls } = this.streets;
    if (this.revision !== controls.revision) {
      this.revision = controls.revision;
      this.controller = controls.controllerAt(this.node);
      this.plan = undefined;
    }
    const { controller } = this;
    if (!controller) return this.underExtension();
    if (controller instanceof PretimedController) return this.underPretimed(controller);
    return controller.actuated ? this.underActuated(controller.actuated, isAnyoneThere) : WALK;
  }

  private underPretimed({ plan, interval, approaches }: PretimedController): number {
    if (!hasStages(plan)) return WALK;
    if (plan !== this.plan) {
      this.plan = plan;
      // A later plan's displays have been put in the controller's order.
      const upNodes = approaches.map((link) => this.streets.network.links[link].upNode);
      this.intervals = this.traffic.walkIntervals({ approaches: upNodes, intervals: plan.intervals });
    }
    return this.intervals.includes(interval) ? WALK : DONT_WALK;
  }

  private underActuated(controller: ActuatedController, isAnyoneThere: boolean): number {
    if (controller.plan !== this.plan) {
      const phase = this.traffic.walkPhase((this.plan = controller.plan));
      this.timer = phase && controller.timerOf(phase.id);
    }
    const { timer } = this;
    if (!timer) return DONT_WALK;
    const { walks, isWalking } = timer.pedestrians;
    // A walk of under a second may begin and end between two steps.
    const hasWalk = timer.timing.pedestrians ? isWalking || walks > this.walksSeen : timer.isGreen;
    this.walksSeen = walks;
    if (hasWalk) return WALK;
    if (isAnyoneThere) timer.pressButton();
    return timer.isGreen ? CLEARING : DONT_WALK;
  }

  /** An extension has no plan to read, so pedestrians go by what the traffic is shown. */
  private underExtension(): number {
    const { indication } = this.streets.controls;
    const isGreen = (movement: number): boolean => ![AMBER, PERMITTED_AMBER, RED].includes(indication[movement]);
    const isHeld = this.barring.every((movement) => indication[movement] === RED);
    return isHeld && (this.parallel.length === 0 || this.parallel.some(isGreen)) ? WALK : DONT_WALK;
  }
}
