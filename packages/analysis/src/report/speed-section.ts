import { formatClock, GRADES, heatMap, type Html, type Section, type Table } from '@corsim/pages';
import { sumOf } from '../estimate.js';
import { linkText, placeText, routeText } from '../wording.js';
import type { Findings } from './findings.js';
import type { SpeedGrid } from './speed-findings.js';

/** Of the free-flow speed: the least that each colour but the last stands for. */
const BANDS = { freeway: [0.85, 0.75, 0.6, 0.45, 0.3], street: [0.8, 0.67, 0.5, 0.4, 0.3] };
/** Of each model. */
const MOST_MAPS = 4;

const titleOf = ({ stretches }: SpeedGrid): string => routeText(stretches[0], stretches[stretches.length - 1]);

function mapOf(grid: SpeedGrid, clock: number): Html {
  const limits = BANDS[grid.model].map((share) => Math.round(share * grid.freeFlowMph));
  const labels = [
    `${limits[0]} mph or more`,
    ...limits.slice(1).map((limit, band) => `${limit} to ${limits[band]}`),
    `under ${limits.at(-1)}`,
  ];
  return heatMap({
    title: `${titleOf(grid)} (${grid.model})`,
    x: { label: 'Time', isClock: true },
    edges: grid.edges.map((seconds) => clock + seconds),
    rows: grid.stretches.map((link) => ({
      label: linkText(link),
      size: link.to - link.from,
      colours: link.speeds.map((speed) =>
        Number.isNaN(speed) ? undefined : GRADES[limits.filter((limit) => speed < limit).length],
      ),
    })),
    legend: labels.map((label, band) => ({ label, colour: GRADES[band] })),
  });
}

/** Feet of road, summed over time, weighted by how many bands below the best they are. */
function slownessOf({ model, freeFlowMph, stretches }: SpeedGrid): number {
  const bandOf = (speed: number): number => BANDS[model].filter((share) => speed < share * freeFlowMph).length;
  return sumOf(stretches, ({ from, to, speeds }) => (to - from) * sumOf(speeds, bandOf));
}

function chosen(grids: SpeedGrid[]): SpeedGrid[] {
  if (grids.length <= MOST_MAPS) return grids;
  const slowest = grids.toSorted((a, b) => slownessOf(b) - slownessOf(a)).slice(0, MOST_MAPS);
  return slowest.filter((grid, place) => place === 0 || slownessOf(grid) > 0);
}

export function speedSection({ speeds, clock }: Findings): Section {
  const ofModel = (model: SpeedGrid['model']): SpeedGrid[] => speeds.filter((grid) => grid.model === model);
  const models = ['freeway', 'street'] as const;
  // A street that only crosses another is no corridor, unless there is nothing longer.
  const isLong = ({ model, stretches }: SpeedGrid): boolean => model === 'freeway' || stretches.length > 2;
  const shown = models.flatMap((model) =>
    chosen(ofModel(model).filter((grid) => isLong(grid) || !speeds.some(isLong))),
  );
  const tables = models.map((model): Table => {
    const grids = ofModel(model);
    const times =
      grids[0]?.edges
        .slice(0, -1)
        .map((seconds) => ({ heading: `From ${formatClock(clock + seconds)}`, unit: 'mph' })) ?? [];
    return {
      title: `Speeds on ${model}s`,
      only: 'workbook',
      columns: [
        { heading: 'Road', isKey: true },
        { heading: 'Link', isKey: true },
        { heading: 'From', unit: 'ft' },
        { heading: 'To', unit: 'ft' },
        ...times,
      ],
      rows: grids.flatMap((grid) =>
        grid.stretches.map((link) => [titleOf(grid), placeText(link), link.from, link.to, ...link.speeds]),
      ),
    };
  });
  const rest = shown.length < speeds.length ? ' The workbook also has the shorter and quicker roads.' : '';
  return {
    title: 'Speeds',
    blocks: [
      shown.length > 0 && `Traffic moves up each chart. Each link is as tall as it is long.${rest}`,
      ...shown.map((grid) => mapOf(grid, clock)),
      ...tables,
    ],
  };
}
