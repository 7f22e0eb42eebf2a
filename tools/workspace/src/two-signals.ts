// A case for the tests of edits and alternatives.
// Two signals on an east-west street: node 1 is pretimed and node 2 coordinated. Each has a side street to the north.
import type { Edit, LinkRef, ScenarioInput } from '../../../packages/scenario/src/index.js';

export const link = (upNode: number, downNode: number): LinkRef => ({ upNode, downNode });

const street = (from: number, to: number, receivers: object, more = {}): object => ({
  ...link(from, to),
  length: 900,
  lanes: 2,
  receivers,
  ...more,
});
const entry = (from: number, to: number, through: number): object => ({
  ...link(from, to),
  lanes: 2,
  receivers: { through },
});
const phase = (id: number, upNode: number, movements: string[], lanes: number[]): object => ({
  ...{ id, serves: [{ upNode, movements }], minGreen: 5, maxGreen: 60, yellow: 4, redClearance: 1 },
  detectors: [{ ...link(upNode, 2), lanes, setback: 0, length: 40 }],
});

export const BASE = {
  streets: {
    links: [
      entry(8010, 10, 1),
      entry(8011, 11, 1),
      entry(8020, 20, 2),
      entry(8021, 21, 2),
      street(10, 1, { through: 2, left: 11 }, { opposingNode: 2 }),
      street(11, 1, { left: 2, right: 10 }),
      street(2, 1, { through: 10, right: 11 }),
      street(1, 2, { through: 20, left: 21 }, { leftPocket: { lanes: 1, length: 300 }, opposingNode: 20 }),
      street(21, 2, { left: 20, right: 1 }),
      street(
        20,
        2,
        { through: 1, right: 21 },
        { lanes: [{ movements: ['through', 'right'] }, { movements: ['through'] }] },
      ),
      street(1, 10, { through: 8010 }),
      street(1, 11, { through: 8011 }),
      street(2, 20, { through: 8020 }),
      street(2, 21, { through: 8021 }),
    ],
  },
  periods: [
    {
      seconds: 1800,
      entries: [
        { ...link(8010, 10), vehiclesPerHour: 500 },
        { ...link(8011, 11), vehiclesPerHour: 200 },
        { ...link(8020, 20), vehiclesPerHour: 400 },
        { ...link(8021, 21), vehiclesPerHour: 100 },
      ],
      turns: [
        { ...link(10, 1), shares: { through: 90, left: 10 } },
        { ...link(11, 1), shares: { left: 25, right: 75 } },
        { ...link(2, 1), shares: { through: 80, right: 20 } },
        { ...link(1, 2), shares: { through: 90, left: 10 } },
        { ...link(21, 2), shares: { left: 60, right: 40 } },
        { ...link(20, 2), shares: { through: 90, right: 10 } },
      ],
      sources: [{ ...link(1, 2), flow: [{ atSeconds: 0, value: 100 }] }],
      controls: [
        {
          ...{ kind: 'pretimed', node: 1, approaches: [10, 2, 11], offset: 70 },
          intervals: [
            { seconds: 46, displays: ['green', 'green', 'red'] },
            { seconds: 4, displays: ['amber', 'amber', 'red'] },
            { seconds: 26, displays: ['red', 'red', 'green'] },
            { seconds: 4, displays: ['red', 'red', 'amber'] },
          ],
        },
        {
          ...{ kind: 'actuated', node: 2 },
          phases: [
            phase(2, 1, ['through'], [1, 2]),
            phase(4, 21, ['left', 'right'], [1, 2]),
            phase(5, 1, ['left'], [7]),
            phase(6, 20, ['through', 'right'], [1, 2]),
          ],
          coordination: {
            cycle: 80,
            splits: [
              [2, 60],
              [4, 20],
              [5, 20],
              [6, 40],
            ].map(([id, seconds]) => ({ phase: id, seconds })),
          },
        },
      ],
    },
    { seconds: 1800, entries: [{ ...link(8010, 10), vehiclesPerHour: 700 }] },
  ],
} as unknown as ScenarioInput;

/** A site beyond node 21, and a second way out of it in mid-block. */
export const DEVELOPMENT: Edit = {
  kind: 'trips',
  in: {
    vehiclesPerHour: [200, 100],
    paths: [
      { nodes: [8010, 10, 1, 2, 21, 8021], percent: 75 },
      { nodes: [8020, 20, 2, 1], percent: 25 },
    ],
  },
  out: { vehiclesPerHour: 120, paths: [{ nodes: [21, 2, 1, 11, 8011] }] },
};

export const EVERY_EDIT: Edit[] = [
  { kind: 'growth', percentPerYear: 2, years: 5, entries: [link(8010, 10), link(1, 2)] },
  DEVELOPMENT,
  { kind: 'lanes', link: link(20, 2), rightPocket: { length: 200 }, note: 'By the developer.' },
  { kind: 'lanes', link: link(1, 2), lanes: [['through'], ['through', 'left']], leftPocket: 'none' },
  { kind: 'retime', node: 2, cycle: 100, splits: [{ phase: 4, seconds: 30 }], offset: 12, periods: [1] },
  { kind: 'retime', node: 1, cycle: 100 },
  {
    kind: 'setControl',
    period: 'all',
    control: { kind: 'signs', node: 1, approaches: [{ upNode: 11, sign: 'stop' }] },
  },
  { kind: 'set', path: ['streets', 'links', link(1, 2), 'freeFlowMph'], value: 35 },
  { kind: 'add', path: ['streets', 'detectors'], value: link(2, 1) },
  { kind: 'remove', path: ['periods', 1, 'entries', link(8010, 10)] },
  { kind: 'removeLink', link: link(8011, 11) },
];
