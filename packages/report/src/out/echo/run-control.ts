import type { Scenario } from '@corsim/scenario';
import { noticesOf } from '@corsim/scenario/internal';
import { format, plainText, type Cell } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { centred } from '../../text/table.js';
import { IDENTITY } from '../front-pages.js';

const DATE = format('DATE = %2d/%2d/%4d');
const SETTING = format('%27d     %s');
const DURATION = format('DURATION (SEC) OF TIME PERIOD NO. %2d');
const INTERMEDIATE = format(
  'TIME INTERMEDIATE OUTPUT WILL BEGIN AT INTERVALS OF %4d SECS. FOR %4d SECS. FOR MICROSCOPIC MODELS',
);

function printTitlePage(out: Printer, { about }: Scenario): void {
  const { title, date, user, agency } = about;
  out.print('', ...IDENTITY, '', '1', '0', ...title.map((line) => centred(plainText(line)).trimEnd()), '', '');
  out.print(
    ' '.repeat(51) + DATE(date?.month ?? 0, date?.day ?? 0, date?.year ?? 0),
    `0${' '.repeat(50)}USER = ${plainText(user).padEnd(36)}`,
    `0${' '.repeat(48)}AGENCY = ${plainText(agency).padEnd(24)}`,
    '',
    ...noticesOf({ about }).map((text) => ` NOTICE: ${plainText(text)}`),
  );
}

export function printRunControl(out: Printer, scenario: Scenario): void {
  const { about, run, periods, freeways, environment } = scenario;
  const { reports, seeds, warmUp } = run;
  const setting = (value: Cell, meaning: string): void => out.print(SETTING(value, meaning));

  printTitlePage(out, scenario);
  out.print(`${' '.repeat(56)}RUN CONTROL DATA`, '', '');
  out.print(`${' '.repeat(22)}VALUE${' '.repeat(25)}RUN PARAMETERS AND OPTIONS`, '');
  out.print('0' + SETTING(about.runId, 'RUN IDENTIFICATION NUMBER').slice(1));
  const runType = { simulate: 1, assign: 2, assignAndSimulate: 3 }[run.task];
  setting(run.checkOnly ? -runType : runType, 'RUN TYPE CODE = ( 1, 2, 3) TO RUN (SIMULATION, ASSIGNMENT, BOTH)');
  setting('', '                (-1,-2,-3) TO CHECK (SIMULATION, ASSIGNMENT, BOTH) ONLY');
  out.print('');
  setting(
    Number(freeways.surveillance.some(({ timing, algorithms }) => timing === 'offline' && algorithms.length > 0)),
    'FRESIM OFFLINE INCIDENT DETECTION CODE = (0, 1) IF OFFLINE INCIDENT DETECTION',
  );
  setting('', '(IS NOT, IS) BEING PERFORMED');
  for (const model of ['FRESIM', 'NETSIM']) {
    setting('', `${model} ENVIRONMENTAL OPTIONS`);
    setting('', '-'.repeat(28));
    setting(Number(reports.rateTables), `FUEL/EMISSION RATE TABLES ARE ${reports.rateTables ? '' : 'NOT '}PRINTED`);
    setting(0, `${'SIMULATION:  PERFORMED'.padEnd(52)}ENVIRONMENTAL MEASURES:  CALCULATED`);
    const tables = environment.rates.length > 0 ? 'MODIFIED BY THE INPUT' : 'EMBEDDED';
    setting('', `RATE TABLES: ${tables.padEnd(39)}TRAJECTORY FILE:         NOT WRITTEN`);
  }
  setting(
    { constant: 0, normal: 1, erlang: 2 }[run.entryHeadways.distribution],
    'CODE   = (0,1,2) FOR UNIFORM DISTRIBUTION, NORMAL DISTRIBUTION, ERLANG DISTRIBUTION',
  );
  if (run.entryHeadways.distribution === 'erlang') setting(run.entryHeadways.erlangShape, 'ERLANG SHAPE PARAMETER');
  setting(
    { untilEquilibrium: 0, full: 1, none: 2 }[warmUp.mode],
    `INITIALIZATION CODE (0,1) = (DO NOT, DO) FORCE FULL INITIALIZATION PERIOD${warmUp.mode === 'none' ? '; 2 = SKIP IT' : ''}`,
  );
  setting(0, 'INPUT  UNITS CODE = (0,1) IF INPUT IS IN (ENGLISH, METRIC) UNITS');
  setting(0, 'OUTPUT UNITS CODE = (0,1,2,3) IF OUTPUT IS IN (SAME AS INPUT, ENGLISH, METRIC, BOTH) UNITS');
  setting(Number(run.startClock.replace(':', '')), 'CLOCK TIME AT START OF SIMULATION (HHMM)');
  if (run.syncClock)
    setting(Number(run.syncClock.replace(':', '')), 'SYNC REFERENCE TIME OF COORDINATED SIGNALS (HHMM)');
  setting(
    run.signalTransitionCycles,
    'SIGNAL TRANSITION CODE = (0,1,2,3) IF(NO, IMMEDIATE, 2-CYCLE, 3-CYCLE) TRANSITION WAS REQUESTED',
  );
  setting(seeds.traffic, 'RANDOM NUMBER SEED');
  setting(seeds.vehicle, 'RANDOM NUMBER SEED TO GENERATE TRAFFIC STREAM FOR NETSIM OR LEVEL I SIMULATION');
  setting(seeds.headway, 'RANDOM NUMBER SEED TO GENERATE EMISSION HEADWAYS FOR NETSIM SIMULATION');
  periods.forEach(({ seconds }, period) => setting(seconds, DURATION(period + 1)));
  setting(run.intervalSeconds, 'LENGTH OF A TIME INTERVAL, SECONDS');
  setting(
    String(Number((10 / run.freewayStepsPerSecond).toFixed(2))),
    'FRESIM TIME STEP DURATION IN TENTHS-OF-A-SECOND',
  );
  setting(Math.ceil(warmUp.maxSeconds / run.intervalSeconds), 'MAXIMUM INITIALIZATION TIME, NUMBER OF TIME INTERVALS');
  setting(reports.everyIntervals, 'NUMBER OF TIME INTERVALS BETWEEN SUCCESSIVE STANDARD OUTPUTS');
  if (reports.intermediate.length === 0) setting(0, INTERMEDIATE(0, 0));
  for (const window of reports.intermediate) {
    setting(window.startSeconds, INTERMEDIATE(window.spacingSeconds, window.durationSeconds));
  }
  setting(
    Number(reports.movements),
    'NETSIM MOVEMENT-SPECIFIC OUTPUT CODE = (0,1) (IF NOT, IF) REQUESTED FOR NETSIM SUBNETWORK',
  );
}
