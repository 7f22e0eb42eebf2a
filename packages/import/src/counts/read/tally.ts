// Gathers counts of any interval and class into quarters of an hour, so that none is counted twice.
import { sum } from '@corsim/scenario/internal';
import { Unreadable, type SourcePlace } from '../../account.js';
import { COUNT_LIMITS } from '../limits.js';
import { figure, QUARTER_MINUTES, type CountedMovement, type Site, type Volume } from '../site.js';
import { wordsOf, type Direction, type NamedMovement, type VehicleClass } from './words.js';

export type SiteName = Pick<Site, 'id' | 'name' | 'aliases' | 'place'>;

/** One class of one movement. */
interface Series extends Required<NamedMovement> {
  /** By quarter: its vehicles, and a bit for each of its minutes that has been counted. */
  bins: Map<number, { vehicles: number; minutes: number }>;
  /** A long table leaves out the rows that would be 0. */
  isSparse: boolean;
  /** Quarters that the sheet marks as having no data. */
  gaps: Set<number>;
}

const WHOLE_QUARTER = 2 ** QUARTER_MINUTES - 1;

/** The quarters that an interval touches, each with the bits of its minutes and its share of the interval. */
function partsOf(start: number, minutes: number): [quarter: number, bits: number, share: number][] {
  const parts: [number, number, number][] = [];
  for (let from = start; from < start + minutes;) {
    const quarter = Math.floor(from / QUARTER_MINUTES);
    const to = Math.min(start + minutes, (quarter + 1) * QUARTER_MINUTES);
    parts.push([quarter, (2 ** (to - from) - 1) << (from - quarter * QUARTER_MINUTES), (to - from) / minutes]);
    from = to;
  }
  return parts;
}

export class SiteTally {
  readonly streets = new Map<Direction, string>();
  private readonly series = new Map<string, Series>();
  /** The minutes of each quarter in which anything was counted. */
  private readonly watched = new Map<number, number>();
  private longest = 0;

  constructor(
    readonly name: SiteName,
    private readonly spend: (counts: number) => void,
  ) {}

  /** `vehicles` is undefined for no data. Says how a count of a time that already has one compares with it. */
  add(
    movement: NamedMovement & { class: VehicleClass },
    { start, minutes, isSparse }: { start: number; minutes: number; isSparse: boolean },
    vehicles: number | undefined,
  ): 'new' | 'same' | 'different' {
    const { direction, turn, isOnRed = false } = movement;
    const key = `${direction} ${turn} ${isOnRed} ${movement.class.name}`;
    let series = this.series.get(key);
    if (!series) this.series.set(key, (series = { ...movement, isOnRed, bins: new Map(), isSparse, gaps: new Set() }));
    const { bins, gaps } = series;
    const parts = partsOf(start, minutes);
    this.spend(parts.length);
    if (vehicles === undefined) {
      for (const [quarter] of parts) gaps.add(quarter);
      return 'new';
    }
    if (parts.some(([quarter, bits]) => (bins.get(quarter)?.minutes ?? 0) & bits)) {
      const before = sum(parts.map(([quarter]) => bins.get(quarter)?.vehicles ?? 0));
      return minutes < QUARTER_MINUTES || Math.abs(before - vehicles) < 0.5 ? 'same' : 'different';
    }
    for (const [quarter, bits, share] of parts) {
      const bin = bins.get(quarter) ?? { vehicles: 0, minutes: 0 };
      bins.set(quarter, { vehicles: bin.vehicles + share * vehicles, minutes: bin.minutes | bits });
      this.watched.set(quarter, (this.watched.get(quarter) ?? 0) | bits);
    }
    this.longest = Math.max(this.longest, minutes);
    return 'new';
  }

  /** The quarters of which only some minutes were counted. They are left out. */
  get partQuarters(): number {
    return this.watched.size - this.wholeQuarters().length;
  }

