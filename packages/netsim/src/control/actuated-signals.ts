import { clockSeconds, NONE, ROW_WIDTH, type Sensor, type World } from '@corsim/core/internal';
import type { ActuatedSignal, LinkRef, PhaseDetector } from '@corsim/scenario';
import { nodesWithPriority, phasesServing, signalPhasesOf, TURNS } from '@corsim/scenario/internal';
import { PhaseTotal, PriorityTotal } from '@corsim/txd';
import { ActuatedController } from './actuated/controller.js';
import { Cabinets } from './actuated/sensing/cabinets.js';
import { SHOWN, type Controller } from './indications.js';
import { layDetectors } from './street-detectors.js';

export interface ActuatedNode extends Controller {
  setPlan(plan: ActuatedSignal): void;
  /** The same controller, as another of its nodes sees it. */
  sharedWith(approaches: readonly number[]): ActuatedNode;
}

/** Connects NEMA controllers to the detectors, the clock and the totals. */
export class ActuatedSignals {
  readonly phases: { node: number; phase: number }[];
  readonly cabinets: Cabinets;
  /** Those that have priority, a queue jump or a preemption in any period. */
  readonly priorities: { node: number }[];
  readonly priorityTotals: Float64Array;
  private readonly controllers = new Map<number, ActuatedController>();
  private readonly rows = new Map<string, number>();
  private readonly sensors: Map<PhaseDetector, Sensor>;
  /** By controller: the step in which it was made, after which it runs, or NONE once no node has it. */
  private readonly startedAt: Int32Array;

  constructor(private readonly world: World) {
    this.sensors = layDetectors(world);
    this.phases = signalPhasesOf(world.scenario.periods);
    this.phases.forEach(({ node, phase }, row) => this.rows.set(`${node} ${phase}`, row));
    const plans = world.scenario.periods.flatMap(({ controls }) => controls.filter((each) => each.kind === 'actuated'));
    this.cabinets = new Cabinets(plans, new Float64Array(this.phases.length * PhaseTotal.width));
    this.startedAt = new Int32Array(plans.length).fill(NONE);
    this.priorities = nodesWithPriority(world.scenario).map((node) => ({ node }));
    this.priorityTotals = new Float64Array(this.priorities.length * PriorityTotal.width);
  }

  get totals(): Float64Array {
    return this.cabinets.phases.totals;
  }

  /** Moves every controller on to this second. */
  advance(): void {
    const { startedAt } = this;
    const { clock, detectors } = this.world;
    const runTime = clock.warmingUp || clock.runTime < 1 ? -1 : clock.runTime - 1;
    for (let i = 0; i < startedAt.length; i++)
      if (startedAt[i] !== NONE && startedAt[i] < clock.step)
        this.cabinets.advance(i * ROW_WIDTH, detectors.outputs, runTime);
  }

  /** Stops the controllers of all other cabinets. */
  keepRunning(cabinets: ReadonlySet<number>): void {
    for (let i = 0; i < this.startedAt.length; i++) if (!cabinets.has(i * ROW_WIDTH)) this.startedAt[i] = NONE;
  }

  controllerOf(node: number): ActuatedController | undefined {
    return this.controllers.get(node);
  }

  /** Empty for a node that has none. */
  priorityRow(node: number): Float64Array {
    const row = this.priorities.findIndex((each) => each.node === node);
    return this.priorityTotals.subarray(row * PriorityTotal.width, (row + 1) * PriorityTotal.width);
  }

  create(signal: ActuatedSignal, approaches: readonly number[]): ActuatedNode {
    const { clock, links } = this.world;
    const random = this.world.trafficStream(signal.node);
    const controller = new ActuatedController(signal, {
      systemZero: this.systemZero() - clock.time,
      random: (): number => random.next(),
      cabinets: this.cabinets,
      phaseRow: (phase): number => this.rows.get(`${signal.node} ${phase}`) ?? 0,
      sensorRow: (detector): number => this.sensors.get(detector)!.row,
      priorityTotals: this.priorityRow(signal.node),
    });
    this.controllers.set(signal.node, controller);
    let plan = signal;
    this.startedAt[controller.cabinet / ROW_WIDTH] = clock.step;
    const advance = (): boolean => this.cabinets.hasChanged[controller.cabinet] === 1;
    const nodeWith = (approaches: readonly number[]): ActuatedNode => {
      const ends = approaches.map((link) => links.shapes[link]);
      const patterns = new WeakMap<object, object>();
      let ambers = { plan, seconds: ends.map((end) => shortestYellow(plan, end)) };
      return {
        approaches,
        actuated: controller,
        setPlan: (next): void => controller.setPlan((plan = next)),
        sharedWith: nodeWith,
        advance,
        pattern(): object {
          // Each of the controller's nodes makes something else of the same heads.
          const heads = controller.pattern();
          if (!patterns.has(heads)) patterns.set(heads, {});
          return patterns.get(heads)!;
        },
        show: (approach, head): number =>
          SHOWN[controller.display(ends[approach].upNode, TURNS[head], ends[approach].downNode)],
        hasLeftArrow: (): boolean => false,
        protection: (approach, head) =>
          controller.protection(ends[approach].upNode, TURNS[head], ends[approach].downNode),
        amberSeconds(approach): number {
          if (ambers.plan !== plan) ambers = { plan, seconds: ends.map((end) => shortestYellow(plan, end)) };
          return ambers.seconds[approach];
        },
      };
    };
    return nodeWith(approaches);
  }

  /** On the run's clock. A sync time makes the warm-up run in full, so its length is known. */
  private systemZero(): number {
    const { syncClock, startClock, warmUp } = this.world.scenario.run;
    if (syncClock === undefined) return 0;
    return clockSeconds(syncClock) - clockSeconds(startClock) + (warmUp.mode === 'none' ? 0 : warmUp.maxSeconds);
  }
}

function shortestYellow(signal: ActuatedSignal, link: LinkRef): number {
  let shortest = Infinity;
  for (const { yellow } of phasesServing(signal, link)) shortest = Math.min(shortest, yellow);
  return shortest;
}
