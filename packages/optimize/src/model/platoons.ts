// Cyclic flow profiles with platoon dispersion, after Robertson's TRANSYT. Costs are in vehicle-hours an hour.
import { clamp } from '@corsim/study/internal';
import type { Plan, Timing } from '../timing/controller.js';
import { type Greens, greensOf, type Load } from './greens.js';
import type { Approach, Network, Stream } from './network.js';

/** Steps in a frame, whatever its length. */
const STEPS = 50;
/** Seconds by which the flow starts after the green, and goes on into the yellow. */
const START_LAG = 2.5;
const END_LAG = 2;
/** Seconds lost in pulling away from a stop. */
const STOP_LOSS = 4;
/** For each lane: vehicles a second through gaps in no traffic, and on red; and those that turn as a green ends. */
const GAP_FLOW = 0.4;
const RED_FLOW = 0.08;
const SNEAKERS = 1.5;
/** The opposing flow, in vehicles a second, that leaves no gaps. */
const SOLID_FLOW = 0.75;
/** A queue that moves off from the front reaches further back than its number suggests. */
const USABLE_STORAGE = 0.7;

/** What is fitted to the runs. */
export interface Tuning {
  /** For each stream: a factor on its capacity, and seconds on its delay. */
  scales: number[];
  biases: number[];
  /** For each controller and stage, as `Load.extra`. */
  extras: number[][];
  /** A platoon's travel time over that at the free-flow speed, and the part of it that is dispersion. */
  slowness: number;
  dispersion: number;
  /** What a vehicle counts for while it does not fit on its link. */
  spillback: number;
}

const profiles = (count: number): Float64Array[] => Array.from({ length: count }, () => new Float64Array(STEPS));

/** Adds the part of each step that lies between two times, which are in steps and may be outside the frame. */
function cover(profile: Float64Array, from: number, to: number): void {
  for (let step = Math.floor(from); step < to; step++) {
    const at = (step + 4 * STEPS) % STEPS;
    profile[at] = Math.min(1, profile[at] + Math.min(to, step + 1) - Math.max(from, step));
  }
}

export class PlatoonModel {
  tuning: Tuning;
  /** For each stream, the most seconds that a vehicle should lose, and the cost of each second more. */
  limits: { seconds: number; weight: number }[];
  readonly plan: Timing[];
  readonly greens: Greens[] = [];
  /** As last worked out: each stream's seconds a vehicle, and each approach's cost without any penalty. */
  readonly delays: Float64Array;
  readonly costs: Float64Array;

  private loads: Load[][] = [];
  /** Each profile is in its own controller's time, so that a change of offset leaves it as it is. */
  private readonly arrivals: Float64Array[];
  private readonly departures: Float64Array[];
  private readonly protectedSteps: Float64Array[];
  private readonly permittedSteps: Float64Array[];
  private readonly spareSeconds: Float64Array;
  private readonly streamCosts: Float64Array;
  private readonly queues: Float64Array[];
  private readonly capacity = new Float64Array(STEPS);
  private readonly unkept = new Float64Array(STEPS);
  private readonly platoon = new Float64Array(STEPS);
  private stoppedShare = 0;

  /** @param seconds For how long an overload would grow. */
  constructor(
    readonly network: Network,
    private readonly seconds: number,
  ) {
    const { streams, approaches, controllers } = network;
    this.plan = controllers.map(({ own }) => own);
    this.limits = streams.map(() => ({ seconds: Infinity, weight: 0 }));
    this.tuning = {
      ...{ scales: streams.map(() => 1), biases: streams.map(() => 0), slowness: 1.05, dispersion: 0.15, spillback: 0 },
      extras: controllers.map(({ stages }) => stages.map(() => 0)),
    };
    this.arrivals = profiles(approaches.length);
    this.departures = streams.map(({ flow }) => new Float64Array(STEPS).fill(flow));
    [this.protectedSteps, this.permittedSteps, this.queues] = [0, 1, 2].map(() => profiles(streams.length));
    [this.delays, this.spareSeconds, this.streamCosts] = [0, 1, 2].map(() => new Float64Array(streams.length));
    this.costs = new Float64Array(approaches.length);
  }

