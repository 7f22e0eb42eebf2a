import type { Cell, Column, StyledCell, Table } from '@corsim/pages';
import { capital, estimateCell } from '../wording.js';
import type { Impact, ImpactIntersection, Operation } from './findings.js';
import {
  controlText,
  intersectionText,
  panelsOf,
  rowsOf,
  rowText,
  SPAN_WORDS,
  type Row,
  type SpanName,
} from './rows.js';
import type { Threshold } from './thresholds.js';

const COLUMNS: Column[] = [
  { heading: 'Vol.', unit: 'veh/h' },
  { heading: 'Delay', unit: 's/veh', digits: 1 },
  { heading: 'LOS' },
  { heading: 'v/c', digits: 2 },
  { heading: 'Q95', unit: 'ft' },
  { heading: 'Stor.', unit: 'ft' },
];

/** What the short headings stand for. */
export const HEADINGS_NOTE =
  'Vol. is the volume served, Q95 the 95th-percentile queue and Stor. its storage. An approach or an intersection has the highest v/c of its movements, and the queue that takes most of its storage. ≥ marks a queue that filled its road. What crosses a threshold is underlined in red.';

function cellsOf(operation: Operation | undefined): StyledCell[] {
  if (!operation) return COLUMNS.map(() => ({ value: undefined }));
  const { volume, delay, level, volumeOverCapacity, queue, crosses } = operation;
  const marked = (value: StyledCell['value'], threshold: Threshold): StyledCell => ({
    value,
    isMarked: crosses.includes(threshold),
  });
  return [
    { value: volume.mean },
    marked(delay.mean, 'delayIncrease'),
    marked(level ?? '–', 'level'),
    marked(volumeOverCapacity, 'volumeOverCapacity'),
    { ...marked(queue?.percentile95 ?? NaN, 'storagePercent'), isLeast: queue?.isCutOff },
    { value: queue?.storage ?? NaN },
  ];
}

const columnsOf = (groups: string[], columns = COLUMNS): Column[] =>
  groups.flatMap((group) => columns.map((column) => ({ ...column, group })));

/** Each case's name, with the intersection's control if that is not the same in all. */
export function caseHeadings({ layouts }: ImpactIntersection, names: string[]): string[] {
  const controls = layouts.map(controlText);
  return new Set(controls).size > 1 ? names.map((name, place) => `${name} (${controls[place].toLowerCase()})`) : names;
}

const partText = (part: number, parts: number): string => (parts > 1 ? `, ${part + 1} of ${parts}` : '');

/** For the page: one intersection's approaches and movements. */
export function intersectionTables(
  intersection: ImpactIntersection,
  { noBuild }: Impact,
  names: string[],
  span: SpanName,
): Table[] {
  const headings = caseHeadings(intersection, names);
  const control = headings === names ? ` (${controlText(intersection.layouts[0]).toLowerCase()})` : '';
  return panelsOf(names.length, noBuild).map((panel, part, { length }) => ({
    title: `${intersectionText(intersection)}${control}, ${SPAN_WORDS[span]}${partText(part, length)}`,
    only: 'page',
    columns: [{ heading: 'Movement' }, ...columnsOf(panel.map((place) => headings[place]))],
    rows: rowsOf(intersection).map((row) => {
      const cells = [rowText(row), ...panel.flatMap((place) => cellsOf(row.cases[place]?.[span]))];
      return row.kind === 'movement' ? cells : { total: cells };
    }),
  }));
}

/** Where the HCM gives a whole intersection no level, agencies ask for its worst approach or movement. */
function headlineOf(
  intersection: ImpactIntersection,
  place: number,
  span: SpanName,
): { row: Row; operation?: Operation } {
  const rows = rowsOf(intersection).map((row) => ({ row, operation: row.cases[place]?.[span] }));
  const graded = rows.filter(({ operation }) => operation?.level);
  const worst = (kind: Row['kind']): typeof graded =>
    graded.filter(({ row }) => row.kind === kind).sort((a, b) => b.operation!.delay.mean - a.operation!.delay.mean);
  return [...worst('intersection'), ...worst('approach'), ...worst('movement'), rows[0]][0];
}

