import { assign } from '@corsim/assign';
import { periodStarts } from '@corsim/core';
import { MessageBus } from '@corsim/corwin';
import type { MeteringStrategy } from '@corsim/metering';
import type { Scenario } from '@corsim/trf';
import {
  LaneTotal,
  type Actuation,
  type Model,
  type NetworkLayout,
  type Notice,
  type NoticeDetail,
  type RunDescription,
  type RunView,
  type Sink,
  type SurveillanceResult,
  type Totals,
} from '@corsim/txd';
import { Traffic } from './traffic.js';
import { WarmUp } from './warm-up.js';

export interface SimulationOptions {
  /** Receive the results as the run goes. */
  sinks?: readonly Sink[];
  /** Assert after every step what must always hold, and throw an `InvariantError` if it does not. It is slower. */
  checkInvariants?: boolean;
  /** By node: strategies of your own, which take the place of those that the scenario gives its ramp meters. */
  meteringStrategies?: Readonly<Record<number, MeteringStrategy>>;
}

interface Topics {
  start: RunView;
  notice: Notice;
  actuation: Actuation;
  step: RunView;
  interval: RunView;
  period: RunView;
  end: RunView;
}

const MODELS: readonly Model[] = ['street', 'freeway'];

/** One run of a scenario that `@corsim/trf` has checked. The same scenario always gives the same results. */
export class Simulation implements RunView {
  readonly description: RunDescription;
  private readonly scenario: Scenario;
  private readonly traffic: Traffic;
  private readonly warmUp: WarmUp;
  private readonly bus = new MessageBus<Topics>();
  private readonly periodEnds: number[];
  private readonly peaks = { street: { vehicles: 0, time: 0 }, freeway: { vehicles: 0, time: 0 } };
  private hasStarted = false;
  private periodIndex = 0;

  constructor(scenario: Scenario, { sinks = [], checkInvariants = false, meteringStrategies }: SimulationOptions = {}) {
    this.scenario = scenario.run.task === 'simulate' ? scenario : assign(scenario).scenario;
    const notify = (notice: NoticeDetail): void => this.notify(notice);
    this.traffic = new Traffic(this.scenario, notify, meteringStrategies);
    this.warmUp = new WarmUp(this.traffic.world);
    this.periodEnds = periodStarts(this.scenario.periods).slice(1);
    this.description = this.traffic.describe();
    if (checkInvariants) this.traffic.checkInvariants();
    for (const sink of sinks) this.subscribe(sink);
    if (this.bus.hasListeners('actuation')) {
      this.traffic.world.detectors.listen((detector, time, on) =>
        this.bus.publish('actuation', { detector, time, on }),
      );
    }
    this.traffic.applyPeriod(0);
  }

  get time(): number {
    return this.traffic.world.clock.runTime;
  }

  get period(): number {
    return this.periodIndex;
  }

  get warmingUp(): boolean {
    return this.traffic.world.clock.warmingUp;
  }

  get finished(): boolean {
    return this.time >= this.duration;
  }

  /** From 0 to 1, counting the warm-up at its longest. */
  get progress(): number {
    const longest = this.warmUp.maxSeconds;
    return (this.warmingUp ? this.traffic.world.clock.time : longest + this.time) / (longest + this.duration);
  }

  /** Moves of one vehicle for one step, those of the warm-up included. */
  get vehicleUpdates(): number {
    return this.traffic.vehicleUpdates;
  }

  /** Simulates one second, of the warm-up or of the run. Returns whether there is more to do. */
  step(): boolean {
    if (this.finished) return false;
    if (!this.hasStarted) this.start();
    if (!this.warmingUp) this.beginSecond();
    this.advanceOneSecond();
    if (!this.warmingUp) this.endSecond();
    else if (this.warmUp.isOver()) this.endWarmUp();
    return !this.finished;
  }

  run(): void {
    while (this.step());
  }

  totals(): Totals {
    return this.traffic.totals();
  }

  layout(): NetworkLayout {
    const { streets, freeways } = this.traffic;
    return {
      ...freeways.layout(),
      controls: this.scenario.periods.map(({ controls }) => streets.controlTables(controls)),
    };
  }

  peak(model: Model): { vehicles: number; time: number } {
    return { ...this.peaks[model] };
  }

  surveillance(): SurveillanceResult[] {
    return this.traffic.freeways.surveillance();
  }

  private get duration(): number {
    return this.periodEnds[this.periodEnds.length - 1];
  }

  private subscribe(sink: Sink): void {
    for (const topic of ['start', 'step', 'interval', 'period', 'end'] as const) {
      if (sink[topic]) this.bus.subscribe(topic, (run) => sink[topic]?.(run));
    }
    if (sink.notice) this.bus.subscribe('notice', (notice) => sink.notice?.(notice));
    if (sink.actuation) this.bus.subscribe('actuation', (actuation) => sink.actuation?.(actuation));
  }

  private notify(detail: NoticeDetail): void {
    if (!this.bus.hasListeners('notice')) return;
    const { warmingUp, time, runTime } = this.traffic.world.clock;
    this.bus.publish('notice', { time: warmingUp ? time : runTime, warmingUp, ...detail });
  }

  private start(): void {
    this.hasStarted = true;
    this.bus.publish('start', this);
    if (this.warmUp.maxSeconds === 0) this.endWarmUp();
  }

  private endWarmUp(): void {
    this.traffic.world.clock.warmingUp = false;
    this.traffic.resetTotals();
    this.traffic.beginDemand(0);
  }

  private beginSecond(): void {
    if (this.time % this.scenario.run.intervalSeconds === 0) this.traffic.clearLaneColumn(LaneTotal.maxQueueInInterval);
    if (this.time < this.periodEnds[this.periodIndex]) return;
    this.traffic.clearLaneColumn(LaneTotal.maxQueueInPeriod);
    this.traffic.applyPeriod(++this.periodIndex);
  }

  /** Times are worked out from whole seconds, so that steps of a third of one leave no remainder. */
  private advanceOneSecond(): void {
    const { clock } = this.traffic.world;
    const { time, runTime } = clock;
    const steps = Math.round(1 / clock.stepSeconds);
    for (let step = 1; step <= steps; step++) {
      this.traffic.step();
      clock.step++;
      clock.time = time + step / steps;
      if (!clock.warmingUp) clock.runTime = runTime + step / steps;
    }
  }

  private endSecond(): void {
    const { bus, time } = this;
    this.traffic.freeways.processDetectors();
    for (const model of MODELS) {
      const vehicles = this.traffic.world.content[model];
      if (vehicles > this.peaks[model].vehicles) this.peaks[model] = { vehicles, time };
    }
    bus.publish('step', this);
    if (time % this.scenario.run.intervalSeconds === 0) bus.publish('interval', this);
    if (time >= this.periodEnds[this.periodIndex]) bus.publish('period', this);
    if (this.finished) bus.publish('end', this);
  }
}

/** Runs a scenario to its end. */
export function simulate(scenario: Scenario, options?: SimulationOptions): Simulation {
  const simulation = new Simulation(scenario, options);
  simulation.run();
  return simulation;
}
