// One period's traffic while it is being changed. A held approach keeps its volumes, and any other follows.
import { sum } from '@corsim/scenario/internal';
import { divide, type Road, sharesAt, type Traffic, type Way } from '@corsim/scenario/internal/formats';
import { type Demand, isHeld, isPercent, roadAfter, sourceOn } from './demand.js';

/** In veh/h. Traffic can go round a block, so the flows settle only by degrees. */
const SETTLED = 0.01;
const MOST_VISITS = 200_000;

/** A source no larger than this is what rounding left, and not one that somebody meant. */
const CRUMBS = 10;
const REFINEMENTS = 3;

/** Whole percentages that come to 100, in which no movement that has traffic is lost. */
export function percentsOf(flows: readonly number[]): number[] {
  const percents = flows.map((flow) => (flow < 0.05 ? 0 : Math.max(1, Math.round((100 * flow) / sum(flows)))));
  percents[flows.indexOf(Math.max(...flows))] += 100 - sum(percents);
  return percents;
}

/** Volumes that come to 100 would be taken for percentages, so those are given in tenths. */
export const asWeights = (volumes: number[]): number[] =>
  isPercent(sum(volumes)) ? volumes.map((each) => 10 * each) : volumes;

/** A freeway's exit share is kept to a hundredth of a percent. */
export function weightsFor({ isStreet }: Road, flows: readonly number[]): number[] {
  if (isStreet) return percentsOf(flows);
  const exit = Math.round((10_000 * flows[1]) / sum(flows)) / 100;
  return [100 - exit, exit];
}

/** A movement's flow as it was, and the change in it. */
interface Stream {
  way: Way;
  given: number;
  moved: number;
  next?: Account;
}

/** A link that a change has reached. In a grid it is visited hundreds of times, which is too often to look it up. */
interface Account {
  road: Road;
  given: number;
  added: number;
  target: number | undefined;
  /** Undefined until they are worked out, and where turns depend on a driver's last one. */
  shares: number[] | undefined;
  feeders: Stream[];
  ways: Stream[];
  isWaiting: boolean;
}

function volumeIn({ given, feeders, added }: Account): number {
  let arriving = 0;
  for (const { moved } of feeders) arriving += moved;
  return given + arriving + added;
}

export class Ledger {
  /** New turn weights, in the order of a link's ways. */
  readonly weights = new Map<Road, number[]>();
  /** What is added to an entry's flow, or to another link's source. */
  readonly added = new Map<Road, number>();
  /** Held approaches whose whole source is to come from upstream, if it can. */
  readonly cleared = new Set<Road>();
  readonly traffic: Traffic;
  private readonly streams = new Map<Way, Stream>();
  private readonly accounts = new Map<Road, Account>();
  /** Undefined for an approach that is released. */
  private readonly targets = new Map<Road, number | undefined>();
  private readonly waiting: Account[] = [];

  constructor(
    readonly demand: Demand,
    readonly period: number,
  ) {
    this.traffic = demand.traffic[period];
  }

  flowOf(way: Way): number {
    return (this.traffic.flows.get(way) ?? 0) + (this.streams.get(way)?.moved ?? 0);
  }

  volumeOf(road: Road): number {
    return volumeIn(this.accountOf(road));
  }

  sourceOn(road: Road): number {
    return road.isEntry ? 0 : sourceOn(this.traffic, road) + (this.added.get(road) ?? 0);
  }

  /** The volume at which an approach is held, if it is. */
  targetOf(road: Road): number | undefined {
    if (this.targets.has(road)) return this.targets.get(road);
    return isHeld(this.traffic, road) ? Math.round(Math.max(0, this.traffic.volumes.get(road)!)) : undefined;
  }

  /** Gives an approach volumes of its own, in the order of its ways. */
  hold(road: Road, volumes: number[]): void {
    this.targets.set(road, (this.accountOf(road).target = sum(volumes)));
    this.reweigh(
      road,
      sum(volumes) > 0 ? asWeights(volumes) : percentsOf(this.sharesOf(road).map((share) => 100 * share)),
    );
  }

