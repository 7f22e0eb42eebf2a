import type { Frame, IndicationName, LinkDescription, VehicleColumns } from '@corsim/txd';
import { TURN_CODES } from '@corsim/txd/internal';
import type { SurveyStopLine } from './plan.js';
import { JOINING_GAP, JOINING_SPEED, LANE_SLOTS, TURN_SLOTS } from './queue-watcher.js';

/** The parts of a lane's time in which a queue leaves at different rates. */
export const Stage = {
  startOfGreen: 0,
  green: 1,
  endOfGreen: 2,
  /** A left turn is permitted, and the opposing queue is still leaving. */
  opposed: 3,
  permitted: 4,
  endOfPermitted: 5,
  red: 6,
  sign: 7,
  count: 8,
} as const;

/** What is counted of a lane in each stage. */
export const StageTally = {
  seconds: 0,
  /** Those in which the lane's first vehicle was a follower, and a leader. */
  followerSeconds: 1,
  leaderSeconds: 2,
  /** Vehicles that crossed the line: after queueing behind another, after halting as the first, and without halting. */
  followers: 3,
  leaders: 4,
  free: 5,
  width: 6,
} as const;

/** A lane's tally for one window: a `StageTally` for each stage, and then the vehicles of each of a frame's turns. */
export const LaneTally = {
  byTurn: Stage.count * StageTally.width,
  width: Stage.count * StageTally.width + TURN_SLOTS,
} as const;

/** The start-up is over after this many seconds of green. */
const START_SECONDS = 6;
/** Those who wait to turn still leave in the first seconds of red. */
const CLEARING_SECONDS = 2;
/** No vehicle further than this from the line, in feet, crosses it in the next second. */
const NEAR_LINE = 130;

interface Lane {
  line: SurveyStopLine;
  stage: number;
  /** When its indication last turned green, and red. */
  greenSince: number;
  redSince: number;
  /** The column in which the coming second counts, if a queued vehicle heads the lane. */
  headedBy?: number;
}

interface Watched {
  link: number;
  /** Its lane's place in the plan, or -1. */
  place: number;
  turn: number;
  /** The column of `StageTally` in which it will count. */
  column: number;
  isNear: boolean;
  seen: number;
}

const isGreen = (shown: IndicationName): boolean => shown === 'go' || shown === 'protected';

/** Times, second by second, how fast each lane's queue crosses its stop line. Capacity is worked out from that. */
export class StopLineWatcher {
  /** For each lane, a `LaneTally` for each of its windows. */
  readonly tallies: Float64Array;
  private readonly lanes: Lane[];
  private readonly placeOf: Int32Array;
  private readonly isWatched: Uint8Array;
  /** By link: whether a queue that goes straight on heads one of its lanes. */
  private readonly hasThroughQueue: Uint8Array;
  /** By the vehicle's id. */
  private readonly watched = new Map<number, Watched>();

  constructor(
    lines: SurveyStopLine[],
    private readonly links: LinkDescription[],
  ) {
    this.tallies = new Float64Array(lines.length * (lines[0]?.windows.length ?? 0) * LaneTally.width);
    this.lanes = lines.map((line) => ({
      line,
      stage: Stage.green,
      greenSince: -Infinity,
      redSince: -Infinity,
    }));
    this.placeOf = new Int32Array(links.length * LANE_SLOTS).fill(-1);
    this.isWatched = new Uint8Array(links.length);
    this.hasThroughQueue = new Uint8Array(links.length);
    for (const [place, { link, lane }] of lines.entries()) {
      this.placeOf[link * LANE_SLOTS + lane] = place;
      this.isWatched[link] = 1;
    }
  }

  /** After every second. */
  see({ vehicles, signals }: Frame, time: number): void {
    const shown = new Map(signals.map(({ link, indications }) => [link, indications]));
    for (const [place, lane] of this.lanes.entries()) {
      const indications = shown.get(lane.line.link);
      lane.stage = indications ? this.stageOf(lane, indications, time) : Stage.sign;
      this.count(place, lane.stage * StageTally.width + StageTally.seconds, time);
      if (lane.headedBy) this.count(place, lane.stage * StageTally.width + lane.headedBy, time);
      lane.headedBy = undefined;
    }
    this.follow(vehicles, time);
    for (const [id, own] of this.watched) {
      if (own.seen === time) continue;
      this.depart(own, time);
      this.watched.delete(id);
    }
  }

  private count(place: number, column: number, time: number): void {
    const { windows } = this.lanes[place].line;
    for (let window = 0; window < windows.length; window++) {
      if (time > windows[window].from && time <= windows[window].to)
        this.tallies[(place * windows.length + window) * LaneTally.width + column]++;
    }
  }

  private depart({ place, turn, column, isNear }: Watched, time: number): void {
    if (place < 0 || !isNear) return;
    this.count(place, this.lanes[place].stage * StageTally.width + column, time);
    this.count(place, LaneTally.byTurn + turn, time);
  }

  private stageOf(lane: Lane, indications: IndicationName[], time: number): number {
    const { indication, opposed } = lane.line;
    const shown = indications[indication];
    if (shown === 'stop' || shown === 'yield') return Stage.sign;
    if (shown === 'red' || shown === 'amber') {
      lane.greenSince = time;
      if (shown === 'amber') lane.redSince = time;
      if (time - lane.redSince > CLEARING_SECONDS || lane.stage === Stage.red) return Stage.red;
      return lane.stage >= Stage.opposed ? Stage.endOfPermitted : Stage.endOfGreen;
    }
    lane.redSince = time;
    if (opposed && !isGreen(indications[opposed.indication]))
      return this.hasThroughQueue[opposed.link] ? Stage.opposed : Stage.permitted;
    return time - lane.greenSince <= START_SECONDS ? Stage.startOfGreen : Stage.green;
  }

  private follow(vehicles: VehicleColumns, time: number): void {
    this.hasThroughQueue.fill(0);
    // The lane in hand, and how far back from its line its queue reaches.
    let [slot, back] = [-1, 0];
    for (let at = 0; at < vehicles.count; at++) {
      const link = vehicles.link[at];
      if (!this.isWatched[link] || vehicles.lane[at] >= LANE_SLOTS) continue;
      const isFirst = slot !== link * LANE_SLOTS + vehicles.lane[at];
      if (isFirst) [slot, back] = [link * LANE_SLOTS + vehicles.lane[at], 0];
      const front = this.links[link].length - vehicles.position[at];
      let own = this.watched.get(vehicles.id[at]);
      if (own && own.link !== link) {
        this.depart(own, time);
        this.watched.delete(vehicles.id[at]);
        own = undefined;
      }
      const joins = vehicles.speed[at] < JOINING_SPEED && front <= back + JOINING_GAP;
      if (!own && !joins && front > NEAR_LINE) continue;
      if (!own) {
        own = { link, place: -1, turn: 0, column: StageTally.free, isNear: false, seen: time };
        this.watched.set(vehicles.id[at], own);
      }
      own.place = this.placeOf[slot];
      own.turn = vehicles.turn[at];
      own.isNear = front <= NEAR_LINE;
      own.seen = time;
      if (joins && own.column === StageTally.free) own.column = isFirst ? StageTally.leaders : StageTally.followers;
      if (own.column === StageTally.free) continue;
      back = front + vehicles.length[at];
      if (!isFirst || own.place < 0) continue;
      this.lanes[own.place].headedBy =
        own.column === StageTally.leaders ? StageTally.leaderSeconds : StageTally.followerSeconds;
      if (own.turn === TURN_CODES.through) this.hasThroughQueue[link] = 1;
    }
  }
}
