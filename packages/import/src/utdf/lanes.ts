// From lane groups to lanes: who shares which, and which are pockets.
import type { ChannelizedRight } from '@corsim/scenario';
import { CHANNEL_THROAT, span, sum } from '@corsim/scenario/internal';
import type { Account, ImportNote } from '../account.js';
import { type Approach, type Column, isLeft, isRight } from './approaches.js';
import type { UtdfFile } from './file.js';

const MOST_LANES = 7;
const MOST_POCKET_LANES = 3;
const SHORTEST_POCKET = 20;
/** A bay needs this much of its link before it, for a car to move over in. */
const BAY_ENTRANCE = 25;
const CHANNEL_CONTROLS = [undefined, 'yield', 'free', 'stop', 'signal'] as const;
const USUAL_RADIUS = 50;

export interface Lane {
  /** The lane group that counts it. */
  owner: Column;
  serves: Column[];
  /** Feet, if it is a bay. */
  storage?: number;
}

export interface Bay {
  lanes: Lane[];
  feet: number;
}

/** The lanes of an approach, each list from the left. */
export interface Layout {
  /** Those that some lane serves. */
  columns: Column[];
  left?: Bay;
  full: Lane[];
  right?: Bay;
  /** Of the last of `columns`. */
  channel?: Required<ChannelizedRight>;
}

const onlyTurnsRight = ({ serves }: Lane): boolean => serves.every(({ code }) => isRight(code));

class LanePlanner {
  private lanes: Lane[];
  private readonly node: number;

  constructor(
    private readonly file: UtdfFile,
    private readonly approach: Approach,
    private readonly account: Account,
  ) {
    this.node = approach.road.downNode;
    this.lanes = approach.columns.flatMap((owner) => span(1, owner.lanes).map(() => ({ owner, serves: [owner] })));
  }

  plan(isRoundabout: boolean): Layout {
    this.trim();
    for (const column of this.approach.columns) this.share(column);
    for (const column of this.approach.columns) this.findLane(column);
    for (const column of this.approach.columns) this.shorten(column);
    const columns = this.approach.columns.filter((column) => this.lanes.some(({ serves }) => serves.includes(column)));
    const layout: Layout = { columns, ...this.partBays() };
    layout.channel = this.channelOf(layout);
    if (layout.channel && !isRoundabout) this.leadIntoChannel(layout, layout.channel);
    return layout;
  }

  private note(kind: ImportNote['kind'], topic: string, message: string, row: string, { name }: Column): void {
    this.account.add(kind, topic, message, { ...this.file.lanes.place(row, this.node, name), node: this.node });
  }

  private cell(row: string, { name }: Column, most: number): number | undefined {
    return this.file.lanes.within(row, this.node, name, 0, most);
  }

  private lanesOf(column: Column): Lane[] {
    return this.lanes.filter(({ owner }) => owner === column);
  }

  /** Takes lanes from the groups in which each carries least. */
  private trim(): void {
    while (this.lanes.length > MOST_LANES) {
      const load = (column: Column): number =>
        (this.cell('Volume', column, 1e5) ?? 0) / (this.lanesOf(column).length - 1);
      const [column] = this.approach.columns
        .filter((each) => this.lanesOf(each).length > 1)
        .sort((a, b) => load(a) - load(b));
      this.lanes.splice(this.lanes.indexOf(this.lanesOf(column)[0]), 1);
      const message = `An approach has at most ${MOST_LANES} lanes, so ${column.name} loses one. At a signal its other lanes make up the saturation flow.`;
      this.note('repaired', 'approaches with too many lanes', message, 'Lanes', column);
    }
  }

  /** A shared lane serves the movements beside it that have no lane or, if they have no traffic, the next group. */
  private share(column: Column): void {
    const { columns } = this.approach;
    const own = this.lanesOf(column);
    const index = columns.indexOf(column);
    const sides = [
      { bit: 1, lane: own[0], beside: columns.slice(0, index).reverse() },
      { bit: 2, lane: own[own.length - 1], beside: columns.slice(index + 1) },
    ];
    for (const { bit, lane, beside } of sides) {
      if (!lane || (column.shared & bit) === 0) continue;
      for (const other of beside) {
        const isNext = other === beside[0];
        const isSettled = lane.serves.some((each) => each.hasVolume && beside.includes(each));
        if (other.lanes > 0 ? !isSettled : isNext || other.hasVolume || other.code !== 'U') lane.serves.push(other);
        if (other.lanes > 0) break;
      }
    }
  }

  private findLane(column: Column): void {
    if (!column.hasVolume || this.lanes.some(({ serves }) => serves.includes(column))) return;
    const { columns } = this.approach;
    const index = columns.indexOf(column);
    const before = this.lanes.findLast(({ owner }) => columns.indexOf(owner) < index);
    const after = this.lanes.find(({ owner }) => columns.indexOf(owner) > index);
    const lane = (isRight(column.code) ? (before ?? after) : (after ?? before))!;
    lane.serves.push(column);
    const message = `${column.name} has traffic, but no lane of its own or shared, so it uses that of ${lane.owner.name}.`;
    this.note('repaired', 'traffic without a lane', message, 'Lanes', column);
  }

