// A street of our own invention, and counts on it.
import type { Scenario, ScenarioInput, StreetLinkInput } from '@corsim/scenario';
import type { ImportResult, SourceFile } from '../../account.js';

const CROSS_STREETS = ['Oak Ave', 'Elm Dr', '7th St', '7th Ave'];

/**
 * Main St runs east through junctions 1, 2 and so on, 1,000 ft apart, from node 31 to node 32. North of junction n is
 * node 10 + n, and south of it 20 + n. Each outer node has an entry from 8000 more. `degrees` turns it all anticlockwise.
 */
export function corridor(junctions = 2, degrees = 0): ScenarioInput {
  const links: StreetLinkInput[] = [];
  const points = [
    [31, 0, 0],
    [32, 1000 * (junctions + 1), 0],
  ];
  const ids = Array.from({ length: junctions }, (_, at) => at + 1);
  for (const node of ids) {
    // Clockwise from north.
    const legs = [10 + node, node === junctions ? 32 : node + 1, 20 + node, node === 1 ? 31 : node - 1];
    points.push([node, 1000 * node, 0], [10 + node, 1000 * node, 1000], [20 + node, 1000 * node, -1000]);
    legs.forEach((leg, at) => {
      const [left, through, right] = [1, 2, 3].map((step) => legs[(at + step) % 4]);
      const street = { length: 1000, lanes: 2, name: at % 2 === 0 ? CROSS_STREETS[node - 1] : 'Main Street' };
      links.push({ upNode: leg, downNode: node, ...street, receivers: { left, through, right } });
      if (leg < 10) return;
      links.push({ upNode: 8000 + leg, downNode: leg, lanes: 2, receivers: { through: node } });
      links.push({ upNode: node, downNode: leg, ...street, receivers: { through: 8000 + leg } });
    });
  }
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const controls = ids.map((node) => ({
    kind: 'signs' as const,
    node,
    approaches: [10, 20].map((side) => ({ upNode: side + node, sign: 'stop' as const })),
  }));
  return {
    streets: { links },
    periods: [{ seconds: 3600, controls }],
    drawing: { nodes: points.map(([id, x, y]) => ({ id, x: 9000 + x * cos - y * sin, y: 9000 + x * sin + y * cos })) },
  };
}

export const sheet = (content: string, name = 'counts.csv'): SourceFile => ({
  name,
  content: content.replace(/^\n| {2,}/g, ''),
});

export const MOVEMENTS = 'NBL,NBT,NBR,SBL,SBT,SBR,EBL,EBT,EBR,WBL,WBT,WBR';

type Row = [date: string, time: string, site: number, counts: Record<string, number | '*'>];

/** Synchro's volume file. What a row leaves out is 0. */
export function volumeFile(rows: Row[]): SourceFile {
  const lines = rows.map(([date, time, site, counts]) => [
    date,
    `="${time}"`,
    site,
    ...MOVEMENTS.split(',').map((name) => counts[name] ?? 0),
    '',
  ]);
  return sheet(['Turning Movement Count', '15 Minute Counts', `DATE,TIME,INTID,${MOVEMENTS}`, ...lines].join('\r\n'));
}

/** The same counts in each quarter of an hour from 17:00 to 18:00. */
export const steadyHour = (sites: Record<number, Row[3]>, date = '10/14/2025'): Row[] =>
  Object.entries(sites).flatMap(([site, counts]) =>
    ['1700', '1715', '1730', '1745'].map((time): Row => [date, time, Number(site), counts]),
  );

export function scenarioOf({ scenario, notes, diagnostics }: ImportResult): Scenario {
  if (scenario) return scenario;
  throw new Error(
    [...notes.filter(({ kind }) => kind === 'error'), ...diagnostics].map(({ message }) => message).join('\n'),
  );
}

/** The turn weights of a link that are not 0, which are veh/h. */
export function turnsOf(result: ImportResult, up: number, down: number, period = 0): Record<string, number> {
  const { shares = {} } =
    scenarioOf(result).periods[period].turns.find(({ upNode, downNode }) => upNode === up && downNode === down) ?? {};
  return Object.fromEntries(Object.entries<number>(shares).filter(([, weight]) => weight > 0));
}

export const said = ({ notes }: Pick<ImportResult, 'notes'>, topic: string): string =>
  notes.flatMap((note) => (note.topic === topic ? [note.message] : [])).join('\n');
