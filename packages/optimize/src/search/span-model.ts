// The model of one span, and what its runs say in the model's terms.
import type { Scenario } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { mean, momentsOf } from '@corsim/study/internal';
import { TOLERANCE } from '../findings.js';
import { flowsOf } from '../model/flows.js';
import { type Network, networkOf, type Stream } from '../model/network.js';
import { PlatoonModel } from '../model/platoons.js';
import { Proposer } from '../model/proposals.js';
import { fitModel, type Observation } from '../model/tuning.js';
import type { Measures } from '../runs/measures.js';
import type { Reading } from '../runs/readings.js';
import type { Plan } from '../timing/controller.js';
import type { Span } from '../timing/periods.js';

/** The search aims this far inside a limit, so that chance does not put the plan over it. */
const LIMIT_MARGIN = 0.92;
/**
 * How much more a second counts above a movement's limit. However few its vehicles and however great the delay elsewhere,
 * twice the limit costs at least this share of the whole.
 */
const OVER_LIMIT_WEIGHT = 15;
const OVER_LIMIT_SHARE = 0.4;
/** How much more again it counts where the check would refuse the plan, and so lose all of its gain. */
const REFUSAL_WEIGHT = 5;
/** The share by which a movement's delay may be high by chance: in one run however many it has, and for one vehicle. */
const RUN_SCATTER = 0.25;
const VEHICLE_SCATTER = 0.7;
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
  /** For each stream: the delay that the search aims within, that above which the check refuses a plan, and a second's cost. */
  private readonly limits: { aim: number; refused: number; weight: number }[];
  private observations: Observation[] = [];
  private latest: number[] = [];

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
    const cost = mean(runs.map((run) => sum(this.costsIn(run))));
    this.limits = this.delaysIn(runs).map((delay, id) => {
      const aim = Math.max(LIMIT_MARGIN * maxDelay, delay || 0);
      const weight = Math.max(OVER_LIMIT_WEIGHT * this.network.streams[id].flow, (OVER_LIMIT_SHARE * cost) / aim);
      return { aim, refused: Math.max(maxDelay, (1 + TOLERANCE) * (delay || 0)), weight };
    });
    this.model.limits = this.limits.map(({ aim, weight }) => ({ seconds: aim, weight }));
    this.proposer = new Proposer(this.model, span);
  }

  /** Vehicle-hours that stand for the movements above their limits. */
  penaltyOf(runs: readonly Reading[]): number {
    const costs = this.sureDelaysIn(runs).map((delay, id) => {
      const { aim, refused, weight } = this.limits[id];
      return weight * (Math.max(0, delay - aim) + REFUSAL_WEIGHT * Math.max(0, delay - refused)) || 0;
    });
    return this.hours * sum(costs);
  }

  /** The streams that the latest runs had above their limits. */
  get overLimit(): Stream[] {
    return this.network.streams.filter(({ id }) => this.latest[id] > this.limits[id].aim);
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
    this.latest = fresh[0].delays;
    const old = this.observations.map((each) => ({ ...each, weight: MEMORY * each.weight }));
    this.observations = [...fresh, ...old].sort((a, b) => b.weight - a.weight).slice(0, MOST_OBSERVATIONS);
    fitModel(this.model, this.observations);
    this.tightenLimits(batch[0].plan, batch[0].runs);
  }

  /** Seconds a vehicle, for each stream. NaN if it had none. */
  delaysIn(runs: readonly Reading[]): number[] {
    return this.network.streams.map(
      ({ approach, movement }) =>
        momentsOf(runs.map((run) => this.measures.movementDelay(run, approach.link, movement))).mean,
    );
  }

  /** Less what chance may have added. */
  private sureDelaysIn(runs: readonly Reading[]): number[] {
    return this.delaysIn(runs).map((delay, id) => {
      const vehicles = Math.max(1, 3600 * this.hours * this.network.streams[id].flow * runs.length);
      return delay * (1 - Math.sqrt(RUN_SCATTER ** 2 / runs.length + VEHICLE_SCATTER ** 2 / vehicles));
    });
  }

  /** The model would do nothing for a movement that only the runs show over its limit, so it aims lower by what it misses. */
  private tightenLimits(plan: Plan, runs: readonly Reading[]): void {
    this.model.load(plan);
    for (const [id, delay] of this.sureDelaysIn(runs).entries()) {
      const [{ aim }, limit] = [this.limits[id], this.model.limits[id]];
      if (delay > aim || limit.seconds < aim) limit.seconds = aim - (Math.max(0, delay - this.model.delays[id]) || 0);
    }
  }
}