  private shorten(column: Column): void {
    const storage = this.cell('Storage', column, 1e5);
    const count = this.cell('StLanes', column, 20) ?? column.lanes;
    if (!storage || count === 0) return;
    const feet = Math.max(SHORTEST_POCKET, Math.round(storage * this.file.feet));
    // Two turns to one side have their bay in one column, which need not be the one with the lanes.
    const free = this.lanes.filter((lane) => !lane.storage);
    const [left, right] = [isLeft, isRight].map((isSide) => free.filter(({ owner }) => isSide(owner.code)));
    const fromOutside = column.code === 'T' ? this.vistroBays() : isLeft(column.code) ? left : right.reverse();
    const short = fromOutside.slice(0, count);
    if (short.length < count && (column.hasVolume || column.lanes > 0)) {
      const message = `The bay of ${column.name} takes in a lane of another group, which is made to run the whole link.`;
      this.note('assumed', 'short lanes made full length', message, 'StLanes', column);
    }
    if (feet <= this.approach.road.feet - BAY_ENTRANCE) for (const lane of short) lane.storage ??= feet;
    else if (short.length > 0) {
      const message = `The ${feet} ft bay of ${column.name} fills its link of ${this.approach.road.feet} ft, so it is a full lane.`;
      this.note('repaired', 'bays as long as their link', message, 'Storage', column);
    }
  }

  /** Vistro gives an approach's bays in its through column. They are its turn lanes, those to the left first. */
  private vistroBays(): Lane[] {
    const turning = (isSide: typeof isLeft): Lane[] =>
      this.lanes.filter(({ serves }) => serves.every(({ code }) => isSide(code)));
    const [left, right] = [turning(isLeft), turning(isRight).reverse()];
    return [...left.slice(0, 1), ...right.slice(0, 1), ...left.slice(1), ...right.slice(1)];
  }

  /** A pocket lies outside the full lanes, and all its lanes are of one length and turn to its side. */
  private partBays(): Pick<Layout, 'left' | 'full' | 'right'> {
    const full = [...this.lanes];
    const take = (end: 0 | -1, isSide: typeof isLeft): Bay | undefined => {
      const lanes: Lane[] = [];
      const fits = ({ storage, serves }: Lane): boolean => !!storage && serves.every(({ code }) => isSide(code));
      while (full.length > 1 && lanes.length < MOST_POCKET_LANES && fits(full.at(end)!))
        lanes.push(...full.splice(end, 1));
      const feet = Math.round(sum(lanes.map(({ storage }) => storage!)) / lanes.length);
      return lanes.length > 0 ? { lanes: end === 0 ? lanes : lanes.reverse(), feet } : undefined;
    };
    const [left, right] = [take(0, isLeft), take(-1, isRight)];
    for (const column of new Set(full.filter(({ storage }) => storage).map(({ owner }) => owner))) {
      const message = `A bay of ${column.name} is shared with another direction or is not an outside lane, so it runs the whole link.`;
      this.note('assumed', 'short lanes made full length', message, 'Storage', column);
    }
    return { left, full, right };
  }

  /** Its cells stand in the approach's last column, which need not be a movement. */
  private channelOf({ columns, full, right }: Layout): Layout['channel'] {
    const { lanes, feet } = this.file;
    const { road } = this.approach;
    const last = columns[columns.length - 1];
    const given = (row: string, most: number): number | undefined => {
      const name = lanes.row(row, this.node)?.filled.findLast((each) => each.startsWith(last.name.slice(0, 2)));
      return name === undefined ? undefined : lanes.within(row, this.node, name, 0, most);
    };
    const control = CHANNEL_CONTROLS[given('Right Channeled', 4) ?? 0];
    if (!control || !isRight(last.code)) return undefined;
    if (!right && !onlyTurnsRight(full[full.length - 1]) && this.lanes.length === MOST_LANES) {
      const message = `The channel of ${last.name} would be an eighth lane, so the turn is made at the stop line.`;
      this.note('leftOut', 'approaches with too many lanes', message, 'Right Channeled', last);
      return undefined;
    }
    const radius = (given('Right Radius', 1e4) ?? 0) * feet || USUAL_RADIUS;
    return {
      control,
      radius: Math.round(Math.max(15, Math.min(radius, 500, road.feet - BAY_ENTRANCE))),
      addedLanes: Math.min(3, Math.round(given('Add Lanes', 20) ?? 0)),
    };
  }

  /** A channel is the end of a pocket, or of a curb lane that only turns right. No other lane keeps the turn. */
  private leadIntoChannel(layout: Layout, { radius }: Required<ChannelizedRight>): void {
    const { full, columns } = layout;
    const turn = columns[columns.length - 1];
    if (!layout.right && onlyTurnsRight(full[full.length - 1])) return;
    const feet = Math.min(radius + CHANNEL_THROAT, this.approach.road.feet - BAY_ENTRANCE);
    layout.right ??= { lanes: [{ owner: turn, serves: [turn] }], feet };
    layout.right.feet = Math.max(layout.right.feet, radius);
    const outermost = layout.right.lanes[layout.right.lanes.length - 1];
    if (!outermost.serves.includes(turn)) outermost.serves.push(turn);
    for (const lane of full) if (!onlyTurnsRight(lane)) lane.serves = lane.serves.filter((each) => each !== turn);
  }
}

export const planLanes = (file: UtdfFile, approach: Approach, isRoundabout: boolean, account: Account): Layout =>
  new LanePlanner(file, approach, account).plan(isRoundabout);

/** The scenario's numbers: full lanes from 1 at the curb, and pockets down from 7 on the left. */
export function numberLanes({ left, full, right }: Layout): Map<Lane, number> {
  const bays = [...(left?.lanes ?? []), ...(right?.lanes ?? [])];
  return new Map([
    ...full.map((lane, index): [Lane, number] => [lane, full.length - index]),
    ...bays.map((lane, index): [Lane, number] => [lane, MOST_LANES - index]),
  ]);
}
