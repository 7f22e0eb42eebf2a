import { layoutOf, type TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';

export type SectionName = 'run' | 'streets' | 'freeways' | 'global';

/** A run of records that belong together, with the record 170 or 210 that closes it. */
export interface Section {
  name: SectionName;
  period: number;
  records: TrfRecord[];
}

/** A file's sections in order. One that a record 170 closes belongs to the model of its records, or to that announced. */
export function outlineOf({ records }: TrfFile): Section[] {
  const isRun = ({ kind }: TrfRecord): boolean => layoutOf(kind).section === 'run';
  const sections: Section[] = [{ name: 'run', period: 0, records: records.filter(isRun) }];
  let announced = records.find((record) => record.kind === 2)?.values.next;
  let [period, open]: [number, TrfRecord[]] = [0, []];
  for (const record of records) {
    if (isRun(record)) continue;
    open.push(record);
    if (record.kind !== 170 && record.kind !== 210) continue;
    const model = open
      .map(({ kind }) => layoutOf(kind).section)
      .find((name) => name === 'streets' || name === 'freeways');
    const name = record.kind === 210 ? 'global' : (model ?? (announced === 'freeways' ? announced : 'streets'));
    sections.push({ name, period, records: open });
    [announced, open] = [record.values.next, []];
    if (record.kind === 210) period++;
  }
  return sections;
}

/** The records of one type that are about one thing in one period. */
export interface Group {
  section: SectionName;
  period: number;
  /** The link or node, or failing that the type. */
  subject: string;
  records: TrfRecord[];
}

/** The fields, other than its link or node, that say what a record is about. */
const IDENTITY = ['id', 'route', 'origin', 'interchange', 'vehicleType', 'row', 'table', 'quantity', 'acceleration'];

/** By a key that is the same in every file. The records that close sections are in none. */
export function groupsOf(file: TrfFile): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const { name: section, period, records } of outlineOf(file)) {
    for (const record of records) {
      const { type } = record;
      if (type === 170 || type === 210) continue;
      const values: Record<string, unknown> = record.values;
      const { node, upNode, downNode } = values;
      const subject = node ? `node ${node}` : upNode ? `link ${upNode} ${downNode}` : `type ${type}`;
      const identity = IDENTITY.map((name) => (typeof values[name] === 'object' ? '' : values[name]));
      // Each model has a record 147 of its own.
      const key = `${period} ${type} ${subject} ${identity} ${type === 147 ? section : ''}`;
      const group = groups.get(key) ?? { section, period, subject, records: [] };
      groups.set(key, group);
      group.records.push(record);
    }
  }
  return groups;
}
