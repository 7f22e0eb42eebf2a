import { DetectorTotal, type RunDescription } from '@corsim/txd';
import { expect, test } from 'vitest';
import { between } from '../testing/lines.js';
import { smallRun, smallScenario } from '../testing/small-network.js';
import { play } from '../testing/stand-in-run.js';
import { createActuationCsv } from './actuation-csv.js';
import { createCsvReport } from './csv-report.js';

const DETECTOR = { link: 1, kind: 'presence' as const, lanes: [1, 7], position: 1280, length: 40, station: 0 };

function report(extras?: Partial<RunDescription>) {
  const scenario = smallScenario();
  const [run, eachSecond] = smallRun(scenario, extras);
  run.totals().detectors.fill(30, DetectorTotal.count, DetectorTotal.count + 1);
  return play(run, (write) => createCsvReport({ scenario }, write), eachSecond);
}

function column(lines: string[], header: string, name: string) {
  return lines.flatMap((line, i) =>
    line.startsWith(header) && line.includes(`,${name},`) && !lines[i - 1].startsWith(header)
      ? [Number(lines[i + 2].split(',')[line.split(',').indexOf(name)])]
      : [],
  );
}

test('each period adds cumulative tables, with rates over one second less than has elapsed', () => {
  const lines = report();
  expect(column(lines, 'UpNode,DownNode,Travel', 'Trips')).toEqual([12, 24]);
  expect(column(lines, 'UpNode,DownNode,Travel', 'Volume')).toEqual([363.025, 361.506]);
});

test('a further table has the true elapsed time, and no line of it starts as one of the first sixteen does', () => {
  const lines = report({ detectors: [DETECTOR] });
  expect(column(lines, 'Table', 'Volume')).toEqual([900, 450]);
  const further = between(lines, 'Table,', 'CUMULATIVE NETSIM');
  expect(further.map((line) => line.split(',')[0])).toEqual([
    'Table',
    'Table',
    'Fuel',
    'Fuel',
    'Table',
    'Table',
    'Run',
    'Table',
    'Table',
    'Detector',
  ]);
});

test('the rate set is named in one field, as text', () => {
  const lines = report({ rateSet: { name: '=mine, "new"', co2GramsPerGallon: 1 } });
  expect(lines.find((line) => line.startsWith('Fuel,'))).toMatch(/^Fuel, {3}120,street,'=mine {3}new , {7}0.000,/);
});

test('actuations are written with the place of their detector', () => {
  const [run] = smallRun(smallScenario(), { detectors: [{ ...DETECTOR, signal: { node: 2, phase: 4 } }] });
  const lines = play(run, createActuationCsv, (sink) => {
    if (run.time === 5 || run.time === 6) sink.actuation!({ detector: 0, time: run.time - 0.25, on: run.time === 5 });
  });
  expect(lines).toEqual([
    'Seconds,On,Detector,UpNode,DownNode,Lanes,Position,Kind,Station,SignalNode,Phase',
    '4.75,1,1,1,2,1 7,1280,presence,0,2,4',
    '5.75,0,1,1,2,1 7,1280,presence,0,2,4',
    '',
  ]);
});
