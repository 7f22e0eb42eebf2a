import { assign } from '@corsim/assign';
import { periodStarts } from '@corsim/core/internal';
import { MessageBus } from '@corsim/corwin';
import type { MeteringStrategy } from '@corsim/metering';
import type { Scenario } from '@corsim/scenario';
import type { Actuation, ExtensionMessage, Model, Notice, NoticeDetail, RunView, Sink } from '@corsim/txd';
import { Standstills } from './standstills.js';
import { Traffic } from './traffic.js';
import { WarmUp } from './warm-up.js';

interface Topics {
  start: RunView;
  notice: Notice;
  message: ExtensionMessage;
  actuation: Actuation;
  step: RunView;
  interval: RunView;
  period: RunView;
  end: RunView;
}

const MODELS: readonly Model[] = ['street', 'freeway'];

/** Takes the traffic through the warm-up, the intervals and the periods, and tells the sinks as each passes. */
export class Timeline {
  readonly scenario: Scenario;
  readonly traffic: Traffic;
  readonly standstills: Standstills;
  private readonly warmUp: WarmUp;
  readonly bus = new MessageBus<Topics>();
  private readonly periodEnds: number[];
  readonly peaks = { street: { vehicles: 0, time: 0 }, freeway: { vehicles: 0, time: 0 } };

  private periodIndex = 0;

  constructor(
    scenario: Scenario,
    private readonly view: RunView,
    sinks: readonly Sink[],
    meteringStrategies?: Readonly<Record<number, MeteringStrategy>>,
  ) {
    this.scenario = scenario.run.task === 'simulate' ? scenario : assign(scenario).scenario;
    const notify = (notice: NoticeDetail): void => this.notify(notice);
    this.traffic = new Traffic(this.scenario, notify, meteringStrategies);
    this.standstills = new Standstills(this.traffic);
    this.warmUp = new WarmUp(this.traffic.world);
    this.periodEnds = periodStarts(this.scenario.periods).slice(1);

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

  get hasWarmUp(): boolean {
    return this.warmUp.maxSeconds > 0;
  }

  get isOver(): boolean {
    return this.time >= this.duration;
  }

  /** From 0 to 1, counting the warm-up at its longest. */
  get progress(): number {
    const longest = this.warmUp.maxSeconds;
    return (this.warmingUp ? this.traffic.world.clock.time : longest + this.time) / (longest + this.duration);
  }

  start(): void {
    this.bus.publish('start', this.view);
    if (!this.hasWarmUp) this.endWarmUp();
  }

  advance(): void {
    if (!this.warmingUp) this.beginSecond();
    this.advanceOneSecond();
    this.standstills.watch();
    if (!this.warmingUp) this.endSecond();
    else if (this.warmUp.isOver()) this.endWarmUp();
  }

  private get duration(): number {
    return this.periodEnds[this.periodEnds.length - 1];
  }

  private subscribe(sink: Sink): void {
    for (const topic of ['start', 'step', 'interval', 'period', 'end'] as const) {
      if (sink[topic]) this.bus.subscribe(topic, (run) => sink[topic]?.(run));
    }
    if (sink.notice) this.bus.subscribe('notice', (notice) => sink.notice?.(notice));
    if (sink.message) this.bus.subscribe('message', (message) => sink.message?.(message));
    if (sink.actuation) this.bus.subscribe('actuation', (actuation) => sink.actuation?.(actuation));
  }

  private notify(detail: NoticeDetail): void {
    if (!this.bus.hasListeners('notice')) return;
    const { warmingUp, time, runTime } = this.traffic.world.clock;
    this.bus.publish('notice', { time: warmingUp ? time : runTime, warmingUp, ...detail });
  }

  private endWarmUp(): void {
    this.traffic.world.clock.warmingUp = false;
    this.traffic.resetTotals();
    this.traffic.beginDemand(0);
  }

  private beginSecond(): void {
    if (this.time % this.scenario.run.intervalSeconds === 0) this.traffic.clearMaxima('maxQueueInInterval');
    if (this.time < this.periodEnds[this.periodIndex]) return;
    this.traffic.clearMaxima('maxQueueInPeriod');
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
    bus.publish('step', this.view);
    if (time % this.scenario.run.intervalSeconds === 0) bus.publish('interval', this.view);
    if (time >= this.periodEnds[this.periodIndex]) bus.publish('period', this.view);
  }
}
