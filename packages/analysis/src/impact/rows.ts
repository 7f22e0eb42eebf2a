import type { Estimate } from '../estimate.js';
import type { PeakAndWhole } from '../report/intersection-findings.js';
import { CONTROLS } from '../report/street-sections.js';
import type { ImpactIntersection, IntersectionLayout, Operation, Operations } from './findings.js';
import { TURN_LABELS } from './labels.js';

export type SpanName = keyof PeakAndWhole<Operation>;

export const SPAN_WORDS: Record<SpanName, string> = { peak: 'peak', whole: 'whole run' };

/** A line of an intersection's table. */
export interface Row {
  kind: 'intersection' | 'approach' | 'movement';
  /** Such as `NB`, and `L`. Each is `All` where the row covers them all. */
  approach: string;
  movement: string;
  cases: Operations;
}

/** The intersection, and then each approach with its movements. */
export function rowsOf({ cases, approaches }: ImpactIntersection): Row[] {
  return [
    { kind: 'intersection', approach: 'All', movement: 'All', cases },
    ...approaches.flatMap(({ bound, movements, ...own }): Row[] => [
      { kind: 'approach', approach: bound, movement: 'All', cases: own.cases },
      ...movements.map((each): Row => ({
        kind: 'movement',
        approach: bound,
        movement: TURN_LABELS[each.movement],
        cases: each.cases,
      })),
    ]),
  ];
}

/** Such as `Overall`, `NB` or `NB L`. */
export const rowText = ({ kind, approach, movement }: Row): string =>
  kind === 'intersection' ? 'Overall' : kind === 'approach' ? approach : `${approach} ${movement}`;

export const intersectionText = ({ node, name }: ImpactIntersection): string =>
  name ? `${node}: ${name}` : `Node ${node}`;

export const controlText = (layout: IntersectionLayout | null): string =>
  !layout ? 'Not there' : layout.control === 'none' ? 'No control' : CONTROLS[layout.control];

/** Whether demand exceeds the volume by more than 5%, by more than a red's worth of chance, and by 10 veh/h. */
export const isUnserved = (volume: Estimate, demand: Estimate): boolean =>
  demand.mean - volume.mean > Math.max(10, 0.05 * demand.mean, demand.margin || 0);

/** As many cases as a sheet holds side by side. */
const MOST_ACROSS = 5;

/** The places of the cases in each table. Where one will not hold them all, each of the others repeats the no-build case. */
export function panelsOf(count: number, noBuild: number): number[][] {
  const all = Array.from({ length: count }, (_, place) => place);
  if (count <= MOST_ACROSS) return [all];
  const others = all.filter((place) => place !== noBuild);
  const size = Math.ceil(others.length / Math.ceil(others.length / (MOST_ACROSS - 1)));
  return Array.from({ length: Math.ceil(others.length / size) }, (_, panel) =>
    [noBuild, ...others.slice(panel * size, (panel + 1) * size)].sort((a, b) => a - b),
  );
}
