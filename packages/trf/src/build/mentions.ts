import { type Mention, type Slot, slotIn } from '@corsim/scenario/internal/formats';
import { placeOf, type RecordKind, type TrfRecord } from '../records/record.js';

/** The fields that name the far end of a link which leaves the record's own. */
const ONWARD: Partial<Record<RecordKind, string[]>> = {
  11: ['left', 'through', 'right', 'diagonal'],
  14: ['toNode'],
  19: ['throughNode'],
  25: ['throughNode', 'offRamp'],
};

function familyOf(type: number): number {
  if (type === 35 || type === 36) return -1;
  return type === 37 || type === 38 ? -2 : -3;
}

function linksOf(record: TrfRecord): Mention['links'] {
  const values = record.values as Record<string, unknown>;
  const slot = (name: string): Slot => slotIn(values, name, () => placeOf(record, name));
  const slots = (name: string): Slot[] => {
    const list = (values[name] ?? []) as number[];
    return list.map((_, index) => slotIn(list, index, () => placeOf(record, name, index)));
  };
  const links: Mention['links'] = [];
  if ('upNode' in values) {
    const downNode = slot('downNode');
    links.push([slot('upNode'), downNode]);
    for (const name of ONWARD[record.kind] ?? []) links.push([downNode, slot(name)]);
  }
  if ('node' in values) {
    const node = slot('node');
    const downNodes = slots('downNodes');
    links.push([node, familyOf(record.type)]);
    for (const [index, approach] of slots('approaches').entries()) links.push([approach, downNodes[index] ?? node]);
  }
  return links.filter(([from, to]) => from.node > 0 && (typeof to === 'number' || to.node > 0));
}

export function mentionsInRecords(records: readonly TrfRecord[]): Mention[] {
  return records.map((record) => ({ links: linksOf(record), holds: ({ line }) => line === record.line }));
}

/** A record whose slots can be written to without touching the file's own. */
export function trialCopy(record: TrfRecord): TrfRecord {
  const values: Record<string, unknown> = { ...record.values };
  for (const name of ['approaches', 'downNodes']) if (name in values) values[name] = [...(values[name] as number[])];
  return { ...record, values } as TrfRecord;
}
