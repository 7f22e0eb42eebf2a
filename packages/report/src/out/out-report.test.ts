import type { Scenario } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { BusRouteTotal, DetectorTotal, LinkTotal, MeterTotal, PhaseTotal, type RunDescription } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { between, rowsOf } from '../testing/lines.js';
import { FIRST_PAGE, FREEWAY, STREET, smallRun, smallScenario } from '../testing/small-network.js';
import { play, type StandInRun } from '../testing/stand-in-run.js';
import { createOutReport, writeInputReport, type InputReportOptions } from './out-report.js';

function report(
  change?: (scenario: Scenario) => void,
  extras?: Partial<RunDescription>,
  prepare?: (run: StandInRun) => void,
) {
  const scenario = smallScenario(change);
  const [run, eachSecond] = smallRun(scenario, extras);
  prepare?.(run);
  return play(run, (write) => createOutReport({ ...FIRST_PAGE, scenario }, write), eachSecond);
}

function inputReport(options: Partial<InputReportOptions>) {
  let text = '';
  writeInputReport({ ...FIRST_PAGE, ...options }, (chunk) => (text += chunk));
  return text.split('\r\n');
}

const holding = (lines: string[], text: string) =>
  lines.filter((line) => line.includes(text)).map((line) => line.trim());
const cells = (line: string) => line.slice(12).trim().split(/ +/);

test('the first page names the run and says whose program this is not', () => {
  const page = between(report(), 'INPUT FILE NAME', 'RUN CONTROL').join('\n');
  expect(page).toMatch(/^INPUT FILE NAME: small.json\nRUN DATE {7}: 03\/09\/31\n/);
  expect(page).toMatch(/INDEPENDENT IMPLEMENTATION[^]*NOT A PRODUCT OF THE FEDERAL HIGHWAY[^]*VERSION 1.2.3/);
});

