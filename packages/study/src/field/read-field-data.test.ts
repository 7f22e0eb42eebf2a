import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcel from 'write-excel-file/universal';
import { readFieldData } from './read-field-data.js';

const HEADINGS = 'upNode,downNode,startSeconds,endSeconds,volume,speed';
const CLEAN = `${HEADINGS}\n1,2,0,900,1234,31.5\n2,3,900,1800,87,28\n`;
const VALUES = [
  { upNode: 1, downNode: 2, startSeconds: 0, endSeconds: 900, volume: 1234, speed: 31.5 },
  { upNode: 2, downNode: 3, startSeconds: 900, endSeconds: 1800, volume: 87, speed: 28 },
];

const rowsOf = async (input: string | Uint8Array) => (await readFieldData(input)).rows;

async function workbook(sheets: Record<string, unknown[][]>) {
  const cell = (value: unknown) => (typeof value === 'object' ? value : { value });
  const all = Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(cell)) }));
  return new Uint8Array(await (await writeExcel(all as never).toBlob()).arrayBuffer());
}

describe('sheets as people save them', () => {
  test.each<[string, string | Uint8Array]>([
    ['clean', CLEAN],
    ['semicolons and decimal commas', `${HEADINGS.replaceAll(',', ';')}\n1;2;0;900;1.234;31,5\n2;3;900;1.800;87;28`],
    ['quoted thousands', `${HEADINGS}\n1,2,0,900,"1,234",31.5\n2,3,900,"1,800",87,28`],
    ['spaces in thousands', CLEAN.replace('1234', '1\u00a0234')],
    ['three decimals everywhere', `${HEADINGS}\n1.000,2.000,0.000,900.000,1234.000,31.500\n2,3,900,1800,87.000,28.000`],
    ['tabs in UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
    [
      'a title in Latin-1, and old Mac line ends',
      Buffer.from(`Zählung, Süd\r\r${CLEAN.replaceAll('\n', '\r')}`, 'latin1'),
    ],
    ['other headings', CLEAN.replace(HEADINGS, 'UP NODE, To_Node ,Start time,END (s),Count,"Avg. speed\n(mph)"')],
    ['blank rows and a final Ctrl-Z', `${CLEAN.replaceAll('\n', '\n,,,,,\n\n')}\x1a`],
    [
      'headings repeated in another order',
      `${HEADINGS}\n1,2,0,900,1234,31.5\nspeed,volume,upNode,downNode,start,end\n28,87,2,3,900,1800`,
    ],
    ['units in cells', CLEAN.replace('31.5', '31.5 mph')],
  ])('%s', async (_, input) => {
    expect(await readFieldData(input)).toMatchObject({ rows: VALUES, warnings: [] });
  });

  test('totals, notes and unknown columns are left out, and said to be', async () => {
    const text = `${HEADINGS},Weather\n1,2,0,900,1234,31.5,dry\n1,2,Subtotal,,1234\n2,3,900,1800,87,28\nTOTAL,,,,1321\nSource: city`;
    expect(await readFieldData(text)).toMatchObject({
      rows: VALUES,
      warnings: [
        'Row 3 and 1 more: skipped as a total.',
        'Row 6: skipped, having neither nodes nor times.',
        'Row 1: column G ("Weather") is not used.',
      ],
    });
  });

  test('a workbook gives the rows of every sheet that has the headings, with its times and dates', async () => {
    const time = (hours: number) => ({ value: hours / 24, type: Number, format: 'h:mm' });
    const date = { value: new Date('2026-03-03T00:00:00Z'), type: Date, format: 'dd/mm/yyyy' };
    const { rows, warnings } = await readFieldData(
      await workbook({
        Notes: [['Counted by video']],
        Counts: [
          ['Main Street'],
          [],
          ['upNode', 'downNode', 'start', 'end', 'day', 'volume'],
          [1, 2, time(7 + 20 / 60), time(7.75), date, 210],
        ],
        Times: [
          ['upNode', 'downNode', 'start', 'end', 'travelTime'],
          ['1', '4', '7:00 AM', '8:00 AM', { value: 95 / 86400, type: Number, format: 'mm:ss' }],
        ],
      }),
    );
    expect(rows).toMatchObject([
      {
        place: 'Sheet "Counts", row 4',
        startSeconds: 26_400,
        endSeconds: 27_900,
        isClock: true,
        day: '2026-03-03',
        volume: 210,
      },
      { upNode: 1, downNode: 4, startSeconds: 25_200, travelTime: 95 },
    ]);
    expect(warnings).toEqual(['Sheet "Notes": not read, as it lacks the headings.']);
  });
});

test.each([
  ['t="e"><f>1/0</f><v>#DIV/0!</v>', '#DIV/0!'],
  ['><f>SUM(A2:B2)</f><v></v>', 'a formula with no saved result'],
])("a workbook's cell %s is not taken for a blank", async (cell, shown) => {
  const parts = unzipSync(await workbook({ Counts: [HEADINGS.split(','), [1, 2, 0, 900, 77, 30]] }));
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c r="E2".*?<\/c>/, `<c r="E2" ${cell}</c>`));
  await expect(readFieldData(zipSync(parts))).rejects.toThrow(`Row 2, column E: volume is "${shown}"`);
});

