import { Fleet, Lists, NONE, type Whole, type World } from '@corsim/core/internal';
import type { StreetLane, StreetOperation } from '@corsim/scenario';
import { addedLanesOf, isReserved, pocketSideOf } from '@corsim/scenario/internal';
import { hasSlot, leftmostSlot, nearestSlot, rightmostSlot, setOf, slotsOf } from './lane-sets.js';
import { THROUGH, U_TURN } from './movements.js';
import type { StreetNetwork } from './network.js';

/** An unmarked outside lane becomes turn-only when the turn's share passes this over the number of full lanes. */
const HEAVY_TURN_SHARE = 0.75;

export const PEDESTRIAN_LEVELS = { none: NONE, light: 0, moderate: 1, heavy: 2 };

function admits(lane: StreetLane, { fleets, fleetLike }: World['types'], fleet: number): boolean {
  const like = fleetLike[fleet];
  if (!isReserved(lane) || lane.fleets?.includes(fleets[fleet]) || lane.fleets?.includes(fleets[like])) return true;
  const { reservedFor } = lane;
  if (reservedFor === undefined) return false;
  return like === Fleet.bus ? reservedFor !== 'carpools' : like === Fleet.carpool && reservedFor !== 'buses';
}

/** Which lanes serve each movement and which lanes they feed. A later period may change both. */
export class LaneUse {
  private readonly operations: StreetOperation[];
  /** By link. */
  readonly hasRightOnRed: Uint8Array;
  readonly pedestrianLevel: Int8Array;
  /** By movement: the lanes from which it may leave. */
  readonly serving: Int32Array;
  /** The same by the markings alone, before a heavy turn has taken an unmarked lane for itself. */
  readonly marked: Int32Array;
  /** By link and fleet: the lanes in which it may travel. */
  private readonly open: Int32Array;
  private readonly fleetCount: Whole;
  /** A way is one lane's part in one movement. By movement: what makes a way of a lane's index. */
  private readonly wayOffset: Int32Array;
  /** By way: its lane and its movement. */
  readonly wayLane: Int32Array;
  readonly wayMovement: Int32Array;
  /** By way: the lanes of the receiving link that it feeds. */
  readonly feeds: Int32Array;
  /** By way: the lanes by which it misses the receiving link, so that its traffic has to merge. */
  readonly misalignment: Uint8Array;
  /** By lane: the ways that feed it. */
  readonly feeders: Lists;
  /** By link: its lanes, from the curb, that only a channelized right turn feeds. */
  private readonly addedLanes: Uint8Array;

