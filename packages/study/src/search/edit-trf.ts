import { parseTrf, updateRecord, writeTrfBytes, type TrfRecord } from '@corsim/trf';
import { groupBy } from '../lists.js';
import { linkName } from '../validation/roads.js';
import type { Edit } from './settings.js';

interface Placed {
  record: TrfRecord;
  period: number;
}

const STREET_FIELDS = {
  dischargeHeadway: 'dischargeHeadway',
  startupLostTime: 'startupLostTime',
  streetMph: 'freeFlowMph',
} as const;

const FREEWAY_FIELDS = {
  freewayMph: 'freeFlowMph',
  sensitivityPercent: 'sensitivityPercent',
  exitSign: 'signDistance',
  mergeSign: 'distance',
} as const;

const onlyAt = (slot: number, value: number): (number | undefined)[] => [
  ...Array<undefined>(slot).fill(undefined),
  value,
];

/** `records` are those of the edit's link. */
function apply({ setting: { target }, value }: Edit, records: readonly Placed[]): void {
  const first = records.map(({ record }) => record).find((record) => record.kind === 11)?.values;
  for (const { record, period } of records) {
    switch (target.field) {
      case 'dischargeHeadway':
      case 'startupLostTime':
      case 'streetMph': {
        // Editors repeat record 11 in later periods. The copies have no effect, but should still agree.
        const name = STREET_FIELDS[target.field];
        if (record.kind === 11 && record.values[name] === first?.[name]) updateRecord(record, { [name]: value });
        break;
      }
      case 'dropSign': {
        if (record.kind !== 32) break;
        const { kind, position } = record.values;
        const slot = kind.findIndex((each, at) => each === 'drop' && position[at] === target.position);
        if (slot >= 0) updateRecord(record, { signDistance: onlyAt(slot, value) });
        break;
      }
      case 'incidentSign':
        if (record.kind !== 29 || record.values.position !== target.position) break;
        if (record.values.startSeconds === target.startSeconds) updateRecord(record, { signDistance: value });
        break;
      case 'entryVolume': {
        if (period !== target.period) break;
        if (record.kind === 50 && target.atSeconds === undefined) updateRecord(record, { vehiclesPerHour: value });
        if (record.kind !== 53) break;
        const slot = record.values.minute.findIndex((minute) => 60 * minute === target.atSeconds);
        if (slot >= 0) updateRecord(record, { value: onlyAt(slot, value) });
        break;
      }
      default:
        if (record.kind === 20 && period === 0) updateRecord(record, { [FREEWAY_FIELDS[target.field]]: value });
    }
  }
}

/** A .trf file with the edits made. Every byte outside their columns stays as it is. */
export function editTrf(source: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const file = parseTrf(source);
  let period = 0;
  const placed = file.records.map((record) => ({ record, period: record.kind === 210 ? period++ : period }));
  const linkOf = ({ record: { values } }: Placed): string =>
    'upNode' in values && 'downNode' in values ? linkName(values) : '';
  const byLink = new Map(groupBy(placed, linkOf).map((records) => [linkOf(records[0]), records]));
  for (const edit of edits) apply(edit, byLink.get(linkName(edit.setting.link)) ?? []);
  return writeTrfBytes(file);
}
