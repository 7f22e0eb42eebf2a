import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { badlyTimedCrossing, street } from './cases.js';
import { desk, example, exampleText } from './command.js';

const US_UNITS = /.{0,30}(\b(ft|feet|mph|mi|miles?|gal|gallons?|mpg)\b|[a-z](Mph|Feet|Mile|Gallon)|Miles).{0,10}/g;
const METRIC = ['--units', 'metric'];

function textOf(path: string) {
  const bytes = readFileSync(path);
  if (!/\.(xlsx|docx)$/.test(path)) return bytes.toString();
  return Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join('\n');
}

/** Runs a command in metric units, and requires that neither its summary nor any file but a case has a US unit. */
function inMetric(files: Parameters<typeof desk>[0], line: string) {
  const { corsim, list, path } = desk(files);
  const { stdout, stderr } = corsim(...line.split(' '), ...METRIC);
  expect(stdout, stderr).not.toBe('');
  const written = list().filter((name) => !(name in files!) && !/\.(trf|json)$/.test(name));
  const texts = Object.fromEntries(written.map((name) => [name, textOf(path(name))]));
  for (const text of [stdout, stderr, ...Object.values(texts)]) {
    expect(text.split(/[<>\n]/).flatMap((piece) => piece.match(US_UNITS) ?? [])).toEqual([]);
  }
  return { stdout, texts, path };
}

const examples = readdirSync(example('.')).filter((name) => /\.(trf|json)$/.test(name));

test.each(examples)('the metric report of %s has no US unit', (name) => {
  const { texts } = inMetric({ [name]: exampleText(name) }, `report ${name} --runs 1 -o a.html`);
  expect(Object.keys(texts)).toEqual(['a.html', 'a.xlsx']);
  expect(texts['a.html']).toContain('km/h');
});

test('levels of service are the same in either units', () => {
  const { corsim, read } = desk({ 'a.json': exampleText('diverging-diamond.json') });
  const [us, metric] = [[], METRIC].map((units) => {
    corsim('report', 'a.json', '--runs', '1', ...units);
    return read('a.report.html').match(/class="patch"[^>]*>[A-F]/g)!;
  });
  expect(us.length).toBeGreaterThan(20);
  expect(metric).toEqual(us);
});

test("a run's summary is converted, and CORSIM's own files are not", () => {
  const files = { 'a.json': street() };
  const { corsim, json, read } = desk(files);
  const { network, fuel } = json('a.json', 'csv');
  const csv = read('a.csv');
  corsim('a.json', 'csv', ...METRIC);
  expect(read('a.csv')).toBe(csv);

  const { stdout } = inMetric(files, 'a.json');
  const [kilometres, , , speed] = /all vehicles +([\d,].*)/
    .exec(stdout)![1]
    .replaceAll(',', '')
    .split(/ +/)
    .map(Number);
  expect(kilometres).toBeCloseTo(network.allVehicles.vehicleMiles * 1.609344, 0);
  expect(speed).toBeCloseTo(network.allVehicles.speedMph * 1.609344, 1);
  const [litres, consumption] = [fuel.gallons * 3.78541, 235.215 / fuel.milesPerGallon];
  expect(stdout).toContain(`Fuel: ${litres.toFixed(1)} L, ${consumption.toFixed(1)} L/100 km`);
});

test("a study's summary and every kind of its tables are converted", () => {
  const configuration = {
    version: 1,
    format: { files: ['xlsx', 'csv', 'text', 'xml'] },
    keyMeasures: ['network.SpeedAverage'],
  };
  const { stdout, texts } = inMetric(
    { 'a.trf': exampleText('interchange.trf'), 'a.cfg': configuration },
    'a.trf runs=2 --workers 1',
  );
  expect(stdout).toContain('Network SpeedAverage, km/h');
  expect(Object.keys(texts)).toEqual(expect.arrayContaining(['a.stats.xlsx', 'a.stats.csv', 'a.stats.xml']));
});

test('a comparison is converted, with the impact study in its document', () => {
  const { texts } = inMetric({ 'a.json': exampleText('six-legs.json') }, 'compare a.json a.json --runs 2 --workers 1');
  expect(texts['a.compare.docx']).toMatch(/>Q95<(?:[^>]*><)*[^>]*>m</);
});

const FIELD = 'up,down,start,end,speed (km/h),queueMax (m),day\n';

test('metric field data come back as they were given, with their differences and limits converted', async () => {
  const rows = [20, 22, 24].map((speed, day) => `1,2,0,300,${speed},${10 * speed},${day + 1} May`);
  const files = { 'a.json': street({ seconds: 300 }), 'f.csv': FIELD + rows.join('\n') };
  const { stdout, path } = inMetric(files, 'validate a.json f.csv --runs 1 -o a.html');
  const sheets = await readXlsxFile(path('a.xlsx'));
  const firstRow = (name: string) => sheets.find(({ sheet }) => sheet === name)!.data[1].slice(2, 6) as number[];
  const [field, model, difference] = firstRow('Speed');
  expect([field, difference]).toEqual([expect.closeTo(22), expect.closeTo(model - 22)]);
  // A fifth of the queue.
  expect(firstRow('Queue length')[3]).toBeCloseTo(44);
  // A third of the other days' mean difference.
  expect(firstRow('IV. Bias')[3]).toBeCloseTo(2 / 3);
  expect(stdout).toContain(`22.0   ${model.toFixed(1)}  km/h`);
});

test('a calibration gives its changes in km/h', () => {
  const rows = [0, 300, 600, 900].map((start) => `1,2,${start},${start + 300},28,,`);
  const files = { 'a.json': street({ seconds: 1200 }), 'f.csv': FIELD + rows.join('\n') };
  const { stdout } = inMetric(
    files,
    'calibrate a.json f.csv -o b.json --page b.html --runs 2 --budget 120 --fit speed --workers 1',
  );
  expect(stdout).toMatch(/free-flow speed: 48 to \d+ km\/h/);
});

test('a retiming gives its fuel in litres', () => {
  const { stdout, texts } = inMetric(
    { 'a.json': badlyTimedCrossing() },
    'optimize a.json -o b.json --budget 40 --workers 1',
  );
  expect(stdout).toContain('Fuel, L ');
  expect(Object.values(texts).join()).toContain('Fuel (L)');
});
