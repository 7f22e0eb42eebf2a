import { crossingKind, gatesOf } from '@corsim/scenario/internal';
import { CrossingTotal, type FrameCrossing, type RunDescription } from '@corsim/txd';
import { Random, streamSeed } from '../random.js';
import type { Roads } from '../roads.js';
import { ClosureSchedule } from './closure-schedule.js';
import { type Gate, GateQueue } from './gate-queue.js';

/** Names the crossings' streams among those of the traffic seed. */
const STREAM = -9560;

/** The railway crossings and drawbridges of both models: when they close, and the queues that they make. */
export class Crossings {
  readonly gates: Gate[];
  readonly totals: Float64Array;
  private readonly schedules: ClosureSchedule[];
  private readonly queues: GateQueue[];

  constructor(private readonly roads: Roads) {
    const { scenario, links } = roads;
    const { width } = CrossingTotal;
    this.schedules = (scenario.streets.crossings ?? []).map(
      (crossing) =>
        new ClosureSchedule(
          crossing,
          (place) => new Random(streamSeed(scenario.run.seeds.traffic, STREAM, crossing.id, place)),
        ),
    );
    this.gates = this.schedules.flatMap((schedule) =>
      gatesOf(scenario, schedule.crossing).map(({ link, line, clear }) => ({
        schedule,
        link: links.indexOf(link),
        line,
        clear,
      })),
    );
    this.totals = new Float64Array(this.gates.length * width);
    this.queues = this.gates.map(
      (gate, row) => new GateQueue(roads, gate, this.totals.subarray(row * width, (row + 1) * width)),
    );
  }

  /** Before the signals move on. Nothing closes during the warm-up. */
  advance(): void {
    const { clock } = this.roads;
    if (!clock.warmingUp) for (const schedule of this.schedules) schedule.advance(clock.runTime);
  }

  measure(): void {
    for (const queue of this.queues) queue.measure();
  }

  /** Zeroes the longest queues of a span that is beginning. */
  clearMaxima(span: 'maxQueueInPeriod' | 'maxQueueInInterval'): void {
    for (let at = CrossingTotal[span]; at < this.totals.length; at += CrossingTotal.width) this.totals[at] = 0;
  }

  isCalling(id: number): boolean {
    return this.schedules.some(({ crossing, isCalling }) => isCalling && crossing.id === id);
  }

  states(): FrameCrossing[] {
    return this.schedules.map((schedule) => schedule.state());
  }

  describe(): Pick<RunDescription, 'crossings'> {
    const crossings = this.gates.map(({ schedule: { crossing }, link }) => ({
      id: crossing.id,
      kind: crossingKind(crossing),
      ...(crossing.name !== undefined && { name: crossing.name }),
      link,
    }));
    return crossings.length > 0 ? { crossings } : {};
  }
}
