import { readFileSync } from 'node:fs';
import { referencePath } from '../../reference/src/reference.js';

/** One link's results, of CORSIM's or ours. */
export interface LinkResult {
  vehicles: number;
  mph: number;
  laneChanges: number;
  /** By lane number: vehicles discharged on a street, and distance driven on a freeway, in any unit. */
  laneFlows: number[];
  /** On a freeway. */
  laneMph: number[];
}

/** By `up,down`. */
export function readLinkResults(base: string): Map<string, LinkResult> {
  const lines = readLines(base);
  /** The rows of the table whose third column is `third`, each as a way to read a column, and as all its numbers. */
  const table = (third: string): { link: string; cell: (name: string) => number; cells: number[] }[] => {
    const start = lines.findIndex((line) => line.startsWith(`UpNode,DownNode,${third},`));
    const names = lines[start].split(',');
    const end = lines.findIndex((line, i) => i > start + 1 && !/^ *\d+,/.test(line));
    return lines.slice(start + 2, end).map((line) => {
      const cells = line.split(',').map(Number);
      return { link: `${cells[0]},${cells[1]}`, cell: (name) => cells[names.indexOf(name)], cells };
    });
  };
  const results = new Map<string, LinkResult>();
  for (const { link, cell } of table('TravelDistanceTotal')) {
    results.set(link, {
      vehicles: cell('Trips'),
      mph: cell('SpeedAverage'),
      laneChanges: 0,
      laneFlows: [],
      laneMph: [],
    });
  }
  for (const { link, cell } of table('VehiclesEnteringLink')) {
    results.set(link, {
      vehicles: cell('VehiclesExitingLink'),
      mph: cell('SpeedAverage'),
      laneChanges: cell('LaneChangesTotal'),
      laneFlows: [],
      laneMph: [],
    });
  }
  const amend = (link: string, change: Partial<LinkResult>): unknown => Object.assign(results.get(link) ?? {}, change);
  for (const { link, cell } of table('TotalQueueTime')) amend(link, { laneChanges: cell('LaneChangesTotal') });
  for (const { link, cells } of table('VehiclesDischargedTotal'))
    amend(link, { laneFlows: cells.filter((_, i) => i % 2 === 0) });
  for (const { link, cell } of table('Lane')) {
    const { laneFlows = [], laneMph = [] } = results.get(link) ?? {};
    laneFlows[cell('Lane')] = cell('Volume');
    laneMph[cell('Lane')] = cell('SpeedAverage');
  }
  return results;
}

/** The street subnetwork's row of CORSIM's travel table and of its queue table, by column name. */
export function readStreetTotals(base: string): Record<string, number> {
  const lines = readLines(base);
  const columns = lines.flatMap((line, i) => {
    if (!/^Subnetwork,(TravelDistanceTotal|DelayQueueTotal),/.test(line)) return [];
    const cells = lines[i + 2].split(',').map(Number);
    return line.split(',').map((name, column) => [name, cells[column]] as const);
  });
  return Object.fromEntries(columns);
}

/** Vehicle-minutes, from the freeway totals. */
export function readFreewayDelay(base: string): number {
  const lines = readLines(base);
  const at = lines.findIndex((line) => line.startsWith('TravelDistanceTotal,TravelTimeTotal,'));
  return Number(lines[at + 2].split(',')[lines[at].split(',').indexOf('DelayTravelTotal')]);
}

function readLines(base: string): string[] {
  return readFileSync(referencePath(`${base}.CSV`), 'latin1').split(/\r?\n/);
}