describe('when tables are printed', () => {
  test('each period ends with cumulative tables, on a clock that passes midnight', () => {
    expect(holding(report(), 'CUMULATIVE FRESIM STATISTICS').map((line) => line.slice(-8))).toEqual([
      ' 0  0  0',
      ' 0  2  0',
    ]);
  });

  test('a later period also has tables of its own', () => {
    const lines = report();
    const row = (title: string) => cells(between(lines, title, 'SUBNETWORK=').at(-1)!);
    expect(row('CUMULATIVE NETSIM STATISTICS AT TIME  0: 2: 0').slice(0, 5)).toEqual([
      '6.00',
      '24',
      '12.0',
      '15.0',
      '27.0',
    ]);
    expect(row('TIME PERIOD 2 SPECIFIC NETSIM').slice(0, 5)).toEqual(['3.00', '12', '6.0', '12.0', '18.0']);
    expect(holding(lines, 'SPECIFIC FRESIM')).toHaveLength(1);
  });

  test('reports every so many intervals come between those of the periods, and never double them', () => {
    const times = (everyIntervals: number) =>
      new Set(
        holding(
          report(({ run }) => (run.reports.everyIntervals = everyIntervals)),
          'ELAPSED TIME IS',
        ).map((line) => line.replace(/ +/g, ' ')),
      );
    expect([...times(3)]).toEqual([
      'ELAPSED TIME IS 0: 2: 0 ( 120 SECONDS), TIME PERIOD 1 ELAPSED TIME IS 120 SECONDS',
      'ELAPSED TIME IS 0: 3: 0 ( 180 SECONDS), TIME PERIOD 2 ELAPSED TIME IS 60 SECONDS',
      'ELAPSED TIME IS 0: 4: 0 ( 240 SECONDS), TIME PERIOD 2 ELAPSED TIME IS 120 SECONDS',
    ]);
    expect(
      holding(
        report(({ run }) => (run.reports.everyIntervals = 1)),
        'SCRIPT PROCESSING',
      ),
    ).toHaveLength(4);
  });

  test('intermediate reports keep to their window', () => {
    const lines = report(({ run }) =>
      run.reports.intermediate.push({ startSeconds: 30, durationSeconds: 50, spacingSeconds: 20 }),
    );
    const titles = holding(lines, 'INTERMEDIATE NETSIM');
    expect(titles.map((title) => /\((\d+) SECONDS/.exec(title)![1])).toEqual(['30', '50', '70']);
    expect(rowsOf(lines, titles[2])[0].slice(-6)).toEqual(['7', '0', '15.0', '0', '0', '20.0']);
  });

  test('movement tables are printed on request, for the movements in use', () => {
    expect(holding(report(), 'MOVEMENT-SPECIFIC STREET')).toEqual([]);
    const lines = report(({ run }) => (run.reports.movements = true));
    const rows = rowsOf(lines, 'TIME PERIOD 2 SPECIFIC MOVEMENT-SPECIFIC STREET STATISTICS');
    expect(rows.map((row) => row.slice(0, 5))).toEqual([['(   1,   2)', 'THROUGH', '3.00', '12', '360']]);
  });

  test('the echo can be suppressed without losing the results', () => {
    const lines = report(({ run }) => (run.reports.echoNetwork = false));
    expect([...holding(lines, 'RUN CONTROL'), ...holding(lines, 'NETSIM LINKS')]).toEqual([]);
    expect(holding(lines, 'SCRIPT PROCESSING')).toHaveLength(2);
  });

  test('features that the network lacks have no table', () => {
    expect(
      report().filter((line) => /DETECTOR|METER ST|BUS ROUTE|SECTION|INCIDENTS|PARKING|CALIBRATION/.test(line)),
    ).toEqual([]);
  });
});

test('facilities report their measures', () => {
  const extras: Partial<RunDescription> = {
    detectors: [{ link: 3, kind: 'coupledLoops', lanes: [2], position: 900, length: 6, station: 4 }],
    phases: [{ node: 2, phase: 6 }],
    meters: [{ node: 11, link: 3 }],
    busRoutes: [{ id: 42 }],
    sections: [{ id: 9, links: [1] }],
  };
  const lines = report(undefined, extras, (run) => {
    const totals = run.totals();
    totals.detectors[DetectorTotal.count] = 40;
    totals.detectors[DetectorTotal.onSeconds] = 12;
    totals.detectors[DetectorTotal.speeds] = 40 * 88;
    totals.phases[PhaseTotal.greens] = 2;
    totals.phases[PhaseTotal.greenSeconds] = 48;
    totals.phases[PhaseTotal.maxOuts] = 1;
    totals.meters[MeterTotal.greens] = totals.meters[MeterTotal.vehicles] = 15;
    totals.meters[MeterTotal.activeSeconds] = 60;
    totals.busRoutes[BusRouteTotal.trips] = 2;
    totals.busRoutes[BusRouteTotal.seconds] = 180;
    totals.links[LinkTotal.nowWaiting] = 70;
  });
  const row = (title: string) => rowsOf(lines, `CUMULATIVE ${title}`)[0].join('|');
  expect(row('FREEWAY DETECTOR STATISTICS')).toBe('1|(  10,  11)|2|900|COUPLED LOOPS|4|40|1200|12.0|10.0|60.0|3.0');
  expect(row('ACTUATED PHASE STATISTICS')).toBe('2|6|2|24.0|40.0|0|1|0|0|0');
  expect(row('RAMP METER STATISTICS')).toBe('11|(  10,  11)|1.0|15|15|900|0|0|4.0|0.0');
  expect(row('BUS ROUTE STATISTICS')).toBe('42|2|3.0|90.0|0|0.0');
  expect(row('SECTION STATISTICS')).toBe('9|3.00|12|3.0|9.0|45.0|0.0|0.00|0.0|20.0');
  expect(row('STATISTICS OF CONGESTED ENTRIES')).toBe('(8001,   1)|0|0|70|0.0');
});

test('surveillance reports the time to detect, missed incidents and false alarms', () => {
  const incident = {
    ...FREEWAY,
    blockedLanes: [1],
    rubberneckLanes: [],
    rubberneckPercent: 0,
    position: 90,
    length: 40,
    signDistance: 500,
  };
  const lines = report(
    ({ freeways }) =>
      freeways.incidents.push(...[30, 200].map((startSeconds) => ({ ...incident, startSeconds, durationSeconds: 60 }))),
    {},
    (run) => {
      const alarm = { upStation: 1, downStation: 2, startSeconds: 150, endSeconds: 180 };
      const incidents = [{ incident: 0, secondsToDetect: 45 }, { incident: 1 }];
      const detection = [{ algorithm: 'payne8', alarms: [alarm], incidents, falseAlarms: 1, decisions: 8 }];
      run.surveillance = () => [{ timing: 'online', detection, points: [], sections: [] }];
    },
  );
  expect(rowsOf(lines, 'ON-LINE INCIDENT DETECTION')).toEqual([['PAYNE 8', '2', '1', '8', '1', '1', '12.50']]);
  expect(rowsOf(lines, 'ON-LINE TIME TO DETECT').map((row) => row.slice(3))).toEqual([
    ['30', '45'],
    ['200', 'MISSED'],
  ]);
  expect(rowsOf(lines, 'ON-LINE INCIDENT ALARMS')[0].at(-1)).toBe('FALSE ALARM');
});

describe('the echo', () => {
  const echo = (change: (scenario: Scenario) => void) => inputReport({ scenario: smallScenario(change) });

  test('shows a later period only if it changes something', () => {
    const lines = echo(({ periods }) => periods[1].entries.push({ ...periods[0].entries[1], vehiclesPerHour: 2345 }));
    expect(holding(lines, 'TIME PERIOD  ')).toEqual([
      'TIME PERIOD   1 - NETSIM DATA',
      'TIME PERIOD   1 - FRESIM DATA',
      'TIME PERIOD   2 - FRESIM DATA',
    ]);
    expect(between(lines, 'TIME PERIOD   2', 'THERE WERE').at(-1)).toMatch(/^ +\(8010, +10\) +2345 /);
  });

  test("gives a pretimed signal's intervals in seconds, percent and codes", () => {
    const intervals = [
      { seconds: 45, displays: ['green' as const] },
      { seconds: 3, displays: ['amber' as const] },
      { seconds: 12, displays: ['red' as const] },
    ];
    const lines = echo(({ periods }) => {
      periods[0].controls = [{ kind: 'pretimed', node: 2, approaches: [1], offset: 7, intervals, external: false }];
    });
    const [title, , , ...rows] = between(lines, 'NODE    2 IS UNDER', 'INTERPRETATION');
    expect(title).toContain('OFFSET =   7 SEC   CYCLE LENGTH =  60 SEC');
    expect(rows.map((row) => row.trim().replace(/ +/g, ' '))).toEqual(['1 45 75 1', '2 3 5 0', '3 12 20 2']);
  });

  test('lists changed calibration, and takes away its star', () => {
    const lines = echo(({ streets }) => (streets.behaviour.laneChanging.cooperativePercent = 80));
    expect(rowsOf(lines, 'STREET CALIBRATION THAT DIFFERS FROM THE DEFAULTS')).toEqual([
      ['LANE CHANGING COOPERATIVE PERCENT', '80'],
    ]);
    expect(holding(lines, 'WHO COOPERATE')[0]).toMatch(/ 80 +%$/);
  });

  test('gives parking as distances from the stop line', () => {
    const parking = { ...STREET, right: { setback: 50, length: 200 }, maneuversPerHour: 12, meanManeuverSeconds: 4.5 };
    expect(
      rowsOf(
        echo(({ periods }) => periods[0].parking.push(parking)),
        'PARKING',
      ),
    ).toEqual([['(   1,   2)', '50-250', '-', '12', '4.5']]);
  });

  test("keeps a user's text on its line", () => {
    const lines = echo(({ streets }) => (streets.links[1].name = 'Rue\r\n1 Été %4d'));
    expect(holding(lines, 'Rue')[0]).toMatch(/^\( {3}1, {3}2\).*Rue {2}1 Été %4d$/);
  });
});

describe('an input that is not simulated', () => {
  test('a refused one has its listing and errors, and no closing line', () => {
    const card = '   1   2 abc'.padEnd(78) + '11';
    const lines = inputReport(readScenario(`a comment\n${card}\n`));
    expect(lines).toContain(`     1 :${card}`);
    expect(holding(lines, '***** FATAL ERROR - ').join()).toMatch(/line 2, column 9/);
    expect(holding(lines, 'LAST CASE PROCESSED')).toEqual([]);
  });

  test('a checked one counts its warnings and has no results', () => {
    const diagnostics = [
      { severity: 'warning' as const, code: 259, message: 'Too many.', remedy: 'Use fewer.', path: 'periods[0]' },
    ];
    const lines = inputReport({ scenario: smallScenario(), diagnostics });
    expect(lines.slice(-6)).toEqual([
      '*****   WARNING   -  259 - Too many.  Use fewer.  (periods[0])',
      ' ',
      ' **** THERE WERE   1 WARNING MESSAGES IN DATA.',
      '0***** THERE WERE   1 WARNING MESSAGES.',
      '0LAST CASE PROCESSED',
      '',
    ]);
  });
});
