import type { Diagnostic, RecordKind, RecordChanges } from '@corsim/trf';
import { diagnose, subjectOf } from '@corsim/scenario/internal/formats';
import { Deck, type Decks } from '@corsim/trf/internal';
import type { Account, ImportNote } from '../account.js';
import type { Element, Members } from './element.js';
import type { TnoNetwork } from './network.js';

/** The records that a model is being turned into, and what has to be said of it. */
export class Translation {
  readonly diagnostics: Diagnostic[] = [];
  readonly notices: string[] = [];
  readonly runControl = this.deck();
  readonly periods: Decks[];

  constructor(
    readonly account: Account,
    readonly network: TnoNetwork,
    /** Of each period. */
    readonly seconds: number[],
  ) {
    this.periods = seconds.map(() => ({ streets: this.deck(), freeways: this.deck(), global: this.deck() }));
  }

  deck(): Deck {
    return new Deck((item, member, message) => {
      // TSIS would write the zero, and CORSIM would take its default.
      const isZero = (item as Record<string, unknown>)[member] === 0;
      this.diagnostics.push(diagnose(isZero ? 'adjusted' : 'outOfRange', { ...subjectOf(item) }, message));
    });
  }

  /** A record of the first period. */
  add<Kind extends RecordKind>(section: keyof Decks, kind: Kind, values: RecordChanges<Kind>): void {
    this.periods[0][section].add(kind, values);
  }

  /** A line of the account that every check and run repeats as a warning. */
  warn(kind: ImportNote['kind'], topic: string, message: string, { place }: Element, node?: number): void {
    this.account.add(kind, topic, message, { ...place, ...(node !== undefined && { node }) });
    this.diagnostics.push(diagnose(kind === 'leftOut' ? 'notSimulated' : 'adjusted', { node }, message));
  }

  /** The data under `path` for each period that has any, by its place from 0. Data for no period stays unread. */
  byPeriod(owner: Members | undefined, path: string): (Members | undefined)[] {
    const found = this.seconds.map((): Members | undefined => undefined);
    for (const data of owner?.runs(path, 'TimePeriod') ?? []) {
      const place = (data.number('TimePeriod') ?? 0) - 1;
      if (place in found) found[place] = data;
    }
    return found;
  }

  /**
   * The minute of the run at which each of a period's rows starts. No sample has more than one row, so the unit of
   * `StartTime` is taken from the records that it is written to.
   */
  minutesOf(rows: Members[], period: number): number[] {
    const start = this.seconds.slice(0, period).reduce((sum, each) => sum + each, 0) / 60;
    const times = rows.map((row) => row.number('StartTime') ?? 0);
    if (rows.length > 1) {
      const message = 'Values change within a period, which no sample shows. Their start times are read as minutes.';
      this.account.add('assumed', 'start times', message, rows[1].child('StartTime').place);
    }
    return times.map((time) => (times[0] < Math.floor(start) ? start + time : time));
  }
}
