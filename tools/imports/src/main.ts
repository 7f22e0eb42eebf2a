import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { Account } from '../../../packages/import/src/account.js';
import { importUtdf } from '../../../packages/import/src/utdf/index.js';
import { parseUtdf } from '../../../packages/import/src/utdf/parse.js';
import { percent, printHeading, printRow } from '../../overload/src/table.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { countedMovements } from './counted.js';
import { type Carried, isUnderCapacity, type Survey, survey } from './survey.js';

const MODELS = referencePath('imports/utdf/');
const GOOD_GEH = 5;
const LEAST_SHARE = 0.9;

const program = new Command('npm run imports --')
  .description(
    'Runs each real Synchro model for an hour, and then for one without demand. Exits 1 if one is refused or strands a vehicle, or if under 90% of the movements that are under capacity carry their counts.',
  )
  .argument('[pattern]', 'only the files whose names match this', '')
  .option('--no-invariants', 'do not check the invariants at each step, which is several times quicker')
  .option('--misses', 'also list the movements that miss their counts, and what holds the standstills')
  .parse();
const options = program.opts<{ invariants: boolean; misses?: boolean }>();
if (!hasReference) program.error(`This needs the files in ${MODELS}.`);

const shareOf = (movements: Carried[]): number =>
  movements.filter(({ geh }) => geh < GOOD_GEH).length / movements.length;
const cellsOf = (movements: Carried[]): string[] => [
  String(movements.length),
  movements.length > 0 ? percent(shareOf(movements)) : '',
];

function printMisses({ movements, standstills }: Survey): void {
  for (const { node, column, upNode, count, flow, geh, volumeToCapacity } of movements) {
    const ratio = volumeToCapacity?.toFixed(2) ?? 'unknown';
    if (geh >= GOOD_GEH)
      console.log(`  ${column} of (${upNode},${node}): ${flow} of ${Math.round(count)}, v/c ${ratio}`);
  }
  for (const each of new Set(standstills.map(({ cause, name }) => `${name}: ${cause}`)))
    console.log(`  held on ${each}`);
}

const names = readdirSync(MODELS, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.csv') && new RegExp(program.args[0] ?? '').test(name))
  .sort();
const all: Carried[] = [];
printHeading(
  'Model',
  'Movements',
  'GEH < 5',
  'Under capacity',
  'GEH < 5',
  'Standstills',
  'Longest, s',
  'Remaining',
  'Stranded',
);
for (const name of names) {
  const source = { name, content: readFileSync(MODELS + name) };
  const { scenario, notes, diagnostics } = await importUtdf([source]);
  if (!scenario) {
    printRow(name, (notes.find(({ kind }) => kind === 'error') ?? diagnostics[0]).message);
    process.exitCode = 1;
    continue;
  }
  const result = survey(scenario, countedMovements(parseUtdf(source, new Account())), options.invariants);
  const { movements, standstills, remaining, stranded } = result;
  printRow(
    name,
    ...cellsOf(movements),
    ...cellsOf(movements.filter(isUnderCapacity)),
    standstills.length,
    result.longestStandstill,
    remaining,
    stranded,
  );
  if (options.misses) printMisses(result);
  if (stranded > 0) process.exitCode = 1;
  all.push(...movements);
}
printRow('All', ...cellsOf(all), ...cellsOf(all.filter(isUnderCapacity)), '', '', '', '');
if (shareOf(all.filter(isUnderCapacity)) < LEAST_SHARE) process.exitCode = 1;
