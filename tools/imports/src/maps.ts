import { readdirSync, readFileSync } from 'node:fs';
import { importFiles } from '@corsim/import';
import { Command } from 'commander';
import { printHeading, printRow } from '../../overload/src/table.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { survey } from './survey.js';

const MAPS = referencePath('imports/osm/');

const program = new Command('npm run maps --')
  .description(
    'Runs each real map extract for an hour with the invariants, and then until it is empty. Exits 1 if one is refused, or if a vehicle stands for five minutes or is left an hour later.',
  )
  .argument('[pattern]', 'only the files whose names match this', '')
  .parse();
if (!hasReference) program.error(`This needs the files in ${MAPS}.`);

const names = readdirSync(MAPS, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(osm|pbf)$/.test(name) && new RegExp(program.args[0] ?? '').test(name))
  .sort();
printHeading('Map', 'Links', 'Signals', 'Roundabouts', 'Entering, veh/h', 'Standstills', 'Left an hour later');
for (const name of names) {
  const { scenario, diagnostics } = await importFiles([{ name, content: readFileSync(MAPS + name) }]);
  if (!scenario) {
    printRow(name, diagnostics[0].message);
    process.exitCode = 1;
    continue;
  }
  const [{ controls, entries }] = scenario.periods;
  const { standstills, remaining } = survey(scenario, [], true);
  printRow(
    name,
    scenario.streets.links.length + scenario.freeways.links.length,
    ...['actuated', 'roundabout'].map((kind) => controls.filter((control) => control.kind === kind).length),
    entries.reduce((total, { vehiclesPerHour }) => total + vehiclesPerHour, 0),
    standstills.length,
    remaining,
  );
  if (standstills.length + remaining > 0) process.exitCode = 1;
}