  /** Holds an approach at a volume, with the turn weights that it has. */
  keep(road: Road, volume: number): void {
    this.targets.set(road, (this.accountOf(road).target = volume));
    this.wake(this.accountOf(road));
  }

  /** Whether what comes to an approach is settled by a held one upstream. */
  isSupplyFixed(road: Road): boolean {
    return this.wayBack(road) === undefined;
  }

  /** Lets an approach follow whatever comes to it. */
  release(road: Road): void {
    this.targets.set(road, (this.accountOf(road).target = undefined));
  }

  reweigh(road: Road, weights: number[]): void {
    this.weights.set(road, weights);
    this.accountOf(road).shares = undefined;
    this.wake(this.accountOf(road));
  }

  add(road: Road, flow: number): void {
    this.supply(this.accountOf(road), flow);
    this.wake(this.accountOf(road));
  }

  sharesOf(road: Road): number[] {
    const given = this.weights.get(road) ?? road.ways.map((way) => this.traffic.flows.get(way) ?? 0);
    if (sum(given) > 0) return given.map((weight) => weight / sum(given));
    return sharesAt(road, this.traffic.turns.get(road), this.traffic.start);
  }

  /** Carries each change downstream, as far as a held approach, whose source or sink makes up the difference. */
  settle(): void {
    // The list grows as it is gone through.
    for (let visits = 0; visits < this.waiting.length; visits++) {
      const account = this.waiting[visits];
      account.isWaiting = false;
      if (visits <= MOST_VISITS) this.pass(account);
    }
    this.waiting.length = 0;
  }

  /**
   * Settles, and then lets the junctions upstream follow too: what a held approach has gained or lost comes straight
   * along its street from the edge of the network, unless another held approach lies between.
   */
  drawFromUpstream(): void {
    this.settle();
    const kept = (road: Road): number => {
      const old = sourceOn(this.traffic, road);
      return Math.abs(old) <= CRUMBS || this.cleared.has(road) ? 0 : old;
    };
    for (let round = 0; round <= REFINEMENTS; round++) {
      for (const road of new Set([...this.added.keys(), ...this.cleared])) {
        const [wanted, target] = [this.sourceOn(road) - kept(road), this.targetOf(road)];
        if (road.isEntry || target === undefined || Math.abs(wanted) < 0.5) continue;
        this.draw(road, wanted, round === 0);
        this.settle();
      }
    }
  }

  private streamOf(way: Way): Stream {
    let stream = this.streams.get(way);
    if (!stream) this.streams.set(way, (stream = { way, given: this.traffic.flows.get(way) ?? 0, moved: 0 }));
    return stream;
  }

  private accountOf(road: Road): Account {
    let account = this.accounts.get(road);
    if (!account) {
      const [feeders, ways] = [road.feeders, road.ways].map((list) => list.map((way) => this.streamOf(way)));
      const [given, target] = [this.traffic.volumes.get(road)!, this.targetOf(road)];
      account = { road, given, added: 0, target, shares: undefined, feeders, ways, isWaiting: false };
      this.accounts.set(road, account);
    }
    return account;
  }

  private wake(account: Account): void {
    if (!account.isWaiting) this.waiting.push(account);
    account.isWaiting = true;
  }

  private supply(account: Account, flow: number): void {
    this.added.set(account.road, (account.added += flow));
  }

  private hasConditions(road: Road): boolean {
    return Object.keys(this.traffic.conditions.get(road) ?? {}).length > 0;
  }