  /** What each stage of a controller has to carry. A movement that has several stages is shared among them. */
  loadsOf(controller: number): Load[] {
    const { controllers, approachesOf } = this.network;
    const streams = approachesOf[controller].flatMap((approach) => approach.streams);
    return controllers[controller].stages.map((_, stage) => {
      const load = { ratio: 0, saturationFlow: 0.5, calls: 0, extra: this.tuning.extras[controller][stage] };
      for (const { id, flow, protectedIn, permittedIn, turnsOnRed, shareOfLanes, ...stream } of streams) {
        const isProtected = protectedIn.includes(stage);
        if (!isProtected && (!permittedIn.includes(stage) || protectedIn.length > 0)) continue;
        const part = (turnsOnRed ? 0.5 : 1) / (isProtected ? protectedIn.length + permittedIn.length / 2 : 0.6);
        const saturationFlow = stream.saturationFlow * this.tuning.scales[id];
        const ratio = Math.min(0.9, (part * flow) / saturationFlow);
        if (ratio > load.ratio) Object.assign(load, { ratio, saturationFlow: saturationFlow / shareOfLanes });
        load.calls += Math.min(1, part) * flow;
      }
      return load;
    });
  }

  /** Takes a whole plan, and any change to the tuning. Gives its cost. */
  load(plan: Plan): number {
    this.loads = plan.map((_, controller) => this.loadsOf(controller));
    plan.forEach((timing, controller) => this.setGreens(controller, (this.plan[controller] = timing)));
    for (const { id, flow } of this.network.streams) this.departures[id].fill(flow);
    let cost = 0;
    for (let pass = 0; pass < 3; pass++) {
      cost = 0;
      for (let at = 0; at < plan.length; at++) cost += this.serve(pass === 1 ? plan.length - 1 - at : at);
    }
    return cost;
  }

  /** Gives one controller a timing. The cost is that of its own approaches and of those that it feeds. */
  retime(controller: number, timing: Timing): number {
    const old = this.plan[controller];
    this.plan[controller] = timing;
    const isShift = old.splits === timing.splits && old.order === timing.order && old.frame === timing.frame;
    if (!isShift) this.setGreens(controller, timing);
    const own = this.network.approachesOf[controller];
    if (own.some(({ feeds }) => feeds.some((feed) => feed.controller === controller))) this.serve(controller);
    return this.serve(controller) + this.costAt(this.network.fedBy[controller]);
  }

  /** Of some approaches, with the departures of all left as they are. */
  costAt(approaches: readonly Approach[]): number {
    let cost = 0;
    for (const approach of approaches) {
      this.arrive(approach);
      for (const stream of approach.streams) this.discharge(stream, this.unkept);
      cost += this.costOf(approach);
    }
    return cost;
  }

  /** Brings a controller's departures up to date, and gives the cost of its approaches. */
  serve(controller: number): number {
    const approaches = this.network.approachesOf[controller];
    for (const approach of approaches) this.arrive(approach);
    for (const isOpposed of [false, true]) {
      for (const { streams } of approaches)
        for (const stream of streams)
          if (stream.permittedIn.length > 0 === isOpposed) this.discharge(stream, this.departures[stream.id]);
    }
    let cost = 0;
    for (const approach of approaches) cost += this.costOf(approach);
    return cost;
  }

  /** A stream's seconds a vehicle, before its bias, if its capacity had another scale. */
  delayWith(stream: Stream, scale: number): number {
    return this.queue(stream, this.unkept, scale);
  }

