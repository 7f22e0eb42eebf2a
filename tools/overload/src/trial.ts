import { Simulation, type SimulationOptions } from '@corsim/engine';
import { checkScenario, formatDiagnostic, type PeriodInput, type Scenario, type ScenarioInput } from '@corsim/trf';
import { LinkTotal, type Standstill } from '@corsim/txd';
import type { Bottleneck } from './bottleneck.js';

/** Demand is set, and throughput read, in spans of this many seconds. */
export const SPAN_SECONDS = 300;
/** A load lasts for five spans, of which the last three are measured. Any change comes before those. */
const LOADED_SPANS = 5;
const SETTLING_SPANS = 2;
export const MEASURED_SECONDS = (LOADED_SPANS - SETTLING_SPANS) * SPAN_SECONDS;
/** After the demand has ended, the network has to be empty within this many seconds. */
export const CLEARING_SECONDS = 3600;

/** A period for each load, and then one without demand. */
function scenarioInput(bottleneck: Bottleneck, loads: readonly number[]): ScenarioInput {
  const { network, demands, truckPercent, settings, change, relief } = bottleneck;
  const period = (load: number, seconds: number): PeriodInput => ({
    seconds,
    entries: demands.map(({ upNode, downNode, vehiclesPerHour, isFixed }) => ({
      upNode,
      downNode,
      vehiclesPerHour: Math.round(vehiclesPerHour * (isFixed ? Math.sign(load) : load)),
      truckPercent: load > 0 ? truckPercent : 0,
    })),
  });
  const periods = loads.map((load, i) => ({
    ...period(load, SPAN_SECONDS),
    ...(i === 0 && settings),
    ...(i === SETTLING_SPANS && change),
  }));
  periods.push({ ...period(0, CLEARING_SECONDS), ...relief });
  return { ...network, run: { ...network.run, warmUp: { mode: 'none' }, signalTransitionCycles: 1 }, periods };
}

const held = (load: number): number[] => Array<number>(LOADED_SPANS).fill(load);

export function loadedInput(bottleneck: Bottleneck, load: number): ScenarioInput {
  return scenarioInput(bottleneck, held(load));
}

function checked(input: ScenarioInput): Scenario {
  const { scenario, diagnostics } = checkScenario(input);
  if (!scenario) throw new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, 'generated')).join('\n'));
  return scenario;
}

/** One run of a bottleneck, read a span at a time. */
export class Trial {
  readonly run: Simulation;
  private readonly countedRows: number[] | undefined;

  constructor(bottleneck: Bottleneck, loads: readonly number[], options?: SimulationOptions) {
    this.run = new Simulation(checked(scenarioInput(bottleneck, loads)), options);
    this.countedRows = bottleneck.counted?.map(({ upNode, downNode }) =>
      this.run.description.links.findIndex((each) => each.upNode === upNode && each.downNode === downNode),
    );
  }

  /** Runs on, and gives the throughput in vehicles an hour. */
  advance(seconds: number): number {
    const before = this.served();
    for (const end = this.run.time + seconds; this.run.time < end && this.run.step(););
    return ((this.served() - before) * 3600) / seconds;
  }

  /** The sum of one column of the link totals. */
  total(column: number, rows?: readonly number[]): number {
    const { links } = this.run.totals();
    const all = rows ?? this.run.description.links.map((_, row) => row);
    return all.reduce((sum, row) => sum + links[row * LinkTotal.width + column], 0);
  }

  /** On the road, or waiting to enter. */
  remaining(): number {
    return this.total(LinkTotal.nowVehicles) + this.total(LinkTotal.nowWaiting);
  }

  private served(): number {
    if (this.countedRows) return this.total(LinkTotal.exited, this.countedRows);
    return this.total(LinkTotal.generated) + this.total(LinkTotal.sourced) - this.remaining();
  }
}

/** A run at one load, which has settled and is ready to be measured. */
export function loadedTrial(bottleneck: Bottleneck, load: number, options?: SimulationOptions): Trial {
  const trial = new Trial(bottleneck, held(load), options);
  trial.advance(SETTLING_SPANS * SPAN_SECONDS);
  return trial;
}

export interface Outcome {
  /** Vehicles an hour over the measured spans. */
  throughput: number;
  /** From the end of the demand until the network was empty, to the minute above; Infinity if it never was. */
  clearingSeconds: number;
  standstills: Standstill[];
}

/** Holds a bottleneck at one load, and then relieves it. */
export function overload(bottleneck: Bottleneck, load: number, options?: SimulationOptions): Outcome {
  const trial = loadedTrial(bottleneck, load, options);
  const throughput = trial.advance(MEASURED_SECONDS);
  while (trial.remaining() > 0 && !trial.run.finished) trial.advance(60);
  return {
    throughput,
    clearingSeconds: trial.remaining() > 0 ? Infinity : trial.run.time - LOADED_SPANS * SPAN_SECONDS,
    standstills: trial.run.standstills(),
  };
}
