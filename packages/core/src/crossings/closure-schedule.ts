import type { Closures, Crossing } from '@corsim/scenario';
import { closedSecondsOf, REOPENING_SECONDS, trainLengthOf, warningOf } from '@corsim/scenario/internal';
import type { FrameCrossing } from '@corsim/txd';
import type { Random } from '../random.js';

function* timesOf({ atSeconds, headway, offset, perHour }: Closures, random: Random): Generator<number, undefined> {
  if (atSeconds) yield* atSeconds.toSorted((a, b) => a - b);
  else if (headway) for (let count = 0; ; count++) yield (offset ?? headway / 2) + count * headway;
  else if (perHour) for (let time = 0; ;) yield (time += random.exponential(3600 / perHour));
}

interface Service {
  closures: Closures;
  times: Iterator<number, undefined>;
  next: number;
}

/** When one crossing is closed. Its times count from the start of the first period. Closures that overlap make one. */
export class ClosureSchedule {
  isClosed = false;
  /** From the advance warning until the road reopens. */
  isCalling = false;
  /** The trains or boats that have reached the road so far. */
  arrivals = 0;
  private readonly services: Service[];
  private closedAt = -Infinity;
  private opensAt = -Infinity;
  /** Those for which the road is closed now. */
  private passages: { arrives: number; leaves: number; length: number; number: number; hasArrived: boolean }[] = [];
  private announced = 0;
  private time = 0;

  /** `streamOf` gives each item of the crossing's closures its own stream. */
  constructor(
    readonly crossing: Crossing,
    streamOf: (place: number) => Random,
  ) {
    this.services = crossing.closures.map((closures, place) => {
      const times = timesOf(closures, streamOf(place));
      return { closures, times, next: times.next().value ?? Infinity };
    });
  }

  advance(time: number): void {
    const { crossing } = this;
    this.time = time;
    let next = Infinity;
    for (const service of this.services) {
      for (; service.next <= time; service.next = service.times.next().value ?? Infinity) this.close(service);
      next = Math.min(next, service.next);
    }
    for (const passage of this.passages) {
      if (passage.hasArrived || time < passage.arrives) continue;
      passage.hasArrived = true;
      this.arrivals++;
    }
    this.isClosed = time < this.opensAt;
    this.isCalling = this.isClosed || time >= next - (crossing.advanceSeconds ?? 0);
  }

  state(): FrameCrossing {
    const { time, isClosed } = this;
    return {
      id: this.crossing.id,
      ...(isClosed && { closure: { elapsed: time - this.closedAt, remaining: this.opensAt - time } }),
      passages: this.passages
        .filter(({ leaves }) => isClosed && time < leaves + REOPENING_SECONDS)
        .map(({ arrives, leaves, length, number }) => ({
          number,
          length,
          seconds: leaves - arrives,
          elapsed: time - arrives,
        })),
    };
  }

  private close({ closures, next: start }: Service): void {
    const end = start + closedSecondsOf(this.crossing, closures);
    if (start > this.opensAt) this.closedAt = start;
    this.opensAt = Math.max(this.opensAt, end);
    this.passages = this.passages.filter(({ leaves, hasArrived }) => !hasArrived || leaves + REOPENING_SECONDS > start);
    this.passages.push({
      arrives: start + warningOf(this.crossing),
      leaves: end - REOPENING_SECONDS,
      length: trainLengthOf(closures),
      number: ++this.announced,
      hasArrived: false,
    });
  }
}
