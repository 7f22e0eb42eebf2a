import { clockSeconds, type World } from '@corsim/core/internal';
import type { ActuatedSignal, PhaseDetector } from '@corsim/scenario';
import { TURNS } from '@corsim/scenario/internal';
import { PhaseTotal } from '@corsim/txd';
import { ActuatedController } from './actuated/controller.js';
import { SHOWN, type Controller } from './indications.js';
import { layDetectors } from './street-detectors.js';

export interface ActuatedNode extends Controller {
  setPlan(plan: ActuatedSignal): void;
}

/** Connects NEMA controllers to the detectors, the clock and the totals. */
export class ActuatedSignals {
  readonly phases: { node: number; phase: number }[] = [];
  readonly totals: Float64Array;
  private readonly rows = new Map<string, number>();
  private readonly sample: (detector: PhaseDetector) => number;

  constructor(private readonly world: World) {
    const sensors = layDetectors(world);
    this.sample = (detector): number => sensors.get(detector)?.tenths ?? 0;
    for (const control of world.scenario.periods.flatMap((period) => period.controls)) {
      for (const { id } of control.kind === 'actuated' ? control.phases : []) {
        if (this.rows.has(`${control.node} ${id}`)) continue;
        this.rows.set(`${control.node} ${id}`, this.phases.length);
        this.phases.push({ node: control.node, phase: id });
      }
    }
    this.totals = new Float64Array(this.phases.length * PhaseTotal.width);
  }

  create(signal: ActuatedSignal, approaches: readonly number[]): ActuatedNode {
    const { clock, links } = this.world;
    const random = this.world.trafficStream(signal.node);
    const startedAt = clock.time;
    const controller = new ActuatedController(signal, {
      systemZero: this.systemZero() - startedAt,
      random: (): number => random.next(),
      phaseTotals: this.totals,
      phaseRow: (phase): number => this.rows.get(`${signal.node} ${phase}`) ?? 0,
    });
    const upNodes = approaches.map((link) => links.shapes[link].upNode);
    let plan = signal;
    return {
      approaches,
      actuated: controller,
      setPlan: (next): void => controller.setPlan((plan = next)),
      advance: (time): boolean => {
        if (time === startedAt) return false;
        controller.advance(this.sample, clock.warmingUp || clock.runTime < 1 ? -1 : clock.runTime - 1);
        return controller.changed;
      },
      show: (approach, head): number => SHOWN[controller.display(upNodes[approach], TURNS[head])],
      hasLeftArrow: (): boolean => false,
      amberSeconds: (approach): number => shortestYellow(plan, upNodes[approach]),
    };
  }

  /** On the run's clock. A sync time makes the warm-up run in full, so its length is known. */
  private systemZero(): number {
    const { syncClock, startClock, warmUp } = this.world.scenario.run;
    if (syncClock === undefined) return 0;
    return clockSeconds(syncClock) - clockSeconds(startClock) + (warmUp.mode === 'none' ? 0 : warmUp.maxSeconds);
  }
}

function shortestYellow({ phases }: ActuatedSignal, upNode: number): number {
  let shortest = Infinity;
  for (const { serves, yellow } of phases) {
    if (yellow < shortest && serves.some((served) => served.upNode === upNode)) shortest = yellow;
  }
  return shortest;
}
