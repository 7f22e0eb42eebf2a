import type { BySpeed, Environment, Performance } from '@corsim/scenario';
import { format } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { centred, column, printTable, type Column } from '../../text/table.js';

const SPEEDS = Array.from({ length: 12 }, (_, step) => 10 * step);
const BY_DRIVER = format(`              %-14s${'%7d '.repeat(10)}`);
const BY_SPEED = format(`%10d       ${'%8.2f'.repeat(SPEEDS.length)}`);

export function printFreeFlowPercents(out: Printer, percents: readonly number[]): void {
  out.print('', '', `${' '.repeat(46)}FREE FLOW SPEED PERCENTAGES`, ' '.repeat(46) + '-'.repeat(27), '');
  out.print(
    BY_DRIVER('DRIVER TYPE:', ...percents.map((_, i) => i + 1)).trimEnd(),
    BY_DRIVER('', ...percents.map(() => '---')).trimEnd(),
    BY_DRIVER('PERCENTAGE:', ...percents).trimEnd(),
    '',
  );
}

function printBySpeed(out: Printer, indent: number, title: string, rows: readonly BySpeed[]): void {
  out.print('', '', ' '.repeat(indent) + title, ' '.repeat(indent) + '-'.repeat(title.length), '');
  out.print(
    '      PERFORMANCE' + SPEEDS.map((speed) => String(speed).padStart(8)).join(''),
    '      INDEX      ' + '  FT/SEC'.repeat(SPEEDS.length),
    '      -----      ' + '  ------'.repeat(SPEEDS.length),
    ...rows.map((row, i) => BY_SPEED(i + 1, ...row)),
  );
}

export function printPerformance(out: Printer, performance: Performance): void {
  printBySpeed(out, 46, 'MAXIMUM ACCELERATION TABLE', performance.maxAcceleration);
  printBySpeed(
    out,
    39,
    'GRADE CORRECTION FACTORS FOR ACCELERATION (USED BY FRESIM ONLY)',
    performance.gradeAcceleration,
  );
  printBySpeed(out, 37, 'GRADE CORRECTION FACTORS FOR FUEL CONSUMPTION (USED BY FRESIM ONLY)', performance.gradeFuel);
}

export function printRates(out: Printer, { rateSet, rates }: Environment): void {
  out.print(
    '',
    '',
    centred(
      `THE BUILT-IN FUEL AND EMISSION RATES ARE THE SET "${rateSet}". ONLY ROWS THAT THE INPUT REPLACES ARE LISTED.`,
    ),
  );
  printTable(out, 'FUEL (GALLONS/SEC) AND EMISSION (GRAMS/SEC) RATES FROM THE INPUT', rates, [
    column('TABLE', (row) => row.quantity.toUpperCase()),
    column('PERF.|INDEX', (row) => row.performanceIndex),
    column('ACCEL.', (row) => row.acceleration),
    ...SPEEDS.map((speed, i): Column<{ rates: BySpeed }> => column(`${speed}|FT/SEC`, (row) => row.rates[i], 5)),
  ]);
}
