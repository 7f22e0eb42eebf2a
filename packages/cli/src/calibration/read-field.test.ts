import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importFiles } from '@corsim/import';
import { validate } from '@corsim/study/calibration';
import { afterAll, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../../tools/reference/src/reference.js';
import type { FieldOptions } from './options.js';
import { readField } from './read-field.js';

const folder = mkdtempSync(join(tmpdir(), 'field-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const COUNTS = 'Intersection,Mill Rd & Alder St\nTime,EBL,EBT,EBR\n7:00,1,20,3';
const BY_LINK = 'upNode,downNode,start,end,speed\n1,2,0,900,25';
const file = (path: string | URL) => ({ name: String(path), content: readFileSync(path) });
const model = file(new URL('../../../../examples/mill-road-utdf.csv', import.meta.url));
const scenario = (await importFiles([model, { name: 'alder.csv', content: COUNTS }])).scenario!;
const read = (paths: string[], options: Partial<FieldOptions> = {}) =>
  readField(paths, scenario, { runs: 1, ...options } as FieldOptions);

test('turning counts and rows by link may be given together', async () => {
  const { rows } = await read([saved('alder.csv', COUNTS), saved('speeds.csv', BY_LINK)]);
  expect(rows.map((row) => [row.upNode, row.downNode, row.movement, row.speed ?? row.volume])).toEqual([
    [1, 2, undefined, 25],
    [10, 1, 'left', 1],
    [10, 1, 'through', 20],
    [10, 1, 'right', 3],
  ]);
  expect(rows[0].place).toContain('speeds.csv: Row 2');
});

test('a mapping file moves a site', async () => {
  const { rows } = await read([saved('alder.csv', COUNTS)], { sites: saved('sites.csv', 'site,node\nalder.csv,2') });
  expect(rows[0]).toMatchObject({ upNode: 1, downNode: 2 });
});

test('a fault has its place, and a sheet of neither kind is told of both', async () => {
  await expect(read([saved('bad.csv', `${COUNTS}x`)])).rejects.toThrow('bad.csv:3 column D: "3x" is not a count');
  await expect(read([saved('other.csv', 'a,b\n1,2')])).rejects.toThrow(/upNode[^]*No turning counts/);
  await expect(read([saved('speeds.csv', BY_LINK)], { days: 'tue' })).rejects.toThrow('only for turning counts');
});

test.skipIf(!hasReference)(
  "Chattanooga's counts drive its Synchro model, which passes validation against them",
  async () => {
    const paths = ['amin', 'i75n', 'i75s', 'napier'].map((site) =>
      referencePath(`imports/counts/chattanooga-detector-report/shallowford-${site}.csv`),
    );
    const driven = (await importFiles([referencePath('imports/utdf/chattanooga/utdf.csv'), ...paths].map(file)))
      .scenario!;
    const field = await readField(paths, driven, { runs: 1 } as FieldOptions);
    expect(new Set(field.rows.map(({ downNode }) => downNode))).toEqual(new Set([4, 8, 11, 22]));
    expect((await validate(driven, field, { runs: 1 })).passed).toBe(true);
  },
  60_000,
);
