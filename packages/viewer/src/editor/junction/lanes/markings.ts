// Changes to an approach's lanes, on a copy that is made for the purpose. `write-lanes.ts` turns the result into edits.
import { leastBy, misfitsOf } from '@corsim/geometry/internal';
import type { ChannelizedRight, StreetLink, TurnName } from '@corsim/scenario';
import { bearsLeft, movementsOf, pocketTurns, turnDegrees, turnWords } from '@corsim/scenario/internal';
import { CHANNEL_THROAT, channelOf } from '@corsim/scenario/internal';
import { doublingOf } from '@corsim/scenario/internal/formats';
import { Refusal } from '../../working/outcome.js';
import { fromTheLeft, type Junction } from '../case/junction.js';
import { layoutOf, type Side } from './layout.js';

export interface Marked {
  pocket?: Side;
  movements: TurnName[];
  /** Its number before the change. */
  was?: number;
  /** The old lanes whose traffic it takes, and whose detectors it therefore gets. */
  takes: number[];
}

export const MOST_LANES = 7;
const POCKET_FEET = 150;

/** Where each movement of an approach could lead: those that it has, and a name for each other way out. */
export function possibleTurnsOf({ bearings, exits }: Junction, link: StreetLink): Map<TurnName, number> {
  const turns = new Map(Object.entries(link.receivers) as [TurnName, number][]);
  const degreesTo = (leg: number): number =>
    ((((bearings.get(leg)! - bearings.get(link.upNode)!) % 360) + 360) % 360 || 360) - 180;
  for (const leg of exits.filter((each) => ![...turns.values()].includes(each))) {
    const angle = degreesTo(leg);
    // A name has to keep its place among the others, from left to right.
    const fits = (name: TurnName): boolean =>
      [...turns].every(
        ([turn, to]) => (turnDegrees(link, name) - turnDegrees(link, turn)) * (angle - degreesTo(to)) > 0,
      );
    const names = misfitsOf(angle).filter(([each]) => each !== 'uTurn' && fits(each));
    const name = leg === link.upNode ? 'uTurn' : leastBy(names, ([, misfit]) => misfit)?.[0];
    if (name && !turns.has(name)) turns.set(name, leg);
  }
  return turns;
}

export class Markings {
  /** From the left. */
  lanes: Marked[];
  readonly receivers: StreetLink['receivers'];
  readonly lengths: Partial<Record<Side, number>>;
  channel: ChannelizedRight | undefined;
  private readonly possible: Map<TurnName, number>;

  constructor(
    junction: Junction,
    readonly link: StreetLink,
  ) {
    this.lanes = layoutOf(link).map(({ number, pocket, movements }) => ({
      pocket,
      movements,
      was: number,
      takes: [number],
    }));
    this.receivers = { ...link.receivers };
    this.lengths = { left: link.leftPocket?.length, right: link.rightPocket?.length };
    this.channel = link.channelizedRight;
    this.possible = possibleTurnsOf(junction, link);
  }

  of(pocket?: Side): Marked[] {
    return this.lanes.filter((lane) => lane.pocket === pocket);
  }

  /** The turns that a pocket on one side could serve. */
  turnsFor(side: Side): TurnName[] {
    const usual = pocketTurns({ receivers: {}, [`${side}Pocket`]: {} }, side);
    return usual.filter((turn) => this.possible.has(turn));
  }

  /** It goes beside the lane that is nearest to straight on, and the two share that lane's movements. */
  addLane(): void {
    this.needRoom(1);
    const full = this.of().toReversed();
    const { place, left, right } = doublingOf(
      this.link,
      full.map(({ was = 0, movements }) => ({ ...this.link.lanes[was - 1], movements })),
    );
    const twin = full[place];
    this.lanes.splice(this.lanes.indexOf(twin), 0, { movements: left, takes: [...twin.takes] });
    twin.movements = right;
  }

  /** A movement that had only this lane passes to the next one. */
  removeLane(lane: Marked): void {
    if (!lane.pocket && this.of().length === 1)
      throw new Refusal('A street needs one full lane. To close it, delete the street.');
    const place = this.lanes.indexOf(lane);
    this.lanes.splice(place, 1);
    if (lane.pocket === 'right' && this.of('right').length === 0) this.channel = undefined;
    for (const turn of lane.movements.filter((each) => !this.serves(each))) {
      const [inner, outer] = [this.lanes[place - 1], this.lanes.at(place)];
      const suits = (each?: Marked): boolean => Boolean(each && (!each.pocket || each.pocket === lane.pocket));
      const heir = (bearsLeft(this.link, turn) ? [outer, inner] : [inner, outer]).find(suits)!;
      this.mark(heir, [...heir.movements, turn]);
      heir.takes.push(...lane.takes);
    }
  }

