import { formatNumber, GRADES, intervalChart, networkMap } from '@corsim/pages';
import type { Block, Cell, Column, Html, Section, Table, Units } from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import { linkKey, turnWords } from '@corsim/scenario/internal';
import { NETWORK_MEASURES, type NetworkMeasure } from '../measures.js';
import { levelCell, linkText, nodeText, placeText, some, unitCell } from '../wording.js';
import type { Comparison } from './comparison.js';
import { hasChanged, type Changes } from './contrast.js';
import { differenceCells, differenceColumns, toneOf } from './difference-cells.js';

type Alternative = Comparison['alternatives'][number];

const MOST_ROWS = 25;
const MOST_CHARTED = 12;

/** s/veh: a change of at least this has the darker colour on the map. */
const LARGE_CHANGE = 10;

function changeMap({ links }: Alternative, scenario: Scenario, units?: Units): Html {
  const byKey = new Map(links.map((link) => [linkKey(link), link]));
  const legend = [
    { label: `Quicker by ${LARGE_CHANGE} s or more`, colour: GRADES[0] },
    { label: 'Quicker', colour: GRADES[1] },
    { label: 'Slower', colour: GRADES[4] },
    { label: `Slower by ${LARGE_CHANGE} s or more`, colour: GRADES[5] },
  ];
  return networkMap({
    title: 'Significant changes in travel time',
    note: 'At an entry it is the wait. A grey link has no significant change, or only a weak one.',
    scenario,
    legend,
    units,
    link(ref) {
      const link = byKey.get(linkKey(ref));
      if (!link?.time.isFirm) return undefined;
      const { change } = link.time;
      const { colour } = legend[[-LARGE_CHANGE, 0, LARGE_CHANGE].filter((limit) => change > limit).length];
      return { colour, tip: `${placeText(link)}: ${formatNumber(change, 1, { signed: true })} s` };
    },
  });
}

export function networkTable({ network }: Alternative, sheet: string): Table {
  return {
    title: 'The whole network',
    sheet,
    columns: [
      { heading: 'Measure' },
      { heading: 'Unit' },
      ...differenceColumns('', undefined, 1),
      { heading: 'Change', unit: '%', digits: 1, signed: true },
      { heading: 'p', digits: 3 },
    ],
    rows: (Object.keys(NETWORK_MEASURES) as NetworkMeasure[]).map((name) => {
      const { title, unit, better, digits } = NETWORK_MEASURES[name];
      const { change, base, probability } = network[name];
      return [
        title,
        unitCell(unit),
        ...differenceCells(network[name], better, digits, unit),
        (100 * change) / base,
        probability,
      ];
    }),
  };
}

export function facilityTable({ facilities = [] }: Alternative, sheet: string): Table {
  return {
    title: 'Persons, transit, tolls, driveways and pedestrians',
    sheet,
    note: 'Over the whole run. A route’s travel time, and its riders’ delay, include its dwells.',
    columns: [
      { heading: 'Of', isKey: true },
      { heading: 'Measure' },
      { heading: 'Unit' },
      ...differenceColumns('', undefined, 1),
    ],
    rows: facilities.map(({ subject, title, unit, isTotal, difference }) => [
      subject,
      title,
      unit,
      ...differenceCells(difference, isTotal ? undefined : 'less'),
    ]),
  };
}

const changeColumns = (time: string): Column[] => [
  ...differenceColumns(time, 's/veh', 1).map((column) =>
    column.heading === 'Significant' ? { ...column, heading: `Significant in ${time.toLowerCase()}` } : column,
  ),
  { heading: 'Base flow', unit: 'veh/h' },
  { heading: 'Change in flow', unit: 'veh/h', signed: true },
];

function changeCells({ time, volume }: Changes): Cell[] {
  return [
    ...differenceCells(time, 'less'),
    volume.base,
    { value: volume.change, margin: volume.margin, tone: toneOf(volume, 'more') },
  ];
}