  /** The mean number of vehicles that do not fit on its link, and a quarter of those beyond a pocket, which block less. */
  spillbackAt({ streams, storage }: Approach): number {
    let excess = 0;
    for (let at = 0; at < STEPS; at++) {
      let queued = 0;
      for (const stream of streams) {
        const queue = this.queues[stream.id][at];
        queued += queue;
        if (queue > stream.storage) excess += (queue - stream.storage) / 4;
      }
      excess += Math.max(0, queued - USABLE_STORAGE * storage);
    }
    return excess / STEPS;
  }

  private frameOf(controller: number): number {
    return this.plan[controller].frame || this.greens[controller].cycle;
  }

  private setGreens(controller: number, timing: Timing): void {
    const { controllers, approachesOf } = this.network;
    const greens = (this.greens[controller] = greensOf(controllers[controller], timing, this.loads[controller]));
    const { cycle, starts, yellows, ends, spare } = greens;
    const steps = STEPS / this.frameOf(controller);
    const follows = (stage: number, others: number[]): boolean =>
      others.some((other) => Math.abs((starts[other] - ends[stage]) % cycle) < 0.5);
    for (const { streams } of approachesOf[controller]) {
      for (const { id, protectedIn, permittedIn } of streams) {
        this.spareSeconds[id] = 0;
        this.protectedSteps[id].fill(protectedIn.length + permittedIn.length === 0 ? 1 : 0);
        this.permittedSteps[id].fill(0);
        for (const stages of [protectedIn, permittedIn]) {
          const profile = (stages === protectedIn ? this.protectedSteps : this.permittedSteps)[id];
          for (const stage of stages) {
            const to = follows(stage, stages)
              ? ends[stage] + START_LAG
              : Math.min(ends[stage], yellows[stage] + END_LAG);
            const from = Math.min(starts[stage] + START_LAG, (starts[stage] + to) / 2);
            for (let lap = 0; lap * cycle * steps < STEPS - 1; lap++)
              cover(profile, (from + lap * cycle) * steps, (to + lap * cycle) * steps);
            this.spareSeconds[id] = Math.max(this.spareSeconds[id], spare[stage] * (stages === protectedIn ? 1 : 0.4));
          }
        }
      }
    }
  }

  /** Works out the share of an approach's flow that comes in each step, as a multiple of the mean. */
  private arrive({ id, controller, feeds, flow }: Approach): void {
    const { plan, platoon, tuning } = this;
    const arrivals = this.arrivals[id].fill(0);
    const { frame, start } = plan[controller];
    const step = this.frameOf(controller) / STEPS;
    let inPlatoons = 0;
    for (const feed of feeds) {
      if (feed.controller !== controller && (frame === 0 || plan[feed.controller].frame !== frame)) continue;
      platoon.fill(0);
      for (const stream of feed.streams) {
        const departures = this.departures[stream.id];
        for (let at = 0; at < STEPS; at++) platoon[at] += departures[at];
        inPlatoons += feed.share * stream.flow;
      }
      const travel = feed.seconds * tuning.slowness;
      const spread = tuning.dispersion * travel;
      const lag = (travel - spread + STOP_LOSS / 2 + plan[feed.controller].start - start) / step + 4 * STEPS;
      const [whole, part] = [Math.floor(lag), lag % 1];
      const smoothing = 1 / (1 + spread / step);
      let level = 0;
      for (let at = 0; at < STEPS; at++) level += smoothing * (platoon[at] - level);
      level /= 1 - (1 - smoothing) ** STEPS;
      for (let at = 0, to = whole % STEPS; at < STEPS; at++) {
        level += smoothing * (platoon[at] - level);
        arrivals[to] += feed.share * level * (1 - part);
        to = to === STEPS - 1 ? 0 : to + 1;
        arrivals[to] += feed.share * level * part;
      }
    }
    const total = Math.max(flow, inPlatoons);
    for (let at = 0; at < STEPS; at++) arrivals[at] = (arrivals[at] + total - inPlatoons) / total;
  }

  private discharge(stream: Stream, departures: Float64Array): void {
    const { id, flow, delayWeight, stopWeight } = stream;
    const delay = this.queue(stream, departures, this.tuning.scales[id]);
    this.delays[id] = delay + this.tuning.biases[id];
    this.streamCosts[id] = flow * (delayWeight * delay + stopWeight * this.stoppedShare);
  }

