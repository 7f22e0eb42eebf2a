import { Simulation, type PacingOptions } from '@corsim/engine';
import { createCollector, type SamplingPlan } from '@corsim/outproc';
import type { Scenario } from '@corsim/scenario';
import type { Extension, ExtensionMessage, Replication, Sink } from '@corsim/txd';
import { isFuelMeasure } from '@corsim/txd/internal';
import type { Gauge } from './gauges/gauge.js';
import { createGauger } from './gauges/gauger.js';
import type { SurveyPlan } from './survey/plan.js';
import { createSurveyor } from './survey/surveyor.js';
import { createTracer, type TracePlan } from './trace.js';

/** What all the runs of a study share. It is plain JSON, so it can go to another thread or machine. */
export interface Job {
  scenario: Scenario;
  plans: SamplingPlan[];
  /** An array for each follows the plans' values. */
  gauges?: Gauge[];
  /** Its two arrays follow those of the gauges. */
  trace?: TracePlan;
  /** Its readings come last. */
  survey?: SurveyPlan;
  /** A run may end here, if nothing later is wanted of it. */
  untilSeconds?: number;
}

/** An array of values for each of the job's plans, or the reason why the run failed; and any files that it left. */
export type RunResult = ({ values: Float64Array[] } | { error: string }) & { files?: string[] };

export type RunEvent = { progress: number } | { message: ExtensionMessage };

/** Makes one run. It rejects only if no run can be made, which ends the study. */
export type Replicate = (replication: Replication, report: (event: RunEvent) => void) => Promise<RunResult>;

/** Where a study's runs are made. */
export interface Runner {
  /** How many runs may be in hand at once. */
  readonly capacity: number;
  replicate: Replicate;
  /** Stops any that are in hand. */
  close?(): Promise<void>;
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Whether plans take any measure of fuel or emissions. */
const takesFuel = (plans: readonly SamplingPlan[]): boolean =>
  plans.some(({ groups }) =>
    groups.some(({ className, measures }) => measures.some((name) => isFuelMeasure(className, name))),
  );

/**
 * Makes a job's runs one after another in this thread.
 *
 * @param createExtensions Called for each run, so that none inherits the state of another.
 * @param pacing How a run lets other tasks of this thread have their turn.
 */
export function localRunner(job: Job, createExtensions?: () => Extension[], pacing?: PacingOptions): Runner {
  const { scenario, plans, gauges, trace, survey, untilSeconds = Infinity } = job;
  const withoutFuel = !survey && !createExtensions && !takesFuel(plans);
  return {
    capacity: 1,
    async replicate({ seeds }, report): Promise<RunResult> {
      const collectors = plans.map(createCollector);
      const surveyors = [
        ...(gauges ? [createGauger(gauges)] : []),
        ...(trace ? [createTracer(trace)] : []),
        ...(survey ? [createSurveyor(survey)] : []),
      ];
      try {
        const watch: Sink = {
          message: (message) => report({ message }),
          interval({ time }): void {
            report({ progress: simulation.progress });
            if (time >= untilSeconds) simulation.abort();
          },
        };
        const simulation = new Simulation(
          { ...scenario, run: { ...scenario.run, seeds } },
          { sinks: [...collectors, ...surveyors, watch], extensions: createExtensions?.(), withoutFuel },
        );
        await simulation.runAsync(pacing);
      } catch (error) {
        return { error: reasonOf(error) };
      }
      return { values: [...collectors.map(({ values }) => values), ...surveyors.flatMap((each) => each.values())] };
    },
  };
}

/** For a thread that does nothing else, and so need never wait. */
export const replicateAlone = (job: Job): Replicate =>
  localRunner(job, undefined, { yieldEveryMs: Infinity }).replicate;
