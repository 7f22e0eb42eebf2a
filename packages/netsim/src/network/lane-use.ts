import { Fleet, Lists, NONE, type World } from '@corsim/core';
import type { StreetLane, StreetOperation } from '@corsim/scenario';
import { hasSlot, leftmostSlot, nearestSlot, rightmostSlot, setOf, slotsOf } from './lane-sets.js';
import { LEFT, MOVEMENTS, RIGHT, THROUGH } from './movements.js';
import type { StreetNetwork } from './network.js';

/** An unmarked outside lane becomes turn-only when the turn's share passes this over the number of full lanes. */
const HEAVY_TURN_SHARE = 0.75;

export const PEDESTRIAN_LEVELS = { none: NONE, light: 0, moderate: 1, heavy: 2 };

function admits({ reservedFor }: StreetLane, fleet: number): boolean {
  if (reservedFor === undefined) return true;
  return fleet === Fleet.bus ? reservedFor !== 'carpools' : fleet === Fleet.carpool && reservedFor !== 'buses';
}

/** Which lanes serve each movement and which lanes they feed. A later period may change both. */
export class LaneUse {
  private readonly operations: StreetOperation[];
  /** By link. */
  readonly hasRightOnRed: Uint8Array;
  readonly pedestrianLevel: Int8Array;
  /** By link and movement: the lanes from which it may leave. */
  readonly serving: Int32Array;
  /** The same by the markings alone, before a heavy turn has taken an unmarked lane for itself. */
  readonly marked: Int32Array;
  /** By link and fleet: the lanes in which it may travel. */
  readonly open: Int32Array;
  /** By lane and movement: the lanes of the receiving link that it feeds. */
  readonly feeds: Int32Array;
  /** By lane and movement: the lanes by which it misses the receiving link, so that its traffic has to merge. */
  readonly misalignment: Uint8Array;
  /** By lane: `lane * 4 + movement` of each lane and movement that feeds it. */
  readonly feeders: Lists;

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
  ) {
    this.operations = [...network.links];
    this.serving = new Int32Array(network.linkCount * 4);
    this.marked = this.serving.slice();
    this.open = new Int32Array(network.linkCount * 4);
    this.feeds = new Int32Array(network.laneCount * 4);
    this.misalignment = new Uint8Array(network.laneCount * 4);
    this.hasRightOnRed = new Uint8Array(network.linkCount);
    this.pedestrianLevel = new Int8Array(network.linkCount);
    const laneCount = (link: number): number => world.links.shapes[link].lanes.length;
    let lanePairs = 0;
    network.receiver.forEach((next, row) => (lanePairs += next < 0 ? 0 : laneCount(row >> 2) * laneCount(next)));
    this.feeders = new Lists(this.listForEachLane(), lanePairs);
  }

  /** `shares` are the turn shares in force, by link and movement. */
  update(changes: readonly StreetOperation[], shares: Float64Array): void {
    const { links } = this.world;
    for (const change of changes) this.operations[links.indexOf(change)] = change;
    this.operations.forEach(({ rightTurnOnRed, pedestrians }, link) => {
      this.hasRightOnRed[link] = Number(rightTurnOnRed);
      this.pedestrianLevel[link] = PEDESTRIAN_LEVELS[pedestrians];
      this.assignLanes(link, shares);
    });
    const feeders = this.listForEachLane();
    for (let link = 0; link < this.network.linkCount; link++) {
      for (const movement of this.network.movementsOf(link)) this.connect(link, movement, feeders);
    }
    this.feeders.set(feeders);
  }

  private listForEachLane(): number[][] {
    return Array.from({ length: this.network.laneCount }, () => []);
  }

  private assignLanes(link: number, shares: Float64Array): void {
    const { network, serving } = this;
    const { lanes } = this.operations[link];
    const first = network.firstFullSlot[link];
    const where = (holds: (lane: StreetLane) => boolean): number =>
      setOf(lanes.flatMap((lane, i) => (holds(lane) ? [first + i] : [])));
    const rightPocket = (1 << first) - 1;
    const pockets = ((1 << this.world.links.shapes[link].lanes.length) - 1) ^ network.fullLanes[link];
    MOVEMENTS.forEach(
      (name, movement) => (serving[link * 4 + movement] = where((lane) => lane.movements.includes(name))),
    );
    serving[link * 4 + RIGHT] |= rightPocket;
    serving[link * 4 + LEFT] |= pockets ^ rightPocket;
    for (const fleet of Object.values(Fleet)) {
      const usable = where((lane) => lane.movements.length > 0 && admits(lane, fleet));
      // A lane that leads only to a pocket serves no movement, and yet it has to be driven.
      this.open[link * 4 + fleet] =
        (usable || where((lane) => lane.movements.length > 0) || network.fullLanes[link]) | pockets;
    }
    this.marked.set(serving.subarray(link * 4, link * 4 + 4), link * 4);
    if (!lanes[0].channelized) this.yieldToHeavyTurn(link, RIGHT, first, shares);
    if (!lanes[lanes.length - 1].channelized) this.yieldToHeavyTurn(link, LEFT, first + lanes.length - 1, shares);
    for (const movement of network.movementsOf(link)) {
      serving[link * 4 + movement] ||= network.fullLanes[link];
      this.marked[link * 4 + movement] |= serving[link * 4 + movement];
    }
  }

  /** Gives an outside lane to its turn alone, unless that would leave a movement in use without a lane. */
  private yieldToHeavyTurn(link: number, turn: number, slot: number, shares: Float64Array): void {
    const { serving } = this;
    const threshold = HEAVY_TURN_SHARE / this.operations[link].lanes.length;
    if (!hasSlot(serving[link * 4 + turn], slot) || shares[link * 4 + turn] <= threshold) return;
    const others = this.network.movementsOf(link).filter((movement) => movement !== turn);
    const without = (movement: number): number => serving[link * 4 + movement] & ~(1 << slot);
    if (others.some((movement) => shares[link * 4 + movement] > 0 && without(movement) === 0)) return;
    for (const movement of others) if (without(movement) !== 0) serving[link * 4 + movement] = without(movement);
  }

  private connect(link: number, movement: number, feeders: number[][]): void {
    const { network, world } = this;
    const next = network.receiver[link * 4 + movement];
    if (next < 0) return;
    const street = network.links[link];
    const toNode = network.links[next].downNode;
    const receiving = world.links.shapes[next].lanes;
    const usable = (this.open[next * 4 + Fleet.bus] | this.open[next * 4 + Fleet.carpool]) & network.fullLanes[next];
    const serving = this.serving[link * 4 + movement];
    const marked = this.marked[link * 4 + movement];
    world.links.shapes[link].lanes.forEach(({ number }, slot) => {
      const coded = street.connections
        .filter((connection) => connection.lane === number && connection.toNode === toNode)
        .flatMap(({ toLanes }) => toLanes.map((lane) => receiving.findIndex((shape) => shape.number === lane)))
        .filter((target) => target >= 0);
      const targets =
        coded.length > 0
          ? coded
          : [this.defaultTarget(link, movement, nearestSlot(movement === THROUGH ? marked : serving, slot))];
      const lane = world.links.firstLane[link] + slot;
      const feeds = setOf(targets.map((target) => nearestSlot(usable, Math.max(0, target))));
      this.feeds[lane * 4 + movement] = feeds;
      this.misalignment[lane * 4 + movement] = Math.abs(targets[0] - nearestSlot(feeds, Math.max(0, targets[0])));
      if (!hasSlot(marked, slot)) return;
      for (const target of slotsOf(feeds)) feeders[world.links.firstLane[next] + target].push(lane * 4 + movement);
    });
  }

  /** Through traffic follows the link's alignment. A turn keeps its order of lanes from the side that it turns to. */
  private defaultTarget(link: number, movement: number, slot: number): number {
    const { network } = this;
    const receiving = network.fullLanes[network.receiver[link * 4 + movement]];
    if (movement === THROUGH) {
      const { lane, receivingLane } = network.links[link].alignment;
      return rightmostSlot(receiving) + slot - network.firstFullSlot[link] + receivingLane - lane;
    }
    const serving = slotsOf(this.serving[link * 4 + movement]);
    return network.bearsLeft(link, movement)
      ? leftmostSlot(receiving) - serving.reverse().indexOf(slot)
      : rightmostSlot(receiving) + serving.indexOf(slot);
  }
}