  /** In the midst of a long table, a minute with no rows had no traffic. */
  private wholeQuarters(): number[] {
    const { watched, series } = this;
    const isSparse = [...series.values()].every((each) => each.isSparse);
    const isWhole = (quarter: number): boolean =>
      watched.get(quarter) === WHOLE_QUARTER || (isSparse && watched.has(quarter - 1) && watched.has(quarter + 1));
    return [...watched.keys()].filter(isWhole);
  }

  finish(): Site {
    const whole = this.wholeQuarters();
    const byMovement = new Map<string, Series[]>();
    for (const series of this.series.values()) {
      const key = `${series.direction} ${series.turn}`;
      byMovement.set(key, [...(byMovement.get(key) ?? []), series]);
    }
    this.spend(
      Math.max(0, whole.length * this.series.size - sum([...this.series.values()].map(({ bins }) => bins.size))),
    );
    const hasHeavy = [...this.series.values()].some((series) => series.class.kind === 'heavy');
    const totals = new Map<number, number>();
    const movements = [...byMovement.values()].map((classes): CountedMovement => {
      const quarters = new Map<number, Volume>();
      for (const quarter of whole) {
        const volume = volumeOf(classes, quarter, hasHeavy);
        if (!volume) continue;
        quarters.set(quarter, volume);
        totals.set(quarter, (totals.get(quarter) ?? 0) + volume.vehicles);
      }
      return { direction: classes[0].direction, turn: classes[0].turn, quarters };
    });
    const { id, name, aliases } = this.name;
    const label = name ?? (id === undefined ? aliases[0] : `Site ${id}`);
    return { ...this.name, label, streets: this.streets, movements, totals, minutes: this.longest };
  }
}

/** A total is used in place of its classes, and never added to them. */
function volumeOf(classes: readonly Series[], quarter: number, hasHeavy: boolean): Volume | undefined {
  const byKind: Partial<Record<VehicleClass['kind'], number>> = {};
  let isShort = false;
  for (const series of classes) {
    const bin = series.bins.get(quarter);
    const { kind } = series.class;
    if (bin?.minutes === WHOLE_QUARTER || (series.isSparse && !series.gaps.has(quarter)))
      byKind[kind] = (byKind[kind] ?? 0) + (bin?.vehicles ?? 0);
    else isShort ||= kind === 'light' && !series.isOnRed && series.gaps.has(quarter);
  }
  const { all, light, heavy } = byKind;
  // A sheet that passes for the total, but has less than the classes, is one more of them under an unknown name.
  if (all !== undefined && all < (light ?? 0)) return { vehicles: all + (light ?? 0) + (heavy ?? 0), heavy };
  if (all !== undefined)
    return { vehicles: all, heavy: heavy ?? (light === undefined ? undefined : Math.max(0, all - light)) };
  if (isShort || (light ?? heavy) === undefined) return undefined;
  return { vehicles: (light ?? 0) + (heavy ?? 0), heavy: hasHeavy ? (heavy ?? 0) : undefined };
}

/** The sites of all files. One that is in several, such as a morning's and an evening's, is one site. */
export class Tally {
  readonly sites: SiteTally[] = [];
  private readonly byKey = new Map<string, SiteTally>();
  private counts = 0;

  siteOf(name: SiteName): SiteTally {
    // Firms give each count its own code, so a name says more than an id.
    const key = name.name ? wordsOf(name.name) : name.id ? `#${name.id}` : `/${name.aliases.join('/')}`;
    const known = this.byKey.get(key);
    if (known) return known;
    if (this.sites.length === COUNT_LIMITS.sites) refuse(`${figure(COUNT_LIMITS.sites)} sites`, name.place);
    const site = new SiteTally(name, (counts) => {
      if ((this.counts += counts) > COUNT_LIMITS.counts) refuse(`${figure(COUNT_LIMITS.counts)} counts`, name.place);
    });
    this.byKey.set(key, site);
    this.sites.push(site);
    return site;
  }
}

function refuse(limit: string, { file }: SourcePlace): never {
  throw new Unreadable(`There are over ${limit}. Keep only the sites and days of the model.`, { file });
}
