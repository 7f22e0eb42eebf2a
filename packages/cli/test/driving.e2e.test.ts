import { expect, test } from 'vitest';
import { desk } from './command.js';

const link = (upNode: number, downNode: number) => ({ upNode, downNode });
const road = (more = {}) => ({
  streets: {
    links: [
      { ...link(8001, 1), receivers: { through: 2 } },
      { ...link(1, 2), length: 1500, receivers: { through: 8002 }, ...more },
    ],
  },
  periods: [{ seconds: 300, entries: [{ ...link(8001, 1), vehiclesPerHour: 600 }] }],
});
const HCM = ['--driving', 'hcm'];

test('a run and its files name the way of driving, and echo what is given', () => {
  const { corsim, json, read } = desk({
    'a.json': road({ saturationFlows: { through: 1750 } }),
    'a.cfg': { version: 1, format: { files: ['csv'] } },
  });
  expect(json('a.json').driving).toBe('corsim');
  expect(corsim('a.json', 'out', 'csv', ...HCM).stdout).toContain('Driving: hcm.');
  expect(read('a.out')).toMatch(/DRIVING +: HCM[^]*GIVEN SATURATION FLOWS[^]*THROUGH +1750/);
  expect(read('a.csv')).toMatch(/^Run, *300,hcm,/m);
  expect(json('a.json', 'runs=2', '--workers', '1', ...HCM).driving).toBe('hcm');
  expect(read('a.stats.runs.csv')).toContain('Finished,hcm');
  expect(corsim('a.json', '--driving', 'fast').status).toBe(2);
});

test('pages name it, and a comparison warns of a difference', () => {
  const { corsim, read } = desk({ 'a.json': road() });
  const few = ['--runs', '2', '--workers', '1'];
  corsim('report', 'a.json', ...few, ...HCM);
  expect(read('a.report.html')).toContain('Driving: hcm');
  corsim('convert', 'a.json', 'b.json', ...HCM);
  const warning = 'b.json has hcm driving and a.json has corsim';
  expect(corsim('compare', 'a.json', 'b.json', ...few).stdout).toContain(warning);
  expect(read('a.compare.html')).toContain(warning);
});

test.each(['json', 'trf'])('a .%s is calibrated with it, and its result is to be run with it', (ending) => {
  const { corsim, read } = desk({
    'a.json': road(),
    'f.csv': 'upNode,downNode,startSeconds,endSeconds,speed\n1,2,0,300,25\n',
  });
  if (ending === 'trf') corsim('convert', 'a.json');
  const options = ['--fit', 'speed', '--runs', '2', '--budget', '60', '--workers', '1', '--page', 'p.html', ...HCM];
  const { stdout } = corsim('calibrate', `a.${ending}`, 'f.csv', '-o', `b.${ending}`, ...options);
  expect(stdout).toContain(`Run b.${ending} with --driving hcm`);
  expect(read('p.html')).toContain('Driving: hcm');
  expect(read(`b.${ending}`)).not.toBe(read(`a.${ending}`));
});
