import type { LinkRef } from '@corsim/scenario';
import { type ByLink, groupBy, linkKey, linkName, recordName } from '@corsim/scenario/internal';
import type { Member, MessageName, Origin, Place, Reporter } from '@corsim/scenario/internal/formats';
import { layoutOf, placeOf, type RecordKind, type TrfRecord } from '../records/record.js';

const splitMember = (member?: Member): [string?, number?] => (Array.isArray(member) ? member : [member]);

interface Source {
  records: TrfRecord[];
  /** The field to point at if none is named after the member in question. */
  field?: string;
  /** Which repetition of the record's fields the item came from. */
  index?: number;
}

export type Model = 'streets' | 'freeways';

/** The records of one period, by kind. */
export class PeriodRecords {
  private readonly byKind: Map<RecordKind, TrfRecord[]>;

  constructor(
    records: readonly TrfRecord[],
    /** The subnetwork in whose section each record stands. */
    readonly sections: ReadonlyMap<TrfRecord, Model>,
  ) {
    this.byKind = groupBy(records, ({ kind }) => kind);
  }

  of<Kind extends RecordKind>(kind: Kind): TrfRecord<Kind>[] {
    return (this.byKind.get(kind) ?? []) as TrfRecord<Kind>[];
  }
}

type LinkRecord = TrfRecord & { values: LinkRef };

/** Turns records into scenario items, and remembers where each item came from. */
export class Builder implements Origin {
  readonly format = 'trf';
  private readonly sources = new Map<object, Source>();

  constructor(readonly reporter: Reporter) {}

  from<Item extends object>(record: TrfRecord, item: Item, field?: string, index?: number): Item {
    const source = this.sources.get(item);
    if (source) source.records.push(record);
    else this.sources.set(item, { records: [record], field, index });
    return item;
  }

  locate(item: object, member?: Member): Place | undefined {
    const source = this.sources.get(item);
    if (!source) return undefined;
    const [name, index] = splitMember(member);
    const record = name === undefined ? undefined : source.records.find(({ kind }) => name in layoutOf(kind).fields);
    return record
      ? placeOf(record, name, source.index ?? index)
      : placeOf(source.records[0], source.field, source.index);
  }

  report(name: MessageName, record: TrfRecord, member: Member | undefined, message: string, remedy?: string): void {
    this.reporter.add(name, placeOf(record, ...splitMember(member)), message, remedy);
  }

  /** What the record's link has in `links`. If nothing, that is reported. */
  linkOf<Link>(record: LinkRecord, links: ByLink<Link>, definedBy: string): Link | undefined {
    const link = links.get(record.values);
    if (link === undefined && this.reporter.isNewlyMissing(record.values)) {
      this.report('unknownLink', record, 'upNode', `Link ${linkName(record.values)} has no ${definedBy}.`);
    }
    return link;
  }

  /** The last record for each key. Earlier ones draw a warning. */
  latest<Item extends TrfRecord>(records: readonly Item[], keyOf: (record: Item) => unknown = () => 0): Item[] {
    if (new Set(records.map(keyOf)).size === records.length) return [...records];
    return [...groupBy(records, keyOf).values()].map((group) => {
      for (let index = 1; index < group.length; index++) {
        this.report(
          'restated',
          group[index],
          undefined,
          `This ${recordName(group[index].type)} replaces the one on line ${group[index - 1].line}.`,
        );
      }
      return group[group.length - 1];
    });
  }

  latestByLink<Item extends LinkRecord>(records: readonly Item[]): Item[] {
    return this.latest(records, ({ values }) => linkKey(values));
  }
}

/** Records that continue one another, link by link. */
export function byLink<Item extends LinkRecord>(records: readonly Item[]): Item[][] {
  return [...groupBy(records, ({ values }) => linkKey(values)).values()];
}

/** The indices of the repetitions that are in use. */
export function used(values: readonly unknown[]): number[] {
  const indices: number[] = [];
  values.forEach((value, index) => value && value !== 'none' && indices.push(index));
  return indices;
}