test('units in the headings are converted', async () => {
  const [row] = await rowsOf(
    'up,down,start (min),end (min),volume (veh/h),speed km/h,travel time [min]\n1,2,15,30,1000,80.4672,2.5',
  );
  expect(row).toMatchObject({
    startSeconds: 900,
    endSeconds: 1800,
    volume: 250,
    speed: expect.closeTo(50, 9),
    travelTime: 150,
  });
});

test.each([
  ['07:30', '07:45:00', 27_000, 27_900],
  ['12:15 am', '12:15 p.m.', 900, 44_100],
  ['23:45', '0:00', 85_500, 86_400],
  ['2026-03-03T23:50', '2026-03-04 00:05', 85_800, 86_700],
])('the clock times %s to %s', async (start, end, startSeconds, endSeconds) => {
  expect(await rowsOf(`${HEADINGS}\n1,2,${start},${end},5,`)).toMatchObject([
    { startSeconds, endSeconds, isClock: true },
  ]);
});

test('movements are read by name, by letter and as on a count sheet', async () => {
  const rows = await rowsOf(
    [`${HEADINGS},movement`, ...['Left', 'THRU', 'NBR', 'd', '', 'all'].map((turn) => `1,2,0,900,5,,${turn}`)].join(
      '\n',
    ),
  );
  expect(rows.map(({ movement }) => movement)).toEqual(['left', 'through', 'right', 'diagonal', undefined, undefined]);
});

test('a dash, n/a and a speed of 0 are no value, but a count of 0 is one', async () => {
  expect(await readFieldData(`${HEADINGS}\n1,2,0,900,0,0\n1,2,900,1800,-,n/a`)).toMatchObject({
    rows: [{ volume: 0, speed: undefined }],
    warnings: ['Row 2: a speed of "0"', 'Row 3: a volume of "-"', 'Row 3: a speed of "n/a"', 'Row 3: skipped'].map(
      (start) => expect.stringContaining(start),
    ),
  });
});

test.each<[string | Uint8Array, string]>([
  ['', 'It is empty.'],
  ['a,b\n1,2', 'No row has the headings upNode'],
  ['Title\nupNode,downNode,start,volume\n1,2,0,5', 'Row 2: the headings have no endSeconds'],
  [HEADINGS, 'There are no data under the headings.'],
  [`${HEADINGS},count\n1,2,0,900,1,2,3`, 'columns E and G are both the volume'],
  [CLEAN.replace('speed', 'speed (knots)'), 'the unit of "speed (knots)" is not known'],
  [CLEAN.replace('31.5', '31,5'), 'Row 2 has 7 cells, but there are 6 headings'],
  [CLEAN.replace('87', '8O'), 'Row 3, column E: volume is "8O", which is not a number'],
  [CLEAN.replace('87', '-1'), 'Row 3, column E: volume is "-1", but cannot be negative'],
  [CLEAN.replace('2,3,', ',3,'), 'Row 3, column A: upNode is blank'],
  [CLEAN.replace('900,1800', '900,900'), 'which is not after the start'],
  [CLEAN.replace('900,1800', '7:45,7:30'), 'which is not after the start'],
  [CLEAN.replace('900,1800', '7.30,7.45'), 'or a clock time such as 07:30'],
  [CLEAN.replace('900,1800', '7:30,1800'), 'Write both alike'],
  [CLEAN.replace('87', '"87'), 'Row 3: a quotation mark'],
  ['up;down;start;end;travelTime\n1;2;0;900;1,250', 'could be 1250 or 1.25'],
  [`${HEADINGS},turn\n1,2,0,900,5,,back`, 'must be left, through, right or diagonal'],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'old .xls workbook'],
  [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), 'damaged or cut off'],
  [Uint8Array.of(1, 2, 0, 0, 0), 'binary file'],
])('bad input %# is refused with its cause', async (input, message) => {
  await expect(readFieldData(input)).rejects.toMatchObject({
    name: 'FieldDataError',
    message: expect.stringContaining(message),
  });
});

test('the first ten faults are given at once, and the rest counted', async () => {
  const { message } = await readFieldData(HEADINGS + '\n1,2,0,900,x,'.repeat(25)).catch((error) => error);
  expect(message.split('\n')).toHaveLength(11);
  expect(message).toContain('15 more');
});
