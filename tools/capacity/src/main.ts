import { Command } from 'commander';
import { printHeading, printRow } from '../../overload/src/table.js';
import { type Check, meansOf, type Target } from './check.js';
import { CHECKS, FITTED_CHECKS, SHOWN_CHECKS } from './checks.js';

const program = new Command('npm run capacity --')
  .description(
    'Holds both ways of driving against the Highway Capacity Manual. Exits 1 if hcm misses one of its figures.',
  )
  .argument('[words]', 'only the rows whose names have these', '')
  .option('--plots', 'draw the figures of the manual instead')
  .parse();

function figure(value: number, { unit }: Target): string {
  const digits = unit === '×' ? 2 : ['s', 'mph', '%'].includes(unit) ? 1 : 0;
  return value
    .toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })
    .replace('-', '−');
}

/** Prints one row, with a miss in bold, and says whether `hcm` has none that is required. */
function printGroup(checks: Check[]): boolean {
  const targets = checks.flatMap((check) => check.targets);
  const [hcm, corsim] = (['hcm', 'corsim'] as const).map((driving) =>
    checks.flatMap((check) => meansOf(check, driving)),
  );
  const misses = (value: number, place: number): boolean =>
    Math.abs(value - targets[place].manual) > targets[place].tolerance;
  const cell = (values: number[]): string =>
    values
      .map((value, place) =>
        misses(value, place) ? `**${figure(value, targets[place])}**` : figure(value, targets[place]),
      )
      .join('; ');
  const isOneUnit = targets.every(({ unit }) => unit === targets[0].unit);
  const names = targets.map(({ name, unit }, place) => {
    const short = place > 0 ? name.replace(/^against |^queue at on-ramp 3 in quarter (?=[2-5])/, '') : name;
    return isOneUnit || unit === targets[place - 1]?.unit ? short.replace(' veh/h', '') : `${short} (${unit})`;
  });
  const heading = `${checks[0].group}${isOneUnit && targets[0].unit !== '×' ? ` (${targets[0].unit})` : ''}: ${names.join('; ')}`;
  const basis = FITTED_CHECKS.includes(checks[0]) ? 'Fitted' : 'Checked';
  printRow(heading, cell(targets.map(({ manual }) => manual)), cell(hcm), cell(corsim), basis);
  return !hcm.some(misses) || !CHECKS.includes(checks[0]);
}

if (program.opts<{ plots?: boolean }>().plots) await (await import('./plots.js')).drawPlots();
else {
  const words = (program.args[0] ?? '').toLowerCase();
  const groups = [...new Set(SHOWN_CHECKS.map(({ group }) => group))].filter((group) =>
    group.toLowerCase().includes(words),
  );
  if (groups.length === 0) program.error(`No row has "${words}" in its name.`);
  printHeading('Figure', 'The manual', '`hcm`', '`corsim`', 'Basis');
  const passes = groups.map((group) => printGroup(SHOWN_CHECKS.filter((check) => check.group === group)));
  if (passes.includes(false)) process.exitCode = 1;
}
