// Each movement's count, and how near capacity Synchro's own results put it. They come straight from the file's cells.
import type { UtdfFile } from '../../../packages/import/src/utdf/file.js';

export interface Counted {
  node: number;
  column: string;
  upNode?: number;
  toNode?: number;
  /** After growth. */
  count: number;
  /** Of its lane group. Undefined where the file has no results, as at signs. */
  volumeToCapacity?: number;
}

const ORDER = ['U', 'L2', 'L', 'T', 'R', 'R2'];

/** The column itself if it has lanes, and otherwise the nearest of its approach that has. */
function groupOf({ lanes }: UtdfFile, node: number, column: string): string | undefined {
  const distance = (code: string): number =>
    Math.abs(ORDER.indexOf(code) - ORDER.indexOf(column.slice(2))) - (code === 'T' ? 0.5 : 0);
  return ORDER.toSorted((a, b) => distance(a) - distance(b))
    .map((code) => column.slice(0, 2) + code)
    .find((each) => lanes.number('Lanes', node, each));
}

function controllersOf({ timeplans }: UtdfFile): Map<number, number> {
  const controllers = new Map<number, number>();
  for (const id of timeplans.nodes)
    for (const row of timeplans.rowsOf(id)) if (/^Node \d/.test(row.name)) controllers.set(row.number() ?? 0, id);
  return controllers;
}

/** Flow over saturation flow times the share of effective green, protected and permitted. */
function volumeToCapacity(file: UtdfFile, controller: number, node: number, group: string): number | undefined {
  const cell = (row: string): number => file.lanes.number(row, node, group) ?? 0;
  const cycle = file.timeplans.number('Cycle Length', controller);
  const phasesIn = (row: string): number[] => [1, 2, 3, 4].map((each) => cell(row + each)).filter(Boolean);
  const secondsOf = (phase: number): number =>
    ['ActGreen', 'Yellow', 'AllRed'].reduce(
      (sum, row) => sum + (file.phases.number(row, controller, `D${phase}`) ?? 0),
      0,
    );
  const greenOf = (phases: number[]): number =>
    phases.includes(-1)
      ? cycle!
      : Math.max(0, phases.reduce((sum, phase) => sum + secondsOf(phase), 0) - cell('LostTime'));
  const [own, permitted] = [phasesIn('Phase'), phasesIn('PermPhase')];
  if (!cycle || !cell('SatFlow') || own.length + permitted.length === 0) return undefined;
  const capacity = (cell('SatFlow') * greenOf(own) + cell('SatFlowPerm') * greenOf(permitted)) / cycle;
  return cell('Lane Group Flow') / capacity;
}

export function countedMovements(file: UtdfFile): Counted[] {
  const { lanes } = file;
  const controllers = controllersOf(file);
  return lanes.nodes.flatMap((node) =>
    (lanes.row('Volume', node)?.filled ?? []).flatMap((column) => {
      const cell = (row: string): number | undefined => lanes.number(row, node, column);
      const count = ((cell('Volume') ?? 0) * (cell('Growth') ?? 100)) / 100;
      if (count === 0) return [];
      const group = groupOf(file, node, column);
      const ratio = group ? volumeToCapacity(file, controllers.get(node) ?? node, node, group) : undefined;
      return { node, column, upNode: cell('Up Node'), toNode: cell('Dest Node'), count, volumeToCapacity: ratio };
    }),
  );
}