  /** A new pocket takes its turns from the lanes that shared them. */
  setPocket(side: Side, count: number): void {
    while (this.of(side).length > count) this.removeLane(this.of(side).at(side === 'left' ? -1 : 0)!);
    if (this.of(side).length === count) return;
    if (this.link.length === 0)
      throw new Refusal('This approach comes straight from the edge of the network, and has no length for a pocket.');
    this.needRoom(count - this.of(side).length);
    const made = this.turnsFor(side).filter((turn) => this.receivers[turn] !== undefined);
    const turns =
      this.of(side).at(side === 'left' ? -1 : 0)?.movements ??
      (made.length > 0 ? made : this.turnsFor(side).slice(0, 1));
    if (turns.length === 0) throw new Refusal(`No road leaves to the ${side} of this approach.`);
    const takes = this.lanes
      .filter(({ movements }) => movements.some((turn) => turns.includes(turn)))
      .flatMap((lane) => lane.takes);
    for (const lane of this.of(side).length === 0 ? this.of() : []) {
      const kept = lane.movements.filter((turn) => !turns.includes(turn));
      if (kept.length > 0) lane.movements = kept;
    }
    for (const turn of turns) this.receivers[turn] = this.possible.get(turn);
    this.lengths[side] =
      (this.of(side).length > 0 && this.lengths[side]) || Math.min(POCKET_FEET, Math.ceil(this.link.length / 2));
    while (this.of(side).length < count) {
      const lane = { pocket: side, movements: fromTheLeft(this.link, turns), takes: [...takes] };
      this.lanes.splice(
        side === 'left' ? this.of('left').length : this.lanes.length - this.of('right').length,
        0,
        lane,
      );
    }
  }

  /** The first arrow for a turn allows it, and taking the last away bans it. */
  toggle(lane: Marked, turn: TurnName): void {
    const alike = lane.pocket ? this.of(lane.pocket) : [lane];
    if (lane.movements.includes(turn)) {
      if (lane.movements.length === 1)
        throw new Refusal('A lane needs an arrow. Give it another first, or remove the lane.');
      for (const each of alike) each.movements = each.movements.filter((own) => own !== turn);
      if (!this.serves(turn)) this.ban(turn);
      return;
    }
    const place = this.lanes.indexOf(lane);
    const isCrossed = (other: Marked, at: number): boolean =>
      !alike.includes(other) &&
      other.movements.some((own) => (turnDegrees(this.link, own) - turnDegrees(this.link, turn)) * (place - at) < 0);
    if (this.lanes.some(isCrossed))
      throw new Refusal(
        `A ${turnWords(turn)} arrow here would cross the path of another lane. Change that lane first.`,
      );
    if (turn === 'right' && this.channel && !lane.pocket && this.of('right').length > 0)
      throw new Refusal('The right turn is channelised, so it leaves from its pocket alone.');
    this.receivers[turn] = this.possible.get(turn);
    for (const each of alike) this.mark(each, [...each.movements, turn]);
  }

  /** It goes in the lane that is furthest to its side of those in which it crosses no other. */
  allow(turn: TurnName): void {
    this.receivers[turn] = this.possible.get(turn);
    const degrees = turnDegrees(this.link, turn);
    const side = degrees > 0 ? 'left' : 'right';
    const full = this.of();
    const lanes = this.turnsFor(side).includes(turn) && this.of(side).length > 0 ? this.of(side) : undefined;
    const last = full.findLast(({ movements }) => movements.some((own) => turnDegrees(this.link, own) > degrees));
    const first = full.find(({ movements }) => movements.some((own) => turnDegrees(this.link, own) < degrees));
    const lane = side === 'left' ? (last ?? full[0]) : (first ?? full.at(-1)!);
    for (const each of lanes ?? [lane]) this.mark(each, [...each.movements, turn]);
  }

  /** A pocket that served nothing else goes, and a full lane takes the nearest movement. */
  ban(turn: TurnName): void {
    delete this.receivers[turn];
    if (Object.keys(this.receivers).length === 0)
      throw new Refusal('An approach needs a way on. To close it, delete the street.');
    if (turn === 'right') this.channel = undefined;
    const near = (each: TurnName): number =>
      Math.abs(turnDegrees(this.link, each) - turnDegrees(this.link, turn)) +
      Math.abs(turnDegrees(this.link, each)) / 2;
    const left = movementsOf(this).sort((a, b) => near(a) - near(b));
    for (const lane of this.lanes.filter(({ movements }) => movements.includes(turn))) {
      lane.movements = lane.movements.filter((each) => each !== turn);
      if (lane.movements.length > 0) continue;
      if (lane.pocket) this.lanes.splice(this.lanes.indexOf(lane), 1);
      else lane.movements = [left[0]];
    }
  }

  /** A channel is the end of a right pocket, unless the curb lane only turns right. */
  channelise(channel: ChannelizedRight | undefined): void {
    this.channel = channel;
    if (!channel || this.link.length === 0) return;
    const radius = Math.min(channelOf({ channelizedRight: channel })!.radius, this.link.length);
    if (radius === this.link.length) this.channel = { ...channel, radius };
    if (this.of('right').length === 0 && String(this.of().at(-1)!.movements) === 'right') return;
    if (this.of('right').length === 0) this.setPocket('right', 1);
    for (const lane of this.of('right')) this.mark(lane, [...lane.movements, 'right']);
    for (const lane of this.of())
      if (lane.movements.length > 1) lane.movements = lane.movements.filter((turn) => turn !== 'right');
    if (this.lengths.right! < radius) this.lengths.right = Math.min(this.link.length, radius + CHANNEL_THROAT);
  }

  private serves(turn: TurnName): boolean {
    return this.lanes.some(({ movements }) => movements.includes(turn));
  }

  private mark(lane: Marked, turns: TurnName[]): void {
    lane.movements = fromTheLeft(this.link, [...new Set(turns)]);
  }

  private needRoom(more: number): void {
    if (this.lanes.length + more > MOST_LANES)
      throw new Refusal(`An approach has at most ${MOST_LANES} lanes, with its pockets.`);
  }
}
