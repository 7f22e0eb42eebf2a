import { existsSync, readFileSync, rmSync } from 'node:fs';
import { writeIntervals, writeTimeSteps } from '@corsim/txd-write';
import type { OpenOutput, TimeStep } from '@corsim/txd-write';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { desk } from './command.js';

const truck = {
  ...{ id: 41, fleet: 1, type: 2, length: 35, driver: 9, lane: 3, position: 250, previousNode: 8004, turn: 2 },
  ...{ queued: 0, acceleration: -7, speed: 44, changedLane: 1, targetLane: 4, destinationNode: 12 },
  ...{ leader: 40, follower: 42, previousLane: 5 },
};
const crash = {
  ...{ id: 1, upNode: 30, downNode: 31, kind: 1, position: 120.5, length: 40, startSeconds: 30, durationSeconds: 600 },
  ...{ signDistance: 1500, rubberneckPercent: 10, model: 8, active: 0 },
  lanes: [1, 2].map((lane) => ({ lane, state: lane })),
};

function stepsOf(count: number, vehicles = [truck]): TimeStep[] {
  return Array.from({ length: count }, (_, time) => ({
    time,
    links: [{ upNode: 5, downNode: 1, vehicles }],
    incidents: [crash],
    signals: [{ upNode: 5, downNode: 1, codes: [3, 0, 2, 1, 4] }],
    meters: [{ upNode: 30, downNode: 31, codes: [4, 4, 0, 4, 4] }],
  }));
}

function filesOf(write: (open: OpenOutput) => void) {
  const files: Record<string, Buffer> = {};
  write((extension) => {
    const name = `main${extension}`;
    files[name] = Buffer.alloc(0);
    return { write: (bytes) => void (files[name] = Buffer.concat([files[name], bytes])) };
  });
  return files;
}

const stepFiles = (steps: TimeStep[], maxFileBytes?: number) =>
  filesOf((open) => writeTimeSteps(steps, open, { maxFileBytes }));
const parquetRows = async (path: string) => parquetReadObjects({ file: await asyncBufferFromFile(path) });

describe('tables', () => {
  test.each([
    [
      'vehicles',
      'Time,UpNode,DownNode,Vehicle,Lane,PositionFt,SpeedFps,AccelerationFps2,LengthFt,Fleet,VehicleType,DriverType,' +
        'Turn,Leader,Follower,PreviousNode,PreviousLane,DestinationNode,ChangedLane,TargetLane,Queued\n' +
        '0,5,1,41,3,250,44,-7,35,truck,2,9,right,40,42,8004,5,12,1,4,0\n',
    ],
    [
      'signals',
      'Time,UpNode,DownNode,Left,LeftDiagonal,Through,RightDiagonal,Right\n0,5,1,permitted,red,green,amber,none\n',
    ],
    ['meters', 'Time,UpNode,DownNode,Indication\n0,30,31,red\n'],
    [
      'incidents',
      'Time,UpNode,DownNode,Incident,Kind,Active,StartSeconds,DurationSeconds,PositionFt,LengthFt,SignDistanceFt,' +
        'RubberneckPercent,Lane,LaneState\n' +
        '0,30,31,1,freeway,0,30,600,120.5,40,1500,10,1,rubbernecking\n' +
        '0,30,31,1,freeway,0,30,600,120.5,40,1500,10,2,blocked\n',
    ],
  ])('%s are the same in CSV and Parquet', async (table, csv) => {
    const { corsim, read, path } = desk(stepFiles(stepsOf(1)));
    for (const format of ['csv', 'parquet']) corsim('export', 'main.ts0', '--table', table, '--format', format);
    expect(read(`main.${table}.csv`)).toBe(csv);
    const rows = await parquetRows(path(`main.${table}.parquet`));
    expect([Object.keys(rows[0]), ...rows.map(Object.values), ''].join('\n')).toBe(csv);
  });

  test('a .tid has a row for each interval and link, with reals in their short form', async () => {
    const values = new Float64Array(206).fill(0.1, 204).fill(7, 0, 2);
    const links = [2, 3].map((downNode) => ({ upNode: 1, downNode, values }));
    const { json, read, path } = desk(
      filesOf((open) => writeIntervals([{ startSeconds: 0, endSeconds: 60, links }], open)),
    );
    expect(json('export', 'main.tid')).toMatchObject({ rows: 2, files: ['main.links.csv'] });
    expect(read('main.links.csv')).toMatch(
      /^StartSeconds,EndSeconds,UpNode,DownNode,TimeInterval,.*,VolumePerLane_Cum\n0,60,1,2,7,7,(0,){202}0.1,0.1\n0,60,1,3,/,
    );
    expect(json('export', 'main.tid', '-o', 'm.parquet').format).toBe('parquet');
    expect((await parquetRows(path('m.parquet')))[1]).toMatchObject({ DownNode: 3, VolumePerLane: Math.fround(0.1) });
  });

  test('a long table is written in several row groups, and an empty one is valid', async () => {
    const many = Array.from({ length: 40_000 }, (_, id) => ({ ...truck, id }));
    const { corsim, path } = desk(stepFiles(stepsOf(3, many).map((step) => ({ ...step, meters: [] }))));
    corsim('export', 'main.ts0', '-o', 'long.parquet');
    const file = await asyncBufferFromFile(path('long.parquet'));
    expect((await parquetMetadataAsync(file)).row_groups.length).toBeGreaterThan(1);
    const rows = await parquetReadObjects({ file, columns: ['Time', 'Vehicle'] });
    expect(rows).toHaveLength(120_000);
    expect(rows.findIndex((row, i) => row.Time * 40_000 + row.Vehicle !== i)).toBe(-1);

    corsim('export', 'main.ts0', '--table', 'meters', '-o', 'empty.parquet');
    expect(await parquetRows(path('empty.parquet'))).toEqual([]);
  });

  test.skipIf(!hasReference)("CORSIM's own files give the counts and values that are known for them", async () => {
    const { json, path } = desk();
    expect(json('export', referencePath('cases/four-leg/4leg.ts0'), '-o', 'v.csv').rows).toBe(74_355);
    json('export', referencePath('cases/river-west/RiverWest789.tid'), '-o', 'l.parquet');
    const rows = await parquetRows(path('l.parquet'));
    expect(rows).toHaveLength(33 * 133);
    // From the run's .CSV report.
    expect(rows[32 * 133]).toMatchObject({ UpNode: 5, Trips_Cum: 1373, SpeedAverage_Cum: expect.closeTo(31.029, 3) });
  });
});

