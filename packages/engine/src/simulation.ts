import type { MeteringStrategy } from '@corsim/metering';
import type { Scenario, ScenarioInput } from '@corsim/scenario';
import type {
  Extension,
  Frame,
  Model,
  NetworkLayout,
  RunDescription,
  RunView,
  Sink,
  Standstill,
  SurveillanceResult,
  Totals,
} from '@corsim/txd';
import { Extensions, type Hook } from './extensions.js';
import { Frames } from './frames.js';
import { createHost } from './host.js';
import { buildOn, runnable } from './scenario-guard.js';
import { Timeline } from './timeline.js';

// Both Node and browsers have it.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;

export interface SimulationOptions {
  /** Receive the results as the run goes. */
  sinks?: readonly Sink[];
  extensions?: readonly Extension[];
  /** By node: strategies of your own, which take the place of those that the scenario gives its ramp meters. */
  meteringStrategies?: Readonly<Record<number, MeteringStrategy>>;
  /** Assert after every step what must always hold, and throw an `InvariantError` if it does not. It is slower. */
  checkInvariants?: boolean;
  /** Leave fuel and emissions at 0, which saves a little time in a run from which nobody will read them. */
  withoutFuel?: boolean;
}

export interface PacingOptions {
  /** Milliseconds to wait after each second that follows the warm-up; 1000 is about real time. */
  stepDelayMs?: number;
  /** How long to work before letting other tasks run, such as one that pauses or aborts. */
  yieldEveryMs?: number;
  /** Takes the place of `setTimeout`, for both kinds of wait. */
  sleep?: (milliseconds: number) => Promise<void>;
}

const wait = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * One run of a scenario. The same scenario always gives the same results. So that each run of a study starts at once, one
 * that `@corsim/trf` has checked is not checked again unless it cannot be built.
 */
export class Simulation implements RunView {
  readonly description: RunDescription;
  private readonly timeline: Timeline;
  private readonly extensions: Extensions;
  private frames: Frames | undefined;
  private state: 'new' | 'running' | 'ended' = 'new';
  private isStepping = false;
  private isAborted = false;
  private paused: { until: Promise<void>; release: () => void } | undefined;

  /** @throws ScenarioError */
  constructor(
    scenario: Scenario | ScenarioInput,
    { sinks = [], extensions = [], meteringStrategies, checkInvariants, withoutFuel }: SimulationOptions = {},
  ) {
    this.timeline = buildOn(scenario, (checked) => new Timeline(checked, this, sinks, meteringStrategies));
    const { traffic, bus } = this.timeline;
    if (checkInvariants) traffic.checkInvariants();
    if (withoutFuel) traffic.measuresFuel = false;
    this.description = traffic.describe();
    this.extensions = new Extensions(extensions, ({ name }) =>
      createHost(this, traffic, name, (message) => bus.publish('message', message)),
    );
  }

  get time(): number {
    return this.timeline.time;
  }

  get period(): number {
    return this.timeline.period;
  }

  get warmingUp(): boolean {
    return this.timeline.warmingUp;
  }

  /** True once the run has reached its end, been aborted or failed. */
  get finished(): boolean {
    return this.state === 'ended';
  }

  /** From 0 to 1, counting the warm-up at its longest. */
  get progress(): number {
    return this.timeline.progress;
  }

  /** Moves of one vehicle for one step, those of the warm-up included. */
  get vehicleUpdates(): number {
    return this.timeline.traffic.vehicleUpdates;
  }

  /** Simulates one second, of the warm-up or of the run. Returns whether there is more to do. */
  step(): boolean {
    const second = this.second();
    for (let next = second.next(); !next.done;) {
      try {
        this.extensions.call(next.value);
      } catch (error) {
        next = second.throw(error);
        continue;
      }
      next = second.next();
    }
    return !this.finished;
  }

