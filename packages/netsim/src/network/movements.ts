import { NONE, type World } from '@corsim/core/internal';
import type { StreetBehaviour, StreetLink, TurnName } from '@corsim/scenario';
import { bearsLeft, channelOf, kindOf, movementsOf, type TurnKind } from '@corsim/scenario/internal';
import { MovementTotal } from '@corsim/txd';
import { movementRow } from '@corsim/txd/internal';
import { speedToCarry } from '../junctions/saturation.js';

// The kinds of movement.
export const LEFT = 0;
export const THROUGH = 1;
export const RIGHT = 2;
export const DIAGONAL = 3;
export const U_TURN = 4;

const KINDS: Record<TurnKind, number> = {
  left: LEFT,
  through: THROUGH,
  right: RIGHT,
  diagonal: DIAGONAL,
  uTurn: U_TURN,
};

/** In place of a receiving link: the movement leaves the network, or the streets. */
export const EXIT = -2;
export const INTERFACE = -3;

/** ft/s² to the side that a driver accepts on a curve: 15 mph on a radius of 50 ft. */
const CORNERING = 9.68;

/** A U-turn is as tight as a right turn. */
function speedOf(kind: TurnKind, { leftTurnSpeed, rightTurnSpeed }: StreetBehaviour): number {
  return kind === 'left' ? leftTurnSpeed : kind === 'right' || kind === 'uTurn' ? rightTurnSpeed : Infinity;
}

/** Every way out of every street link, a row each. A link has as many as it needs, and they are consecutive. */
export class Movements {
  readonly count: number;
  /** By link: its first movement. They run up to the first of the next link. */
  readonly first: Int32Array;
  /** By link: its through movement, or NONE. */
  readonly through: Int32Array;
  /** By link: the bits that it takes to tell its movements apart, in a vehicle's `turns`. */
  readonly bits: Uint8Array;

  /** By movement, as are the rest. */
  readonly names: readonly TurnName[];
  readonly link: Int32Array;
  /** The receiving link, or EXIT or INTERFACE. */
  readonly receiver: Int32Array;
  readonly kind: Uint8Array;
  /** Whether it crosses or joins the opposing traffic. */
  readonly bearsLeft: Uint8Array;
  /** The highest ft/s at the stop line. */
  readonly speed: Float64Array;
  /** Where its row of the totals starts. */
  readonly totalsAt: Int32Array;

  constructor({ scenario, links, nodes }: World) {
    const { links: streets, behaviour } = scenario.streets;
    const rows = streets.flatMap((street, link) => movementsOf(street).map((name) => ({ street, link, name })));
    const receiverOf = ({ downNode, receivers }: StreetLink, name: TurnName): number => {
      const node = receivers[name];
      if (node === undefined) return INTERFACE;
      return nodes.isBoundary(node) ? EXIT : links.indexOf({ upNode: downNode, downNode: node });
    };
    this.count = rows.length;
    this.names = rows.map(({ name }) => name);
    this.link = Int32Array.from(rows, ({ link }) => link);
    this.receiver = Int32Array.from(rows, ({ street, name }) => receiverOf(street, name));
    this.kind = Uint8Array.from(rows, ({ name }) => KINDS[kindOf(name)]);
    this.bearsLeft = Uint8Array.from(rows, ({ street, name }) => Number(bearsLeft(street, name)));
    this.speed = Float64Array.from(rows, ({ street, name }) => {
      const flow = street.saturationFlows?.[name];
      const radius = name === 'right' ? channelOf(street)?.radius : undefined;
      const turning = radius ? Math.sqrt(CORNERING * radius) : speedOf(kindOf(name), behaviour);
      return Math.max(turning, flow ? speedToCarry(flow) : 0);
    });
    this.totalsAt = Int32Array.from(
      rows,
      ({ link, name }) => movementRow(links.descriptions, link, name)! * MovementTotal.width,
    );
    this.first = new Int32Array(streets.length + 1);
    rows.forEach(({ link }, movement) => (this.first[link + 1] = movement + 1));
    this.through = Int32Array.from(streets, (_, link) => this.find(link, 'through'));
    this.bits = Uint8Array.from(streets, (_, link) => 32 - Math.clz32(this.countOn(link) - 1));
  }

  countOn(link: number): number {
    return (this.first[link + 1] - this.first[link]) | 0;
  }

  of(link: number): number[] {
    const rows: number[] = [];
    for (let movement = this.first[link]; movement < this.first[link + 1]; movement++) rows.push(movement);
    return rows;
  }

  /** NONE if the link has no movement of that name. */
  find(link: number, name: TurnName): number {
    for (let movement = this.first[link]; movement < this.first[link + 1]; movement++)
      if (this.names[movement] === name) return movement;
    return NONE;
  }

  /** A movement's bit in a set of those of its link. */
  bitOf(movement: number): number {
    return 1 << (movement - this.first[this.link[movement]]);
  }

  /** The movement from `link` with which a vehicle's packed `turns` begin. */
  unpack(link: number, turns: number): number {
    return (this.first[link] + (turns & ((1 << this.bits[link]) - 1))) | 0;
  }

  /** The street link that a link's through traffic goes on to. Below 0 if there is none. */
  throughReceiver(link: number): number {
    return this.through[link] === NONE ? NONE : this.receiver[this.through[link]];
  }
}
