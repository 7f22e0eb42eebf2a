// What a file says of itself, what was read from it, and which of its rows the scenario has no place for.
import type { About } from '@corsim/scenario';
import { counted, listed } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import type { UtdfFile } from './file.js';
import type { Network } from './periods.js';

const KNOWN_VERSION = 8;

/** Rows that would change the traffic, where they are not 0. */
const UNREAD = [
  ['lanes', 'Bicycles', 'bicycles', 'Bicycles are not simulated.'],
  ['lanes', 'BusStops', 'bus blockages', 'Buses that stop count only as far as they lower the saturation flow.'],
  ['lanes', 'Parking', 'parking', 'Parking counts only as far as it lowers the saturation flow.'],
  ['lanes', 'Midblock', 'mid-block traffic', 'Only the difference between the counts enters or leaves mid-block.'],
] as const;

export function dateOf({ network }: UtdfFile): About['date'] {
  const text = network.text('ScenarioDate') ?? '';
  const iso = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(text);
  const us = /^(\d\d?)\/(\d\d?)\/(\d{4})/.exec(text);
  const [year, month, day] = (iso?.slice(1) ?? (us ? [us[3], us[1], us[2]] : [])).map(Number);
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? { year, month, day } : undefined;
}

/** As HH:MM. */
export function clockOf({ network }: UtdfFile): string | undefined {
  const match = /^(\d\d?):([0-5]\d)(?::\d\d)?\s*(?:([ap])\.?m\.?)?$/i.exec(network.text('ScenarioTime') ?? '');
  if (!match) return undefined;
  const [, hours, minutes, half] = match;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return hour < 24 ? `${String(hour).padStart(2, '0')}:${minutes}` : undefined;
}

export function noteNetwork(file: UtdfFile, { junctions, streets }: Network, account: Account): void {
  const kinds = [...junctions.values()].map(({ kind }) => kind);
  const count = (kind: string, noun: string): string[] =>
    kinds.includes(kind as never) ? [counted(kinds.filter((each) => each === kind).length, noun)] : [];
  const parts = [
    ...count('signal', 'signal'),
    ...count('signs', 'unsignalized junction'),
    ...count('roundabout', 'roundabout'),
    counted(streets.all.filter(({ road }) => road).length, 'link'),
  ];
  const units = file.feet === 1 ? '' : ', in metres and km/h';
  account.add('read', 'network', `${listed(parts)}${units}.`, { file: file.name });
  const when = ['ScenarioDate', 'ScenarioTime'].flatMap((name) => file.network.text(name)?.slice(0, 20) ?? []);
  if (when.length > 0)
    account.add('read', 'date', `The file is marked ${when.join(', ')}.`, file.network.place('ScenarioDate'));
  const version = file.network.number('UTDFVERSION');
  if (version !== undefined && version !== KNOWN_VERSION) {
    const message = `The file is of version ${version}, and is read as if it were of version ${KNOWN_VERSION}.`;
    account.add('assumed', 'version', message, file.network.place('UTDFVERSION'));
  }
  const used = new Set(streets.all.flatMap(({ upNode, downNode }) => [upNode, downNode]));
  for (const node of new Set([...file.nodes.nodes, ...file.lanes.nodes])) {
    if (used.has(node)) continue;
    const place = file.nodes.has(node) ? file.nodes.place('', node) : file.lanes.place('Up Node', node);
    account.add('leftOut', 'nodes without links', `No link with lanes starts or ends at node ${node}.`, place);
  }
  for (const [section, name, topic, message] of UNREAD) {
    for (const node of file[section].nodes) {
      const row = file[section].row(name, node);
      const column = row?.filled.find((each) => /[1-9]|true/i.test(row.text(each)!));
      if (column) account.add('leftOut', topic, message, { ...row!.place(column), node });
    }
  }
}