describe('later files', () => {
  const threeFiles = stepFiles(stepsOf(3), 1);

  test('are read with the .ts0, with or without an index and in either letter case', () => {
    expect(desk(threeFiles).json('export', 'main.ts0').rows).toBe(3);
    const capitals = Object.entries(threeFiles).filter(([name]) => name !== 'main.tsi');
    const { json } = desk(Object.fromEntries(capitals.map(([name, bytes]) => [name.toUpperCase(), bytes])));
    expect(json('export', 'MAIN.TS0').rows).toBe(3);
  });

  test('are left out, with a warning, if an earlier run left them behind', () => {
    expect(desk({ ...threeFiles, ...stepFiles(stepsOf(2)) }).json('export', 'main.ts0')).toMatchObject({
      rows: 2,
      warnings: ['main.ts1 is left out, because main.tsi does not list it.'],
    });
  });

  test('are missed if they are not there', () => {
    const { corsim, path } = desk(threeFiles);
    rmSync(path('main.ts2'));
    expect(corsim('export', 'main.ts0').stderr).toContain('main.tsi lists 3 steps, but the data end after 2');
    expect(existsSync(path('main.vehicles.csv'))).toBe(false);
  });
});

describe('faults', () => {
  const files = stepFiles(stepsOf(3));

  test('a file that is cut off leaves the earlier output alone, unless --partial is given', () => {
    const { corsim, read, list } = desk({ 'main.ts0': files['main.ts0'].subarray(0, 700), 'v.csv': 'earlier' });
    const { status, stderr } = corsim('export', 'main.ts0', '-o', 'v.csv');
    expect([status, read('v.csv'), list()]).toEqual([1, 'earlier', ['main.ts0', 'v.csv']]);
    expect(stderr).toMatch(/^main.ts0 is cut off at byte 700: .*\n {2}Add --partial to export the 2 rows before that/);

    const partial = corsim('export', 'main.ts0', '-o', 'v.csv', '--partial');
    expect([partial.status, read('v.csv').trim().split('\n').length]).toEqual([0, 3]);
    expect(partial.stderr).toContain('warning: main.ts0 is cut off at byte 700');
  });

  test.each([
    [['absent.tid'], 1, 'Cannot read absent.tid: there is no such file'],
    [['text.tid', '--partial'], 1, 'text.tid is corrupt at byte 0'],
    [['main.tsi'], 2, 'Name a .ts0 or a .tid'],
    [['main.ts0', '--table', 'links'], 2, 'The links table is in a .tid'],
    [['main.ts0', '--format', 'xls'], 2, 'csv, parquet'],
    [['main.ts0', '--format', 'csv', '-o', 'v.parquet'], 2, 'does not suit'],
    [['main.ts0', '-o', 'main.tsi'], 2, 'main.tsi is an input'],
  ])('export %j is refused', (args, code, message) => {
    const { corsim, list, path } = desk({ ...files, 'text.tid': 'Not a binary file' });
    const { status, stderr } = corsim('export', ...args);
    expect(stderr).toContain(message);
    expect([status, list()]).toEqual([code, ['main.ts0', 'main.tsi', 'text.tid']]);
    expect(readFileSync(path('main.tsi'))).toEqual(files['main.tsi']);
  });
});