/** The significant changes that cost or save the most vehicle-hours go on the page, and all go in the workbook. */
function listOf<Item extends Changes>(
  items: Item[],
  name: string,
  time: string,
  label: (item: Item) => string,
  prefix: string,
): Block[] {
  if (items.length === 0) return [];
  const weight = (item: Item): number =>
    Math.abs(item.time.change) * Math.max(item.volume.base, item.volume.alternative) || 0;
  const byWeight = items.toSorted((a, b) => weight(b) - weight(a));
  const changed = byWeight.filter(hasChanged);
  const weak = byWeight.filter((item) => item.time.isSignificant && !hasChanged(item));
  const significant = [...changed, ...weak];
  const columns = [{ heading: name }, ...changeColumns(time)];
  const rowOf = (item: Item): Cell[] => [label(item), ...changeCells(item)];
  const shown =
    significant.length > MOST_ROWS
      ? ` These ${MOST_ROWS} come first by significance, and then by the time that they cost or save.`
      : '';
  const others = weak.length > 0 ? ` ${weak.length} more ${weak.length === 1 ? 'does' : 'do'} so only weakly.` : '';
  const what = `${name.toLowerCase()}s`;
  return [
    significant.length === 0 && `None of the ${items.length} ${what} has a significant change in ${time} or flow.`,
    {
      title: `${name}s that change`,
      note: `${changed.length} of ${items.length} ${what} change significantly in ${time} or flow.${others}${shown} The workbook lists them all.`,
      only: 'page',
      columns,
      rows: significant.slice(0, MOST_ROWS).map(rowOf),
    },
    {
      title: `${name}s`,
      sheet: `${prefix} ${what}`,
      only: 'workbook',
      columns: [...columns, { heading: `p of ${time}` }, { heading: 'p of flow' }],
      rows: items.map((item) => [...rowOf(item), item.time.probability, item.volume.probability]),
    },
  ];
}

export function alternativeSection(
  alternative: Alternative,
  number: number,
  scenario: Scenario,
  units?: Units,
): Section {
  const { name, intersections, links, movements, added, removed } = alternative;
  const prefix = `Alt ${number}`;
  const charted = intersections
    .filter(({ time }) => Number.isFinite(time.change))
    .sort((a, b) => Math.abs(b.time.change) - Math.abs(a.time.change))
    .slice(0, MOST_CHARTED);
  return {
    title: `Alternative ${number}: ${name}`,
    blocks: [
      networkTable(alternative, `${prefix} network`),
      facilityTable(alternative, `${prefix} transit and others`),
      changeMap(alternative, scenario, units),
      added.length > 0 &&
        `Only the alternative has these links, which count for the network but are not compared: ${some(added.map(linkText), 20)}.`,
      removed.length > 0 && `Only the base has these links: ${some(removed.map(linkText), 20)}.`,
      charted.length > 1 &&
        intervalChart({
          title: `Change in control delay${charted.length < intersections.length ? `: the ${MOST_CHARTED} largest` : ''}`,
          axis: 's/veh, with its 95% confidence interval',
          rows: charted.map(({ node, time }) => ({
            label: `Node ${node}`,
            value: time.change,
            margin: time.margin,
            tone: toneOf(time, 'less'),
          })),
        }),
      {
        title: 'Intersections',
        sheet: `${prefix} intersections`,
        note: 'Control delay per vehicle served, and the level of service that it gives over the whole run.',
        columns: [
          { heading: 'Node' },
          { heading: 'Base LOS' },
          { heading: 'Alternative LOS' },
          ...changeColumns('delay'),
        ],
        rows: intersections.map((each) => [
          nodeText(each),
          levelCell(each.baseLevel),
          levelCell(each.level),
          ...changeCells(each),
        ]),
      },
      ...listOf(movements, 'Movement', 'delay', (each) => `${placeText(each)} ${turnWords(each.movement)}`, prefix),
      ...listOf(links, 'Link', 'travel time', (each) => `${placeText(each)}${each.isEntry ? ' entry' : ''}`, prefix),
    ],
  };
}
