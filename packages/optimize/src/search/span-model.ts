// The model of one span, and what its runs say in the model's terms.
import type { Scenario } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { mean, momentsOf } from '@corsim/study/internal';
import { flowsOf } from '../model/flows.js';
import { type Network, networkOf } from '../model/network.js';
import { LEAST_LIMITED_FLOW, OVER_LIMIT_WEIGHT, PlatoonModel } from '../model/platoons.js';
import { Proposer } from '../model/proposals.js';
import { fitModel, type Observation } from '../model/tuning.js';
import type { Measures } from '../runs/measures.js';
import type { Reading } from '../runs/readings.js';
import type { Plan } from '../timing/controller.js';
import type { Span } from '../timing/periods.js';

/** The search aims this far inside a limit, so that chance does not put the plan over it. */
const LIMIT_MARGIN = 0.92;
/** The share by which a movement's delay in one run may be high by chance. */
const DELAY_SCATTER = 0.25;
/** What an observation still counts for once another batch has come. */
const MEMORY = 0.6;
/** Vehicles beyond a link's storage, on average. */
const SPILLING = 0.1;
const MOST_OBSERVATIONS = 14;

export class SpanModel {
  readonly network: Network;
  readonly model: PlatoonModel;
  readonly proposer: Proposer;
  readonly hours: number;
  private observations: Observation[] = [];

  /** @param runs Of the case's own plan. */
  constructor(
    scenario: Scenario,
    readonly span: Span,
    private readonly measures: Measures,
    runs: readonly Reading[],
    maxDelay: number,
  ) {
    const seconds = span.endSeconds - span.startSeconds;
    const { mode, maxSeconds } = scenario.run.warmUp;
    const warmUp = span.firstPeriod > 0 || mode === 'none' ? 0 : maxSeconds;
    this.hours = seconds / 3600;
    this.network = networkOf(span.controllers, flowsOf(scenario, span.firstPeriod, measures, runs), measures, runs);
    this.model = new PlatoonModel(this.network, seconds + warmUp);
    this.model.limits = this.delaysIn(runs).map((delay) => Math.max(LIMIT_MARGIN * maxDelay, delay || 0));
    this.proposer = new Proposer(this.model, span);
  }

  /** Vehicle-hours that stand for the movements above their limits. */
  penaltyOf(runs: readonly Reading[]): number {
    const sure = 1 - DELAY_SCATTER / Math.sqrt(runs.length);
    const over = this.delaysIn(runs).map((delay, id) => Math.max(0, sure * delay - this.model.limits[id]) || 0);
    const flows = this.network.streams.map(({ flow }) => Math.max(LEAST_LIMITED_FLOW, flow));
    return OVER_LIMIT_WEIGHT * this.hours * sum(over.map((seconds, id) => seconds * flows[id]));
  }

  /** The controllers on either side of a link that a plan fills, where the model is at its weakest. */
  spillingUnder(plan: Plan): Set<number> {
    this.model.load(plan);
    const full = this.network.approaches.filter(
      (each) => each.storage < Infinity && this.model.spillbackAt(each) > SPILLING,
    );
    return new Set(full.flatMap((each) => [each, ...each.feeds].map(({ controller }) => controller)));
  }

  /** Each approach's part of the objective in one run, as the model counts cost. */
  costsIn(run: Reading): number[] {
    const { measures } = this;
    return this.network.approaches.map(({ link, streams, tributaries, flow }) => {
      const own = streams.map(
        ({ movement, delayWeight, stopWeight }) =>
          delayWeight * 60 * run.movement(link, movement, 'DelayControlTotal') +
          stopWeight * run.movement(link, movement, 'StoppedVehicles'),
      );
      const behind =
        60 * run.entry(link, 'WaitingTimeTotal') + sum(tributaries.map((each) => measures.lostSeconds(run, each)));
      const weight = sum(streams.map((stream) => stream.flow * stream.delayWeight)) / flow;
      return (sum(own) + weight * behind) / run.seconds;
    });
  }

  /** Fits the model again, with these counting for more than what it has seen before. */
  learn(batch: readonly { plan: Plan; runs: readonly Reading[]; weight?: number }[]): void {
    const fresh = batch.map(({ plan, runs, weight = 1 }): Observation => {
      const greenShares = this.span.controllers.map(({ node, stages, control }) =>
        control.kind === 'pretimed'
          ? []
          : stages.map(({ phase }) => mean(runs.map((run) => run.greenSeconds(node, phase) / run.seconds))),
      );
      // Runs of one plan share the model's error there, so many are worth little more than a few.
      return { plan, weight: (weight * 2 * runs.length) / (runs.length + 4), delays: this.delaysIn(runs), greenShares };
    });
    const old = this.observations.map((each) => ({ ...each, weight: MEMORY * each.weight }));
    this.observations = [...fresh, ...old].sort((a, b) => b.weight - a.weight).slice(0, MOST_OBSERVATIONS);
    fitModel(this.model, this.observations);
  }

  private delaysIn(runs: readonly Reading[]): number[] {
    return this.network.streams.map(
      ({ approach, movement }) =>
        momentsOf(runs.map((run) => this.measures.movementDelay(run, approach.link, movement))).mean,
    );
  }
}
