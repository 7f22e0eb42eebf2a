import { expect, test } from 'vitest';
import { checkScenario } from '../index.js';
import { StreetMap } from './bearings.js';
import { ConflictTable } from './conflicts.js';

const NAMES = {
  4: ['right', 'through', 'left', 'uTurn'],
  6: ['hardRight', 'right', 'through', 'left', 'hardLeft', 'uTurn'],
  8: ['hardRight', 'right', 'rightDiagonal', 'through', 'leftDiagonal', 'left', 'hardLeft', 'uTurn'],
};

/** Legs 1, 2, … lie evenly counter-clockwise round node 100. */
function regular(legs: 4 | 6 | 8) {
  const links = NAMES[legs].map((_, leg) => ({
    upNode: leg + 1,
    downNode: 100,
    receivers: Object.fromEntries(NAMES[legs].map((turn, step) => [turn, ((leg + step + 1) % legs) + 1])),
  }));
  return { links, degrees: links.map((_, leg) => (360 * leg) / legs) };
}

const pointsAt = (degrees: number[]) => [
  { id: 100, x: 0, y: 0 },
  ...degrees.map((angle, leg) => ({ id: leg + 1, x: 500 * Math.cos(angle / 57.3), y: 500 * Math.sin(angle / 57.3) })),
];

const tableOf = (links, degrees?: number[]) =>
  new ConflictTable(links, new StreetMap({ nodes: degrees ? pointsAt(degrees) : [], shapes: [] }));

function crossings(links, table: ConflictTable) {
  const streams = links.flatMap((link) => Object.keys(link.receivers).map((movement) => ({ link, movement })));
  return streams.flatMap((a) =>
    streams
      .filter((b) => a.link !== b.link && table.crosses(a, b))
      .map((b) => `${a.link.upNode} ${a.movement} ${b.link.upNode} ${b.movement}`),
  );
}

// A junction of n two-way legs has n²(n − 1)(n − 2)/6 crossing points.
test.each([
  [4, 16],
  [6, 120],
  [8, 448],
] as const)('%d legs have %d crossings, by their bearings and by the names of their turns alike', (legs, count) => {
  const { links, degrees } = regular(legs);
  const [drawn, named] = [tableOf(links, degrees), tableOf(links)];
  expect([drawn.isFromMap, named.isFromMap]).toEqual([true, false]);
  expect(crossings(links, drawn)).toHaveLength(2 * count);
  expect(crossings(links, named)).toEqual(crossings(links, drawn));
});

test('the drawing says whether two one-way streets that share no leg cross', () => {
  const links = [
    { upNode: 1, downNode: 100, receivers: { through: 2 } },
    { upNode: 3, downNode: 100, receivers: { through: 4 } },
  ];
  expect(crossings(links, tableOf(links, [180, 0, 270, 90]))).toHaveLength(2);
  expect(crossings(links, tableOf(links, [195, 345, 15, 165]))).toEqual([]);
});

test.each([
  ['mirrored', [0, 270, 180, 90]],
  ['with two legs together', [0, 5, 180, 270]],
  ['far from the names', [0, 30, 180, 270]],
])('a drawing that is %s gives way to the names', (_, degrees) => {
  const { links } = regular(4);
  const table = tableOf(links, degrees);
  expect(table.isFromMap).toBe(false);
  expect(crossings(links, table)).toHaveLength(32);
});

test('the check of a signal reads the table: a hard left that crosses another green is warned of, and one that does not is not', () => {
  const { links } = regular(6);
  const codesWith = (turn: string) =>
    checkScenario({
      nodes: links.map(({ upNode }) => ({ id: upNode + 10, kind: 'boundary' })),
      streets: {
        links: links.flatMap((link) => [
          { upNode: link.upNode + 10, downNode: link.upNode, receivers: { through: 100 } },
          { ...link, length: 500 },
          { upNode: 100, downNode: link.upNode, length: 500, receivers: { through: link.upNode + 10 } },
        ]),
      },
      periods: [
        {
          seconds: 60,
          entries: links.map(({ upNode }) => ({ upNode: upNode + 10, downNode: upNode, vehiclesPerHour: 100 })),
          turns: links.map(({ upNode }) => ({
            upNode,
            downNode: 100,
            shares: { [upNode === 1 ? 'hardLeft' : upNode === 2 ? turn : 'hardRight']: 1 },
          })),
          controls: [
            {
              kind: 'pretimed',
              node: 100,
              approaches: [1, 2, 3, 4, 5, 6],
              intervals: [{ seconds: 60, displays: Array(6).fill('green') }],
            },
          ],
        },
      ],
    }).diagnostics.map(({ code }) => code);
  // From leg 1 the hard left goes to leg 6. From leg 2 a hard left goes to leg 1, across it, and through traffic to leg 5.
  expect(codesWith('hardLeft')).toEqual([9308]);
  expect(codesWith('through')).toEqual([]);
});
