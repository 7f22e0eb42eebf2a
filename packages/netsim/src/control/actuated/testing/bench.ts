import type { ActuatedSignal, Coordination, PedestrianPhase, Phase, PhaseDetector } from '@corsim/scenario';
import { PhaseTotal } from '@corsim/txd';
import { ActuatedController } from '../controller.js';
import { Cabinets } from '../sensing/cabinets.js';

/** On the bench, phase n serves the through movement from node n and has one detector on that link. */
export function detector(id: number, changes: Partial<PhaseDetector> = {}): PhaseDetector {
  const zone = { upNode: id, downNode: 100, lanes: [1], setback: 0, length: 20, mode: 'presence' as const };
  return { ...zone, role: 'extending', delaySeconds: 0, carryoverSeconds: 0, limitSeconds: 0, ...changes };
}

export function phase(id: number, changes: Partial<Phase> = {}): Phase {
  return {
    id,
    serves: [{ upNode: id, movements: ['through'] }],
    detectors: [detector(id)],
    minGreen: 5,
    maxGreen: 30,
    passage: 2,
    yellow: 3,
    redClearance: 1,
    redRevert: 0,
    lock: 'none',
    recall: 'none',
    dualEntry: false,
    lastCarPassage: false,
    redRest: false,
    lag: false,
    lagPhaseHold: false,
    simultaneousGapOut: false,
    conditionalService: false,
    minConditionalService: 0,
    overlaps: [],
    ...changes,
  };
}

export function crosswalk(changes: Partial<PedestrianPhase> = {}): PedestrianPhase {
  const demand = { perHour: 0, headway: 0, startSeconds: 0, continuous: [] };
  return { walk: 7, clearance: 11, ...demand, recall: false, restInWalk: false, ...changes };
}

export function coordination(
  cycle: number,
  forceOffs: Record<number, number>,
  changes: Partial<Coordination> = {},
): Coordination {
  const list = Object.entries(forceOffs).map(([id, seconds]) => ({ phase: Number(id), seconds, extension: 0 }));
  return { cycle, yieldPoint: 0, forceOffs: list, permissives: [], inhibitMax: false, ...changes };
}

export function signal(phases: Phase[], changes: Partial<ActuatedSignal> = {}): ActuatedSignal {
  const approaches = [...new Set(phases.flatMap(({ serves }) => serves.map(({ upNode }) => upNode)))];
  const transition = { method: 'shortWay' as const, maxAddPercent: 20, maxSubtractPercent: 17 };
  return { kind: 'actuated', node: 100, approaches, phases, transition, external: false, ...changes };
}

/** Spans of seconds in which each phase's detector is occupied. */
export type Traffic = Record<number, [number, number][]>;

export const ALWAYS: [number, number][] = [[0, Infinity]];

export function saturated(...ids: number[]): Traffic {
  return Object.fromEntries(ids.map((id) => [id, ALWAYS]));
}

export function seededRandom(seed: number): () => number {
  let state = seed >>> 0;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const MOST_PLANS = 4;
const LARGEST_PLAN = signal(
  Array.from({ length: 32 }, (_, i) => phase(i + 1, { detectors: Array(4).fill(detector(i + 1)) })),
);

/** A controller in a cabinet of its own. A detector's output is in the row of its link's upstream node. */
export class LoneController extends ActuatedController {
  readonly cabinets: Cabinets;

  constructor(
    plan: ActuatedSignal,
    random: () => number,
    systemZero = 0,
    roomFor = Array(MOST_PLANS).fill(LARGEST_PLAN),
  ) {
    const cabinets = new Cabinets(roomFor, new Float64Array(33 * PhaseTotal.width));
    super(plan, { systemZero, random, cabinets, phaseRow: (id) => id, sensorRow: ({ upNode }) => upNode });
    this.cabinets = cabinets;
  }

  get changed(): boolean {
    return this.cabinets.hasChanged[this.cabinet] === 1;
  }

  advance(outputs: Int32Array, runTime: number): void {
    this.cabinets.advance(this.cabinet, outputs, runTime);
  }
}

export const outputsOf = (tenthsAt: (upNode: number) => number) => new Int32Array(33).map((_, node) => tenthsAt(node));

/** Runs a controller and records what it shows, second by second. */
export class Bench {
  readonly controller: LoneController;
  private readonly shown = new Map<string, string[]>();
  private readonly lastNode: number;
  private time = 0;

  constructor(
    plan: ActuatedSignal,
    private readonly traffic: Traffic = {},
    systemZero = 0,
  ) {
    this.lastNode = Math.max(8, ...plan.approaches);
    this.controller = new LoneController(plan, seededRandom(1), systemZero);
  }

  runTo(end: number): this {
    for (; this.time < end; this.time++) {
      for (let node = 1; node <= this.lastNode; node++) {
        for (const movement of ['left', 'through', 'right'] as const) {
          const key = `${node} ${movement}`;
          if (!this.shown.has(key)) this.shown.set(key, []);
          this.shown.get(key)!.push(this.controller.display(node, movement));
        }
      }
      this.controller.advance(
        outputsOf((node) => (this.traffic[node] ? this.sample(node) : 0)),
        this.time + 1,
      );
    }
    return this;
  }

  setPlan(plan: ActuatedSignal): this {
    this.controller.setPlan(plan);
    return this;
  }

  /** As 'start-end'; a span that is still running has no end. */
  spans(node: number, indication = 'green', movement = 'through'): string[] {
    const shown = this.shown.get(`${node} ${movement}`)!;
    const spans: string[] = [];
    shown.forEach((state, second) => {
      if (state === indication && shown[second - 1] !== indication) spans.push(`${second}-`);
      if (state !== indication && shown[second - 1] === indication) spans[spans.length - 1] += second;
    });
    return spans;
  }

  total(id: number, column: Exclude<keyof typeof PhaseTotal, 'width'>): number {
    return this.controller.cabinets.phases.totals[id * PhaseTotal.width + PhaseTotal[column]];
  }

  private sample(node: number): number {
    let mask = 0;
    for (let tenth = 0; tenth < 10; tenth++) {
      const middle = this.time + (tenth + 0.5) / 10;
      if (this.traffic[node]?.some(([from, to]) => middle > from && middle < to)) mask |= 1 << tenth;
    }
    return mask;
  }
}

export function run(phases: Phase[], traffic: Traffic, seconds: number, changes?: Partial<ActuatedSignal>): Bench {
  return new Bench(signal(phases, changes), traffic).runTo(seconds);
}
