import type { TurnName } from '../model/common.js';
import type { StreetLink } from '../model/streets.js';
import { angleFrom, areCredible, type Bearings, bearingsByName, type StreetMap } from './bearings.js';
import { bearsLeft, furtherTurnsOf, kindOf } from './turns.js';

/** A movement of one approach. */
export interface Stream {
  link: StreetLink;
  movement: TurnName;
}

/**
 * Where another approach comes from, as a driver at the stop line sees it: `near` is from the left and `far` from the
 * right. `unknown` is for two roads that share no leg.
 */
export type Side = 'near' | 'far' | 'opposing' | 'unknown';

/** CORSIM only draws with coordinates, so they may be a sketch. A turn that is this far from its name is the sign of one. */
const SKETCH_DEGREES = 45;

const same = (a: number | undefined, b: number | undefined): boolean => a !== undefined && a === b;

const hasManyLegs = (link: StreetLink): boolean => furtherTurnsOf(link).some((turn) => turn !== 'uTurn');

/** How the movements of one junction meet. The engine's right of way and the checks of a signal are both read from it. */
export class ConflictTable {
  /** Whether the drawing has every leg, and whether their order is taken from it. */
  readonly isDrawn: boolean;
  readonly isFromMap: boolean;
  private readonly bearings: Bearings | undefined;

  constructor(approaches: readonly StreetLink[], map: StreetMap) {
    const drawn = approaches.length > 1 ? map.bearingsOf(approaches) : undefined;
    this.isDrawn = drawn !== undefined;
    const isComplex = approaches.some(hasManyLegs);
    this.isFromMap = drawn !== undefined && areCredible(drawn, approaches, isComplex ? Infinity : SKETCH_DEGREES);
    if (this.isFromMap) this.bearings = drawn;
    else if (isComplex) this.bearings = bearingsByName(approaches);
  }

  /** Undefined for an approach that only merges with this one. */
  sideOf(own: StreetLink, other: StreetLink): Side | undefined {
    const { left, through, right } = own.receivers;
    const theirs = other.receivers;
    if (other.upNode === own.opposingNode || other.upNode === through || theirs.through === own.upNode)
      return 'opposing';
    if (other.upNode === left || same(theirs.through, right) || same(theirs.left, through)) return 'near';
    if (other.upNode === right || same(theirs.through, left) || same(theirs.right, through)) return 'far';
    if (this.bearings && (hasManyLegs(own) || hasManyLegs(other)))
      return this.angleTo(own, other.upNode) < 180 ? 'far' : 'near';
    return through !== undefined && theirs.through !== undefined && through !== theirs.through ? 'unknown' : undefined;
  }

  /** Whether two approaches face each other, as either of them sees it. */
  areOpposite(own: StreetLink, other: StreetLink): boolean {
    const sides = [this.sideOf(own, other), this.sideOf(other, own)];
    if (sides.includes('opposing')) return true;
    const [a, b] = [own.receivers, other.receivers];
    const isOpen = sides.every((side) => !side || side === 'unknown') && !same(a.through, b.through);
    return isOpen && (same(a.left, b.right) || same(a.right, b.left));
  }

  /** Whether two streams from different approaches lead to one link. */
  joins(own: Stream, other: Stream): boolean {
    return own.link.receivers[own.movement] === other.link.receivers[other.movement];
  }

  /** Whether their paths cross. */
  crosses(own: Stream, other: Stream): boolean {
    if (this.joins(own, other)) return false;
    if (!this.bearings) return this.crossesByName(own, other);
    // A path parts the junction in two. Traffic keeps right, so on each leg the way out comes before the way in.
    const wayOut = ({ link, movement }: Stream): number => this.angleTo(own.link, link.receivers[movement]!) || 360;
    const end = wayOut(own);
    return this.angleTo(own.link, other.link.upNode) < end !== wayOut(other) < end;
  }

  private angleTo({ upNode }: StreetLink, leg: number): number {
    return angleFrom(this.bearings!.get(upNode)!, this.bearings!.get(leg)!);
  }

  /** For up to four legs and a diagonal, which crosses what the turn on its left would, or what through traffic would. */
  private crossesByName(own: Stream, other: Stream): boolean {
    const side = this.sideOf(own.link, other.link);
    const keepsToCurb = ({ movement }: Stream): boolean => kindOf(movement) === 'right' || movement === 'uTurn';
    if (!side || keepsToCurb(own) || keepsToCurb(other)) return false;
    return side !== 'opposing' || bearsLeft(own.link, own.movement) !== bearsLeft(other.link, other.movement);
  }
}
