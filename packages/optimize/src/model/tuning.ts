// Fits the model to what the runs showed: each phase's green, each movement's capacity, and the platoons' speed.
import { sum } from '@corsim/scenario/internal';
import { clamp } from '@corsim/study/internal';
import type { Plan } from '../timing/controller.js';
import type { PlatoonModel } from './platoons.js';

/** The means of some runs of one plan. */
export interface Observation {
  plan: Plan;
  weight: number;
  /** Seconds a vehicle, for each stream. NaN if it had none. */
  delays: number[];
  /** The share of the time for which each stage of each controller was green. */
  greenShares: number[][];
}

const SCALES = [0.45, 0.55, 0.64, 0.72, 0.79, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.17, 1.25, 1.4, 1.6, 2];
/** How far, as a logarithm, a capacity is expected to be from the coded one, and a delay from the model's. */
const SCALE_SPREAD = 0.2;
const DELAY_SPREAD = 0.12;
/** Seconds: the same for a bias, and what is added to a delay so that a small one's error is not made much of. */
const BIAS_SPREAD = 5;
const DELAY_FLOOR = 12;

const errorOf = (modelled: number, observed: number): number =>
  Math.log(Math.max(1, modelled + DELAY_FLOOR) / (observed + DELAY_FLOOR));

function fitGreens(model: PlatoonModel, observations: readonly Observation[]): void {
  const { extras } = model.tuning;
  const total = sum(observations.map(({ weight }) => weight));
  const errors = extras.map((stages) => stages.map(() => 0));
  for (const { plan, weight, greenShares } of observations) {
    model.load(plan);
    for (const [controller, { cycle, starts, yellows }] of model.greens.entries()) {
      for (const [stage, share] of greenShares[controller].entries())
        errors[controller][stage] += (weight * (share * cycle - (yellows[stage] - starts[stage]))) / total;
    }
  }
  model.tuning.extras = extras.map((stages, at) =>
    stages.map((old, stage) => clamp(old + 0.8 * errors[at][stage], -8, 10)),
  );
}

function fitStreams(model: PlatoonModel, observations: readonly Observation[]): void {
  const { streams } = model.network;
  const modelled = observations.map(({ plan }) => {
    model.load(plan);
    return streams.map((stream) => SCALES.map((scale) => model.delayWith(stream, scale)));
  });
  for (const { id } of streams) {
    const seen = observations.flatMap(({ weight, delays }, at) =>
      Number.isFinite(delays[id]) ? { weight, delay: delays[id], byScale: modelled[at][id] } : [],
    );
    let least = Infinity;
    for (const [place, scale] of SCALES.entries()) {
      const precisions = seen.map(({ weight, delay }) => weight / (DELAY_SPREAD * (delay + DELAY_FLOOR)) ** 2);
      const bias =
        sum(seen.map(({ delay, byScale }, at) => precisions[at] * (delay - byScale[place]))) /
        (sum(precisions) + BIAS_SPREAD ** -2);
      const misfit = sum(seen.map(({ weight, delay, byScale }) => weight * errorOf(byScale[place] + bias, delay) ** 2));
      const loss = misfit / DELAY_SPREAD ** 2 + (Math.log(scale) / SCALE_SPREAD) ** 2 + (bias / BIAS_SPREAD) ** 2;
      if (loss < least) [least, model.tuning.scales[id], model.tuning.biases[id]] = [loss, scale, bias];
    }
  }
}

function fitPlatoons(model: PlatoonModel, observations: readonly Observation[]): void {
  const fed = model.network.streams.filter(({ approach }) => approach.feeds.length > 0);
  const misfit = (): number =>
    sum(
      observations.map(({ plan, weight, delays }) => {
        model.load(plan);
        return weight * sum(fed.map(({ id, flow }) => flow * errorOf(model.delays[id], delays[id]) ** 2 || 0));
      }),
    );
  const { tuning } = model;
  let least = misfit();
  for (const [name, step, most] of [
    ['slowness', 0.04, 1.5],
    ['dispersion', 0.04, 0.4],
  ] as const) {
    for (const by of [step, -step]) {
      for (let kept = tuning[name]; ; kept = tuning[name]) {
        tuning[name] = clamp(kept + by, step, most);
        const loss = misfit();
        if (!(loss < least)) {
          tuning[name] = kept;
          break;
        }
        least = loss;
      }
    }
  }
}

export function fitModel(model: PlatoonModel, observations: readonly Observation[]): void {
  for (let round = 0; round < 2; round++) {
    fitGreens(model, observations);
    fitGreens(model, observations);
    if (round > 0) fitPlatoons(model, observations);
    fitStreams(model, observations);
  }
}