  /** Vehicles a second that a stream could discharge in each step. Gives their mean. */
  private setCapacity(stream: Stream, scale: number, step: number): number {
    const { id, saturationFlow, lanes, permittedIn, opposing } = stream;
    const [{ capacity }, arrow, ball] = [this, this.protectedSteps[id], this.permittedSteps[id]];
    const onRed = stream.turnsOnRed ? RED_FLOW * lanes : 0;
    for (let at = 0; at < STEPS; at++) capacity[at] = scale * (onRed + (saturationFlow - onRed) * arrow[at]);
    for (let at = 0; at < STEPS && permittedIn.length > 0; at++) {
      if (ball[at] === 0) continue;
      let against = 0;
      for (const other of opposing) against += this.departures[other.id][at];
      const open = Math.max(0, 1 - against / SOLID_FLOW);
      const ending = Math.max(0, ball[at] - ball[(at + 1) % STEPS]);
      const flow = GAP_FLOW * open * open * ball[at] + (SNEAKERS * ending) / step;
      capacity[at] += scale * lanes * flow * (1 - arrow[at]);
    }
    let total = 0;
    for (let at = 0; at < STEPS; at++) total += capacity[at] += 1e-5;
    return total / STEPS;
  }

  /** Runs a stream's queue round the frame, and gives the delay of a vehicle. */
  private queue(stream: Stream, departures: Float64Array, scale: number): number {
    const { id, flow, approach, saturationFlow, shareOfLanes } = stream;
    const [{ capacity }, arrivals, queues] = [this, this.arrivals[approach.id], this.queues[id]];
    const step = this.frameOf(approach.controller) / STEPS;
    const served = this.setCapacity(stream, scale, step);
    // An overload is left to the term below, so that the profile repeats.
    const stretch = Math.max(1, flow / served);
    let [queue, waiting, stopping] = [0, 0, 0];
    for (let at = 0; at < STEPS; at++) queue = Math.max(0, queue + flow * arrivals[at] - stretch * capacity[at]);
    for (let at = 0; at < STEPS; at++) {
      const coming = flow * arrivals[at];
      const left = Math.max(0, queue + coming - stretch * capacity[at]);
      departures[at] = queue + coming - left;
      stopping += Math.min(coming, left);
      waiting += queue = left;
      queues[at] = left * step;
    }

    // The HCM's incremental delay, for the lanes as a whole and with the green that the phase could have.
    const { cycle } = this.greens[approach.controller];
    const spare = this.spareSeconds[id];
    const longer = this.plan[approach.controller].isFree ? spare : 0;
    const most = (served * cycle + scale * saturationFlow * spare) / (cycle + longer);
    const x = flow / most;
    const randomness = (4 * x * shareOfLanes * clamp(x, 0.2, 0.8)) / (most * this.seconds);
    const overflow = (this.seconds / 4) * (x - 1 + Math.sqrt((x - 1) ** 2 + randomness));
    for (let at = 0; at < STEPS; at++) queues[at] += overflow * flow;
    this.stoppedShare = Math.min(1, stopping / (STEPS * flow) + overflow / cycle);
    return (waiting * step) / (STEPS * flow) + overflow + STOP_LOSS * this.stoppedShare;
  }

  /** With the penalties for delay above a limit, and for spillback. */
  private costOf(approach: Approach): number {
    const { spillback } = this.tuning;
    let [cost, penalty] = [0, spillback > 0 ? spillback * this.spillbackAt(approach) : 0];
    for (const stream of approach.streams) {
      cost += this.streamCosts[stream.id];
      const { seconds, weight } = this.limits[stream.id];
      penalty += weight * Math.max(0, this.delays[stream.id] - seconds);
    }
    this.costs[approach.id] = cost;
    return cost + penalty;
  }
}
