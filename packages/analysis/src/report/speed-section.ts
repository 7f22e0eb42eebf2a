import { conversionOf } from '@corsim/outproc';
import { formatClock, GRADES, heatMap, type Html, type Section, type Table, type Units } from '@corsim/pages';
import { type LinkKey, linkKey } from '@corsim/scenario/internal';
import { linkText, placeText, routeText } from '../wording.js';
import type { Findings } from './findings.js';
import type { SpeedGrid } from './speed-findings.js';

/** Of the free-flow speed: the least that each colour but the last stands for. */
const BANDS = { freeway: [0.85, 0.75, 0.6, 0.45, 0.3], street: [0.8, 0.67, 0.5, 0.4, 0.3] };
/** Of each model. */
const MOST_MAPS = 4;

const titleOf = ({ stretches }: SpeedGrid): string => routeText(stretches[0], stretches[stretches.length - 1]);

function mapOf(grid: SpeedGrid, clock: number, units?: Units): Html {
  const { unit, convert } = conversionOf('mph', units);
  const limits = BANDS[grid.model].map((share) => Math.round(share * convert(grid.freeFlowMph)));
  const labels = [
    `${limits[0]} ${unit} or more`,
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
        Number.isNaN(speed) ? undefined : GRADES[limits.filter((limit) => convert(speed) < limit).length],
      ),
    })),
    legend: labels.map((label, band) => ({ label, colour: GRADES[band] })),
  });
}

function isEverSlow({ model, freeFlowMph, stretches }: SpeedGrid): boolean {
  return stretches.some(({ speeds }) => speeds.some((speed) => speed < BANDS[model][0] * freeFlowMph));
}

/** Roads with a standstill come first, and then those with most delay, however short they are. */
function chosen(grids: SpeedGrid[], standing: Set<LinkKey>): SpeedGrid[] {
  if (grids.length <= MOST_MAPS) return grids;
  const stands = ({ stretches }: SpeedGrid): number => Number(stretches.some((link) => standing.has(linkKey(link))));
  return grids
    .toSorted((a, b) => stands(b) - stands(a) || b.delayHours - a.delayHours)
    .filter((grid, place) => place === 0 || isEverSlow(grid))
    .slice(0, MOST_MAPS);
}

export function speedSection({ speeds, clock, standstills }: Findings, units?: Units): Section {
  const ofModel = (model: SpeedGrid['model']): SpeedGrid[] => speeds.filter((grid) => grid.model === model);
  const models = ['freeway', 'street'] as const;
  const shown = models.flatMap((model) => chosen(ofModel(model), new Set(standstills.map(linkKey))));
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
  const rest =
    shown.length < speeds.length ? ' These roads have the most delay, and the workbook has the others too.' : '';
  return {
    title: 'Speeds',
    blocks: [
      shown.length > 0 &&
        `The speed of all vehicles, those that stand included. Traffic moves up each chart. Each link is as tall as it is long.${rest}`,
      ...shown.map((grid) => mapOf(grid, clock, units)),
      ...tables,
    ],
  };
}