/** For the page: a line for each intersection. */
export function overviewTables({ intersections, noBuild }: Impact, names: string[], span: SpanName): Table[] {
  return panelsOf(names.length, noBuild).map((panel, part, { length }) => ({
    title: `Intersections, ${SPAN_WORDS[span]}${partText(part, length)}`,
    note: 'The v/c is the highest of any movement. Where only the minor road stops, the delay and the level are those of the worst approach, which is named.',
    only: 'page',
    columns: [
      { heading: 'Intersection' },
      ...columnsOf(
        panel.map((place) => names[place]),
        COLUMNS.slice(0, 4),
      ),
    ],
    rows: intersections.map((intersection) => [
      intersectionText(intersection),
      ...panel.flatMap((place) => {
        const { row, operation } = headlineOf(intersection, place, span);
        const [[volume, , , ratio], [, delay, level]] = [intersection.cases[place]?.[span], operation].map(cellsOf);
        return [
          volume,
          delay,
          row.kind === 'intersection' ? level : { ...level, value: `${level.value} (${rowText(row)})` },
          ratio,
        ];
      }),
    ]),
  }));
}

const KEYS: Column[] = ['Intersection', 'Approach', 'Movement'].map((heading) => ({ heading, isKey: true }));

const FULL_HEADINGS = ['Volume', 'Delay', 'LOS', 'v/c', '95th-percentile queue', 'Storage'];
const FULL_COLUMNS = COLUMNS.map((column, at) => ({ ...column, heading: FULL_HEADINGS[at] }));

/** For the workbook: all the cases side by side, and then a row for each with what the page has no room for. */
export function workbookTables({ intersections }: Impact, names: string[], span: SpanName): Table[] {
  const rows = intersections.flatMap((intersection) =>
    rowsOf(intersection).map((row) => ({
      intersection,
      row,
      keys: [intersectionText(intersection), row.approach, row.movement],
    })),
  );
  const detailOf = (operation: Operation): Cell[] => {
    const { volume, delay, demand, capacity, delayIncrease } = operation;
    const [, delayCell, ...others] = cellsOf(operation);
    const increase = { value: delayIncrease?.change, margin: delayIncrease?.margin };
    return [
      estimateCell(volume),
      { ...delayCell, margin: delay.margin },
      ...others,
      estimateCell(demand),
      capacity,
      increase,
    ];
  };
  const words = SPAN_WORDS[span];
  return [
    {
      title: `Every intersection, approach and movement, ${words}`,
      sheet: `Impact, ${words}`,
      only: 'workbook',
      columns: [...KEYS, ...columnsOf(names, FULL_COLUMNS)],
      rows: rows.map(({ row, keys }) => [...keys, ...row.cases.flatMap((own) => cellsOf(own?.[span]))]),
    },
    {
      title: `The same by case, with confidence intervals, demand and capacity, ${words}`,
      sheet: `${capital(words)} by case`,
      note: 'Capacity is that of the lanes from which the movement is made, which others may share.',
      only: 'workbook',
      columns: [
        ...KEYS,
        { heading: 'Case' },
        { heading: 'Control' },
        ...FULL_COLUMNS,
        { heading: 'Demand', unit: 'veh/h' },
        { heading: 'Capacity', unit: 'veh/h' },
        { heading: 'Increase in delay', unit: 's/veh' },
      ],
      rows: rows.flatMap(({ intersection, row, keys }) =>
        row.cases.flatMap((own, place) =>
          own ? [[...keys, names[place], controlText(intersection.layouts[place]), ...detailOf(own[span])]] : [],
        ),
      ),
    },
  ];
}