  /** Passes on what now reaches a link. */
  private pass(account: Account): void {
    const { road, target, ways } = account;
    const lacking = target === undefined ? 0 : target - volumeIn(account);
    // A sink that is to empty its link takes the odd fraction too.
    const whole = target === 0 ? Math.floor(lacking + SETTLED) : Math.round(lacking);
    if (Math.abs(lacking) > 0.5 && whole !== 0) this.supply(account, whole);
    const volume = Math.max(0, volumeIn(account));
    const flows = account.shares ? undefined : this.conditionalFlows(road, volume, target !== undefined);
    const shares = flows ? undefined : (account.shares ?? this.sharesOf(road));
    // A held link with conditions may yet be given weights, once it has traffic.
    if (!account.shares && (this.weights.has(road) || !this.hasConditions(road))) account.shares = shares;
    for (let place = 0; place < ways.length; place++) {
      const stream = ways[place];
      const change = (flows?.[place] ?? shares![place] * volume) - (stream.given + stream.moved);
      if (Math.abs(change) < SETTLED) continue;
      stream.moved += change;
      const next = stream.next ? undefined : roadAfter(this.demand, stream.way);
      if (next) stream.next = this.accountOf(next);
      if (stream.next) this.wake(stream.next);
    }
  }

  /** Turns that depend on a driver's last one apply to an approach that follows. A held one is written again, to see if they overrule it. */
  private conditionalFlows(road: Road, volume: number, isHeldNow: boolean): number[] | undefined {
    const { traffic } = this;
    const hasConditions = this.hasConditions(road) && !this.weights.has(road);
    if (hasConditions && isHeldNow && road.ways.some((way) => this.flowOf(way) >= 0.5))
      this.weights.set(road, asWeights(road.ways.map((way) => Math.round(this.flowOf(way)))));
    if (!hasConditions || isHeldNow) return undefined;
    const now = {
      flows: new Map(road.feeders.map((way) => [way, this.flowOf(way)])),
      volumes: new Map([[road, volume]]),
    };
    return divide({ ...traffic, ...now }, road, sharesAt(road, traffic.turns.get(road), traffic.start));
  }

  /** From downstream, to an entry or to a freeway's exit. There is none if it would pass a held approach. */
  private wayBack(road: Road): Way[] | undefined {
    const ways: Way[] = [];
    for (let last = road; !last.isEntry;) {
      const busiest = last.feeders.toSorted((a, b) => this.flowOf(b) - this.flowOf(a)).at(0);
      const way = last.feeders.find(({ turn }) => turn === 'through') ?? busiest;
      if (!way || ways.includes(way) || this.targetOf(way.from) !== undefined) return undefined;
      ways.push(way);
      if (!way.from.isStreet && way.turn === 'right') break;
      last = way.from;
    }
    return ways;
  }

  /** With `isFirst`, turn shares change so that the turns on the way keep their volumes. After it, only rounding is mended. */
  private draw(road: Road, wanted: number, isFirst: boolean): void {
    const ways = this.wayBack(road);
    if (!ways) return;
    const shareOf = (way: Way): number => this.sharesOf(way.from)[way.from.ways.indexOf(way)];
    const head = ways.at(-1)!;
    const isExit = !head.from.isStreet && head.turn === 'right';
    const onward = (isExit ? ways.slice(0, -1) : ways).reduce((part, way) => part * shareOf(way), 1);
    const isCoarse = isFirst && (Math.abs(wanted) > CRUMBS || onward < 0.1);
    if (!isCoarse && (onward < 0.1 || Math.abs(wanted) > 4 * CRUMBS)) return;
    const least = -Math.min(...ways.map((way) => this.flowOf(way)));
    const most = isExit ? this.volumeOf(head.from) - this.flowOf(head) : Infinity;
    const flow = Math.min(most, Math.max(isCoarse ? least : -this.flowOf(head), isCoarse ? wanted : wanted / onward));
    for (const way of isCoarse ? ways : isExit ? [head] : []) {
      const { from } = way;
      const rest = isExit && way === head ? -flow : 0;
      const flows = from.ways.map((each) => this.flowOf(each) + (each === way ? flow : rest));
      if (from.ways.length > 1 && sum(flows) > 0.5) this.reweigh(from, weightsFor(from, flows));
    }
    if (!isExit) this.add(head.from, Math.max(-Math.floor(this.volumeOf(head.from)), Math.round(flow)));
  }
}