  /** `entrySlots` are, by movement, the lanes from which it enters a roundabout. */
  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
    private readonly entrySlots: Int32Array,
  ) {
    const { links } = world;
    const { movements, linkCount } = network;
    this.operations = [...network.links];
    this.serving = new Int32Array(movements.count);
    this.marked = this.serving.slice();
    this.fleetCount = world.types.fleets.length;
    this.open = new Int32Array(linkCount * this.fleetCount);
    this.hasRightOnRed = new Uint8Array(linkCount);
    this.pedestrianLevel = new Int8Array(linkCount);
    this.addedLanes = new Uint8Array(linkCount);
    this.wayOffset = new Int32Array(movements.count);
    const wayLanes: number[] = [];
    const wayMovements: number[] = [];
    let lanePairs = 0;
    movements.link.forEach((link, movement) => {
      const next = movements.receiver[movement];
      const added = addedLanesOf(network.links[link], movements.names[movement]);
      if (added > 0 && next >= 0) this.addedLanes[next] = added;
      this.wayOffset[movement] = wayLanes.length - links.firstLane[link];
      for (const lane of links.lanesOf(link)) {
        wayLanes.push(lane);
        wayMovements.push(movement);
        lanePairs += next < 0 ? 0 : links.shapes[next].lanes.length;
      }
    });
    this.wayLane = Int32Array.from(wayLanes);
    this.wayMovement = Int32Array.from(wayMovements);
    this.feeds = new Int32Array(wayLanes.length);
    this.misalignment = new Uint8Array(wayLanes.length);
    this.feeders = new Lists(this.listForEachLane(), lanePairs);
  }

  wayOf(lane: number, movement: number): number {
    return (this.wayOffset[movement] + lane) | 0;
  }

  /** The lanes of a link in which a fleet may travel. */
  openTo(link: number, fleet: number): number {
    return this.open[Math.imul(link, this.fleetCount) + fleet];
  }

  /** `shares` are the turn shares in force, by movement. */
  update(changes: readonly StreetOperation[], shares: Float64Array): void {
    const { links } = this.world;
    for (const change of changes) this.operations[links.indexOf(change)] = change;
    this.operations.forEach(({ rightTurnOnRed, pedestrians }, link) => {
      this.hasRightOnRed[link] = Number(rightTurnOnRed);
      this.pedestrianLevel[link] = PEDESTRIAN_LEVELS[pedestrians];
      this.assignLanes(link, shares);
    });
    const feeders = this.listForEachLane();
    for (let movement = 0; movement < this.network.movements.count; movement++) this.connect(movement, feeders);
    this.feeders.set(feeders);
  }

  private listForEachLane(): number[][] {
    return Array.from({ length: this.network.laneCount }, () => []);
  }

  private assignLanes(link: number, shares: Float64Array): void {
    const { network, serving, marked, fleetCount } = this;
    const { movements, fullLanes } = network;
    const { lanes } = this.operations[link];
    const first = network.firstFullSlot[link];
    const where = (holds: (lane: StreetLane) => boolean): number =>
      setOf(lanes.flatMap((lane, i) => (holds(lane) ? [first + i] : [])));
    const roadway = this.world.links.shapes[link].lanes.filter(({ isTrack }) => !isTrack);
    const pockets = ((1 << roadway.length) - 1) ^ fullLanes[link];
    for (let fleet = 0; fleet < fleetCount; fleet++) {
      const usable = where((lane) => lane.movements.length > 0 && admits(lane, this.world.types, fleet));
      // A lane that leads only to a pocket serves no movement, and yet it has to be driven.
      this.open[link * fleetCount + fleet] =
        (usable || where((lane) => lane.movements.length > 0) || fullLanes[link]) | pockets;
    }
    const own = movements.of(link);
    if (this.entrySlots[own[0]] !== 0) {
      const open = where((lane) => lane.movements.length > 0) || fullLanes[link];
      for (const movement of own)
        marked[movement] = serving[movement] = this.entrySlots[movement] & (open | pockets) || open;
      return;
    }
    for (const movement of own) {
      const listing = where((lane) => lane.movements.includes(movements.names[movement]));
      marked[movement] = serving[movement] = listing | this.pocketLanes(movement, pockets);
    }
    if (!lanes[0].channelized) this.yieldToHeavyTurn(movements.find(link, 'right'), first, shares);
    if (!lanes[lanes.length - 1].channelized)
      this.yieldToHeavyTurn(movements.find(link, 'left'), first + lanes.length - 1, shares);
    for (const movement of own) marked[movement] |= serving[movement] ||= fullLanes[link];
  }

  /** Those of its link's `pockets` that serve a movement. */
  private pocketLanes(movement: number, pockets: number): number {
    const { movements, links, firstFullSlot } = this.network;
    const [link, name] = [movements.link[movement], movements.names[movement]];
    const onRight = (1 << firstFullSlot[link]) - 1;
    const isBayPocket = name === 'right' && !links[link].rightPocket;
    const side = pocketSideOf(links[link], name) ?? (isBayPocket ? 'right' : undefined);
    if (side !== 'left') return side ? onRight : 0;
    return movements.kind[movement] === U_TURN ? 1 << leftmostSlot(pockets) : pockets ^ onRight;
  }

  /** Gives an outside lane to its turn alone, unless that would leave a movement in use without a lane. */
  private yieldToHeavyTurn(turn: number, slot: number, shares: Float64Array): void {
    if (turn === NONE) return;
    const { serving } = this;
    const { movements } = this.network;
    const link = movements.link[turn];
    if (!hasSlot(serving[turn], slot) || shares[turn] <= HEAVY_TURN_SHARE / this.operations[link].lanes.length) return;
    const others = movements.of(link).filter((movement) => movement !== turn);
    const without = (movement: number): number => serving[movement] & ~(1 << slot);
    if (others.some((movement) => shares[movement] > 0 && without(movement) === 0)) return;
    for (const movement of others) if (without(movement) !== 0) serving[movement] = without(movement);
  }

  private connect(movement: number, feeders: number[][]): void {
    const { network, world } = this;
    const { movements } = network;
    const next = movements.receiver[movement];
    if (next < 0) return;
    const link = movements.link[movement];
    const street = network.links[link];
    const toNode = network.links[next].downNode;
    const receiving = world.links.shapes[next].lanes;
    const open =
      world.types.fleets.reduce((set, _, fleet) => set | this.openTo(next, fleet), 0) & network.fullLanes[next];
    const usable = open & this.lanesReceiving(movement) || open;
    const marked = this.marked[movement];
    const leaving = movements.kind[movement] === THROUGH ? marked : this.serving[movement];
    world.links.shapes[link].lanes.forEach(({ number }, slot) => {
      const coded = street.connections
        .filter((connection) => connection.lane === number && connection.toNode === toNode)
        .flatMap(({ toLanes }) => toLanes.map((lane) => receiving.findIndex((shape) => shape.number === lane)))
        .filter((target) => target >= 0);
      const targets = coded.length > 0 ? coded : [this.defaultTarget(movement, nearestSlot(leaving, slot))];
      const way = this.wayOf(world.links.firstLane[link] + slot, movement);
      const feeds = setOf(targets.map((target) => nearestSlot(usable, Math.max(0, target))));
      this.feeds[way] = feeds;
      this.misalignment[way] = Math.abs(targets[0] - nearestSlot(feeds, Math.max(0, targets[0])));
      if (!hasSlot(marked, slot)) return;
      for (const target of slotsOf(feeds)) feeders[world.links.firstLane[next] + target].push(way);
    });
  }

  /** The full lanes of its receiver that a movement may lead into. */
  private lanesReceiving(movement: number): number {
    const { movements, links, fullLanes, firstFullSlot } = this.network;
    const next = movements.receiver[movement];
    const added = ((1 << this.addedLanes[next]) - 1) << firstFullSlot[next];
    const hasThem = addedLanesOf(links[movements.link[movement]], movements.names[movement]) > 0;
    return hasThem ? added : fullLanes[next] & ~added;
  }

  /**
   * Through traffic follows the link's alignment. A turn keeps its order of lanes from the side that it turns to, but a
   * U-turn needs the room of the outer lanes.
   */
  private defaultTarget(movement: number, slot: number): number {
    const { movements, links, firstFullSlot } = this.network;
    const [link, next] = [movements.link[movement], movements.receiver[movement]];
    const receiving = this.lanesReceiving(movement);
    if (movements.kind[movement] === THROUGH) {
      const { lane, receivingLane } = links[link].alignment;
      const shift =
        this.addedLanes[next] > 0 ? Math.max(this.addedLanes[next], receivingLane - lane) : receivingLane - lane;
      return firstFullSlot[next] + slot - firstFullSlot[link] + shift;
    }
    const serving = slotsOf(this.serving[movement]);
    return movements.bearsLeft[movement] === 1 && movements.kind[movement] !== U_TURN
      ? leftmostSlot(receiving) - serving.reverse().indexOf(slot)
      : rightmostSlot(receiving) + serving.indexOf(slot);
  }
}