  /** The same, for a run with asynchronous extensions. */
  async stepAsync(): Promise<boolean> {
    const second = this.second();
    for (let next = second.next(); !next.done;) {
      next = await this.extensions.callAsync(next.value).then(
        () => second.next(),
        (error: unknown) => second.throw(error),
      );
    }
    return !this.finished;
  }

  /** Stops after the warm-up, before the first second of the first period. */
  runToEquilibrium(): void {
    while (this.warmingUp && this.timeline.hasWarmUp && this.step());
  }

  run(): void {
    while (this.step());
  }

  /** Runs to the end while letting other tasks run, so that it can be paused and aborted. */
  async runAsync({ stepDelayMs = 0, yieldEveryMs = 50, sleep = wait }: PacingOptions = {}): Promise<void> {
    for (let since = Date.now(); !this.finished;) {
      if (this.paused) await this.paused.until;
      else if (this.extensions.isEmpty) this.step();
      else await this.stepAsync();
      const delay = this.warmingUp ? 0 : stepDelayMs;
      if (this.finished || (delay === 0 && Date.now() - since < yieldEveryMs)) continue;
      await sleep(delay);
      since = Date.now();
    }
  }

  /** Holds `runAsync` after the second in hand. `step` still works meanwhile. */
  pause(): void {
    if (this.paused || this.isAborted) return;
    let release = (): void => undefined;
    const until = new Promise<void>((resolve) => (release = resolve));
    this.paused = { until, release };
  }

  resume(): void {
    this.paused?.release();
    this.paused = undefined;
  }

  /** Makes the second in hand, or else the next step, end the run. The results so far can still be read. */
  abort(): void {
    this.isAborted = true;
    this.resume();
  }

  totals(): Totals {
    return this.timeline.traffic.totals();
  }

  frame(): Frame {
    return (this.frames ??= new Frames(this.timeline.traffic)).build();
  }

  layout(): NetworkLayout {
    const { scenario, traffic } = this.timeline;
    return {
      ...traffic.freeways.layout(),
      controls: scenario.periods.map(({ controls }) => traffic.streets.controlTables(controls)),
    };
  }

  peak(model: Model): { vehicles: number; time: number } {
    return { ...this.timeline.peaks[model] };
  }

  surveillance(): SurveillanceResult[] {
    return this.timeline.traffic.freeways.surveillance();
  }

  standstills(): Standstill[] {
    return this.timeline.standstills.list();
  }

  /**
   * One second, as the hooks that it needs called, so that the same sequence serves `step` and `stepAsync`. However
   * the run ends, every extension is shut down and the sinks are told, and then the first error is thrown.
   */
  private *second(): Generator<Hook, void> {
    if (this.finished) return;
    if (this.isStepping) throw new Error('A step was asked for while another was in progress.');
    this.isStepping = true;
    const errors: unknown[] = [];
    try {
      if (this.state === 'new') {
        this.state = 'running';
        this.timeline.start();
        yield 'init';
      }
      if (!this.isAborted) yield 'main';
      if (!this.isAborted) this.timeline.advance();
    } catch (error) {
      errors.push(error);
    }
    const isOver = errors.length > 0 || this.isAborted || this.timeline.isOver;
    while (isOver && this.extensions.needShutdown) {
      try {
        yield 'shutdown';
      } catch (error) {
        errors.push(error);
      }
    }
    this.isStepping = false;
    if (!isOver) return;
    this.state = 'ended';
    try {
      this.timeline.bus.publish('end', this);
    } catch (error) {
      errors.push(error);
    }
    if (errors.length > 0) throw errors[0];
  }
}

/**
 * Checks a scenario, fills in any defaults that it lacks, and runs it to its end.
 *
 * @throws ScenarioError
 */
export function simulate(scenario: Scenario | ScenarioInput, options?: SimulationOptions): Simulation {
  const simulation = new Simulation(runnable(scenario), options);
  simulation.run();
  return simulation;
}
