import type { Section, Table } from '@corsim/pages';
import { estimateCell, nodeText } from '../wording.js';
import type { Findings } from './findings.js';

/** None for a case without crosswalks. */
export function crosswalkSections({ crosswalks }: Findings): Section[] {
  if (!crosswalks) return [];
  const table: Table = {
    title: 'Pedestrian delay, by crosswalk',
    sheet: 'Crosswalks',
    note: 'Delay is the wait at the curb for a walk, of those who crossed. Where there is no signal, drivers give way and there is none.',
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Leg to node' },
      ...['Peak', 'Whole-run'].flatMap((span) => [
        { heading: `${span} flow`, unit: 'persons/h' },
        { heading: `${span} delay`, unit: 's/person', digits: 1 },
      ]),
      { heading: 'Delay of all', unit: 'person-min' },
      { heading: 'Left waiting', unit: 'persons' },
    ],
    rows: crosswalks.map(({ node, name, leg, street, peak, whole }) => [
      nodeText({ node, name }),
      nodeText({ node: leg, name: street }),
      ...[peak, whole].flatMap(({ volume, delay }) => [volume.mean, estimateCell(delay)]),
      estimateCell(whole.totalDelay),
      whole.leftWaiting.mean,
    ]),
  };
  return [{ title: 'Pedestrians', blocks: [table] }];
}
