import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Format } from '../configuration/configuration.js';
import { filesOf, formatOf, smallStudy } from '../testing/small-study.js';
import { workbooksOf } from './sheets.js';

const KEYS = 'Class,Object,Name,Measure,Unit';
const FIRST = 'Street link,Link 1-2,Main St,Volume,veh/h';
const AWKWARD = ['=1+1', '<b>&"x", y', '@A1\tz', 'constructor', 'Città $& \x07'];

const linesOf = (file: Buffer) => file.toString().split('\r\n');
const intervalLines = async (format: Partial<Format>) =>
  linesOf((await filesOf({ files: ['csv'], ...format }))['.stats.interval.csv']);

describe('text files', () => {
  test('intervals go down and runs across', async () => {
    expect((await intervalLines({ axes: 'intervals/runs' })).slice(0, 4)).toEqual([
      `${KEYS},Seconds,Run 1,Run 2,Run 4,Mean`,
      `${FIRST},60,10,20,30,20`,
      `${FIRST},120,1,2,6,3`,
      `${FIRST},Nearest neighbor,12,1,13,`,
    ]);
  });

  test('runs go down and intervals, by number, across', async () => {
    expect((await intervalLines({ axes: 'runs/intervals', intervalLabels: 'ids' })).slice(0, 5)).toEqual([
      `${KEYS},Run,Interval 1,Interval 2,Nearest neighbor`,
      `${FIRST},Run 1,10,1,12`,
      `${FIRST},Run 2,20,2,1`,
      `${FIRST},Run 4,30,6,13`,
      `${FIRST},Mean,20,3,`,
    ]);
  });

  test.each([
    ['link', [6, 106, 206, 306]],
    ['measure', [6, 206, 106, 306]],
  ] as const)('rows are sorted by %s', async (groupBy, means) => {
    const rows = linesOf((await filesOf({ files: ['text'], groupBy }))['.stats.txt']).slice(1, -1);
    expect(rows.map((row) => Number(row.split('\t')[5]))).toEqual(means);
  });

  test('a failed run is listed with its seeds', async () => {
    const lines = linesOf((await filesOf({ files: ['csv'] }))['.stats.runs.csv']);
    expect(lines.slice(2, 5)).toEqual([
      '2,2,20,200,Finished,corsim',
      '3,3,30,300,"Failed, and left out: It <broke>.",corsim',
      '4,4,40,400,Finished,corsim',
    ]);
  });

  test('a name can neither become a formula nor break a row', async () => {
    const files = await filesOf({ files: ['csv', 'text'] }, smallStudy(AWKWARD));
    expect(files['.stats.csv'].toString()).toMatch(/^\uFEFFClass[^]*,'=1\+1,[^]*,"<b>&""x"", y",/);
    expect(files['.stats.txt'].toString()).toMatch(/\t'=1\+1\t[^]*\t"'@A1\tz"\t/);
  });
});

test('XML holds each value and statistic, and escapes names', async () => {
  const xml = (await filesOf({ files: ['xml'] }, smallStudy(AWKWARD)))['.stats.xml'].toString();
  expect(xml).toContain(
    '<sample id="2" seconds="120" mean="3"><value run="1">1</value><value run="2">2</value><value run="4">6</value>',
  );
  expect(xml).toContain('<nearestNeighbor run="4">13</nearestNeighbor>');
  expect(xml).toContain('name="&#60;b&#62;&#38;&#34;x&#34;, y"');
  expect(xml).toContain('name="Città $&#38; \uFFFD"');
  expect(xml).toContain('<failure run="3" headway="3" vehicle="30" traffic="300" error="It &#60;broke&#62;."/>');
});

describe('the workbook', () => {
  afterEach(() => void vi.useRealTimers());
  const workbook = async (format: Partial<Format>, names?: string[]) =>
    (await filesOf(format, smallStudy(names)))['.stats.xlsx'];

  test.each([
    [{ groupBy: 'measure' }, ['Street Volume', 'Street SpeedAverage']],
    [{ groupBy: 'link' }, ['Link 1-2', 'Link 2-3']],
    [{ separateSheets: true }, ['1-2 Volume', '2-3 Volume', '1-2 SpeedAverage', '2-3 SpeedAverage']],
  ] as const)('with %j has its sheets', async (format, names) => {
    const sheets = await readXlsxFile(await workbook(format));
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['Summary', 'Contents', 'Runs', ...names]);
    expect(sheets[3].data[1]).toEqual([...FIRST.split(','), 60, 10, 20, 30, 20]);
  });

  test('keeps names as text, and freezes its headers', async () => {
    const bytes = await workbook({ groupBy: 'link' }, AWKWARD);
    const [{ data }] = await readXlsxFile(bytes);
    expect([1, 3, 5, 7, 9].map((row) => data[row][2])).toEqual([...AWKWARD.slice(0, 4), 'Città $&']);
    const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
    expect(xml).not.toContain('<f>');
    expect(xml).toMatch(/<pane [^>]*topLeftCell="F2"[^>]*state="frozen"/);
  });

  test('is the same bytes on any day', async () => {
    const today = await workbook({});
    vi.setSystemTime(new Date(2031, 5, 6));
    expect((await workbook({})).equals(today)).toBe(true);
  });

  test('has short sheet names that differ, and says in full what each holds', () => {
    const results = smallStudy(['A']);
    results.series.forEach((series, place) => (series.measure = `MoveTimePerTravelTimeRatioThrough${place}`));
    const [sheets] = workbooksOf(results, formatOf({}));
    expect(sheets[1].rows.slice(3)).toEqual([
      ['Street MoveTimePerTravelTimeRat', 'Street link: MoveTimePerTravelTimeRatioThrough0, each interval'],
      ['Street MoveTimePerTravelTim (2)', 'Street link: MoveTimePerTravelTimeRatioThrough1, each interval'],
    ]);
  });

  test('goes on in more sheets and files at its limits, and loses no value', () => {
    const valuesOf = (limits?: { columns: number; cells: number; sheets: number }) =>
      [...workbooksOf(smallStudy(), formatOf({}), limits)]
        .flat()
        .filter(({ name }) => name !== 'Contents')
        .flatMap(({ rows: [header, ...rows], keyColumns }) =>
          rows.flatMap((row) =>
            row.slice(keyColumns).map((cell, at) => [row.slice(0, keyColumns), header[keyColumns + at], cell].join()),
          ),
        )
        .sort();
    const limits = { columns: 8, cells: 40, sheets: 2 };
    expect(valuesOf(limits)).toEqual(valuesOf());
    for (const sheets of workbooksOf(smallStudy(), formatOf({}), limits)) {
      const data = sheets.filter(({ name }) => name !== 'Contents');
      expect(data.flatMap(({ rows }) => rows.flat()).length).toBeLessThanOrEqual(40);
      expect(Math.max(...data.map(({ rows }) => rows[0].length))).toBeLessThanOrEqual(8);
    }
  });
});
