import { describe, expect, test } from 'vitest';
import { importUtdf, isUtdf } from './index.js';
import { corridor, crossing, utdfText } from './testing/model.js';
import { read } from './testing/reading.js';

const MODEL = corridor({ EBL: { Lanes: 1, Storage: 150, PHF: 0.92, HeavyVehicles: 2.5 }, EBT: { Shared: 2 } });
const TEXT = utdfText(MODEL);
const eachLine = (change: (line: string) => string): string => TEXT.split('\n').map(change).join('\n');
const without = (section: string): string => TEXT.replace(new RegExp(`\\[${section}\\][^[]*`), '');
const errorOf = async (name: string, content: string | Uint8Array): Promise<unknown> =>
  (await importUtdf([{ name, content }])).notes.find(({ kind }) => kind === 'error');

describe('a file that is saved another way', () => {
  test.each<[string, string | Uint8Array]>([
    ['with CRLF and a byte order mark', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
    ['with trailing commas', eachLine((line) => `${line},,,`)],
    ['with every cell quoted', eachLine((line) => `"${line.replaceAll(',', '","')}"`)],
    ['with semicolons and decimal commas', TEXT.replaceAll(',', ';').replaceAll('.', ',')],
    ['with points in its thousands', TEXT.replaceAll(',', ';').replaceAll('.', ',').replaceAll(';1200;', ';1.200;')],
    ['with tabs, in UTF-16', Buffer.from(`\uFEFF${TEXT.replaceAll(',', '\t')}`, 'utf16le')],
    ['with typed values', TEXT.replace(/^(Distance,1),(\d+)/m, '$1,*$2')],
    [
      'with its sections in reverse',
      `${TEXT}\n`
        .split(/^(?=\[)/m)
        .reverse()
        .join(''),
    ],
  ])('%s gives the same scenario', async (_, content) => {
    expect(isUtdf(content.slice(0, 400))).toBe(true);
    expect((await read([{ name: 'model.csv', content }])).scenario).toEqual((await read(TEXT)).scenario);
  });

  test('keeps a name that has a comma or a stray quotation mark', async () => {
    const { link } = await read(TEXT.replace('Main St', '"Main St, East"').replace('Elm St', '6" Elm St'));
    expect([link(2, 1).name, link(3, 1).name]).toEqual(['Main St, East', '6" Elm St']);
  });
});

test('a metric file is converted', async () => {
  const model = crossing({ EBL: { Lanes: 1, Storage: 30, Width: 3 }, EBT: { Shared: 2 } });
  const { link, scenario } = await read({ ...model, network: { Metric: 1 } });
  expect(link(2, 1)).toMatchObject({ length: 2625, freeFlowMph: 18.6, leftPocket: { length: 98 } });
  expect(link(2, 1).geometry?.laneWidths[6]).toBe(10);
  expect(scenario.drawing.nodes).toContainEqual({ id: 5, x: 0, y: 1968.5 });
});

test('the date and the time of day are kept', async () => {
  const { scenario } = await read({ ...crossing(), network: { ScenarioDate: '4/19/2026', ScenarioTime: '4:30 pm' } });
  expect([scenario.about.date, scenario.run.startClock]).toEqual([{ year: 2026, month: 4, day: 19 }, '16:30']);
});

describe('bad input', () => {
  test('a cell that is no number is named by its section, row, node and column', async () => {
    const content = utdfText(crossing({ EBL: { Volume: '2O' } }));
    const line = content.split('\n').findIndex((each) => each.startsWith('Volume')) + 1;
    expect((await read(content)).about('cells that cannot be read')).toMatchObject([
      { file: 'model.csv', line, where: '[Lanes] Volume, node 1, EBL', message: expect.stringContaining('"2O"') },
    ]);
  });

  test('a repeated row is noted, and the first is read', async () => {
    const { about, link } = await read(TEXT.replace(/^Speed,1,.*/m, '$&\nSpeed,1,55,55,55,55'));
    expect([about('repeated rows').length, link(2, 1).freeFlowMph]).toEqual([1, 30]);
  });

  test('a .syn file is told how to export', async () => {
    expect(await errorOf('Main.SYN', new Uint8Array([1, 0, 200, 7]))).toMatchObject({
      message: expect.stringMatching(/only Synchro can read it.*Write UTDF/),
    });
  });

  test('timing alone is refused for its lack of a network', async () => {
    expect(await errorOf('a.csv', '[Timeplans]\nRECORDNAME,INTID,DATA\nOffset,1,20')).toMatchObject({
      message: expect.stringContaining('no network'),
    });
  });

  test('a row beyond the limit on columns is refused', async () => {
    expect(await errorOf('a.csv', `[Links]\nRECORDNAME,INTID${',NB'.repeat(300)}`)).toMatchObject({ line: 2 });
  });
});

describe('a partial file', () => {
  test.each(['Network', 'Nodes', 'Links', 'Lanes'])('says that it lacks [%s]', async (section) => {
    const { about, link } = await read(without(section));
    expect(about('missing sections')).toMatchObject([{ where: `[${section}]` }]);
    expect(link(2, 1).receivers).toEqual({ left: 5, through: 4, right: 3 });
  });

  test('without [Links], it keeps a leg that only leads away', async () => {
    const model = crossing();
    for (const turn of 'LTR') delete model.lanes[1][`SB${turn}`];
    const { link } = await read(utdfText(model).replace(/\[Links\][^[]*/, ''));
    expect([link(2, 1).receivers.left, link(1, 5).lanes.length]).toEqual([5, 1]);
  });
});
