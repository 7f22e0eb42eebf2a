import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { accountLines, accountSummary, formatOf, importFiles, type ImportNote } from './index.js';
import { crossing, tnoText } from '../../../tools/reference/src/tno-models.js';

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const file = (content: string | Uint8Array, name = 'given') => ({ name, content });
const [utdf, counts] = ['utdf', 'counts'].map((part) => file(example(`mill-road-${part}.csv`), part));
const tno = file(tnoText(crossing()), 'tno');
const errorOf = async (...given: Parameters<typeof importFiles>) => {
  const { scenario, diagnostics } = await importFiles(...given);
  expect(scenario).toBeUndefined();
  return diagnostics.find(({ severity }) => severity === 'error')?.message;
};

test('the format is told from the content, whatever the name and the encoding', () => {
  const formats = [utdf, tno, counts].map(({ content }) => [
    formatOf(file(content, 'main.trf')),
    formatOf(file(Buffer.from(`\uFEFF${content}`, 'utf16le'))),
  ]);
  expect(formats).toEqual(['utdf', 'tno', 'counts'].map((format) => [format, format]));
  const withTitle = `[Lanes]\r\n${example('arterial.trf')}`;
  for (const content of [withTitle, example('roundabouts.json'), example('arterial-counts.csv'), ''])
    expect(formatOf(file(content, 'utdf.csv'))).toBeUndefined();
});

test('driving is hcm but for a TRAFED model, unless it is chosen', async () => {
  const drivingOf = async (...given: Parameters<typeof importFiles>) => {
    const { input, scenario } = await importFiles(...given);
    expect(input!.run?.driving).toBe(scenario!.run.driving);
    return scenario!.run.driving ?? 'corsim';
  };
  expect([await drivingOf([utdf]), await drivingOf([tno])]).toEqual(['hcm', 'corsim']);
  expect([await drivingOf([utdf], { driving: 'corsim' }), await drivingOf([tno], { driving: 'hcm' })]).toEqual([
    'corsim',
    'hcm',
  ]);
});

test('counts give the same case among the files, as an option, and added afterwards', async () => {
  const { input, notes } = await importFiles([counts, utdf]);
  expect(input!.periods.map(({ seconds }) => seconds)).toEqual([900, 900, 900, 900]);
  expect(new Set(notes.flatMap((note) => note.file ?? []))).toEqual(new Set(['utdf', 'counts']));
  expect((await importFiles([utdf], { counts: [counts] })).input).toEqual(input);
  const saved = file(JSON.stringify((await importFiles([utdf])).input));
  expect((await importFiles([saved, counts])).input).toEqual(input);
});

test('what cannot be imported is an error that says what to do', async () => {
  expect(await errorOf([])).toContain('no file');
  expect(await errorOf([counts])).toContain('need a network');
  expect(await errorOf([utdf, tno])).toContain('one at a time');
  expect(await errorOf([utdf, file('Count it again.')])).toContain('not in a format');
  expect(await errorOf([file(example('arterial.trf'))])).toContain('a case already');
  expect(await errorOf([file(gzipSync(tno.content))])).toContain('packed with gzip');
  expect(await errorOf([file(new Uint8Array([1, 0, 0, 9]), 'Main.SYN')])).toContain('UTDF');
  expect(await errorOf([tno], { peakHourFactor: true })).toContain('only for a Synchro model');
  expect(await errorOf([utdf], { balance: true })).toContain('only for turning counts');
});

test('a summary has a line for each topic, and the account every note with its place', () => {
  const bay = (line: number): ImportNote => ({
    kind: 'repaired',
    topic: 'long bays',
    message: 'Cut.',
    file: 'a',
    line,
    where: 'NBL',
  });
  const notes: ImportNote[] = [bay(4), { kind: 'read', topic: 'size', message: '2 signals.' }, bay(9)];
  expect(accountSummary(notes)).toEqual(['Read:', '  2 signals.', 'Repaired:', '  Long bays (2), as in: NBL: Cut.']);
  expect(accountLines(notes).slice(2)).toEqual(['Repaired:', '  a:4 NBL: Cut.', '  a:9 NBL: Cut.']);
});

test('a .trf file says which notices it cannot hold', async () => {
  const { scenario } = await importFiles([file(tnoText(crossing({ ControllerID: 1 })))]);
  const { text, diagnostics } = scenarioToTrf(scenario!);
  expect(text).toBeDefined();
  expect(diagnostics).toMatchObject([
    { path: 'about.notices', message: expect.stringContaining('1 signal is assumed') },
  ]);
});
