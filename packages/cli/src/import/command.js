import { InvalidArgumentError, Option } from 'commander';
import { drivingOption } from '../driving-option.js';
/** The importer has this list too, but is not loaded for the sake of the help. */
const ROAD_CLASSES = Object.keys({
  ...{ motorway: 0, trunk: 0, primary: 0, secondary: 0, tertiary: 0 },
  ...{ unclassified: 0, residential: 0, living_street: 0, service: 0 },
});
const EXAMPLES = `
The format is told from the content. An account of all that was read, assumed, repaired and left
out is written beside the case, as CASE.import.txt.

Examples:
  corsim import utdf.csv                             write utdf.json
  corsim import am.csv pm.csv --output day.json      a period for each file
  corsim import main.tno --output main.trf
  corsim import town.osm.pbf --box -111.95,33.41,-111.92,33.43 --least-class tertiary
  corsim import main.json --counts oak.xlsx elm.xlsx --span pm --output pm.json`;
function parseBox(text) {
  // PowerShell turns the commas into spaces.
  const sides = text.trim().split(/ *, *| +/);
  const [west, south, east, north] = sides.map((side) => (side === '' ? NaN : Number(side)));
  const isOnEarth = west >= -180 && east <= 180 && south >= -90 && north <= 90;
  if (sides.length === 4 && isOnEarth && west < east && south < north) return { west, south, east, north };
  throw new InvalidArgumentError('Give west, south, east and north in degrees, as in "-111.95,33.41,-111.92,33.43".');
}
export function addImportCommand(program, start) {
  program
    .command('import')
    .description('make a case of a Synchro model, a TRAFED file or a map, or add counts to one')
    .argument('<FILE...>', "Synchro's UTDF, a .tno, or OpenStreetMap as XML or PBF; with counts, also a case")
    .option('-o, --output <file>', 'the case to write, as .json or .trf; by default the first FILE with .json')
    .option('--force', 'replace the output if it exists')
    .option('--renumber', "give the nodes numbers that CORSIM's files can hold, and list them in a .nodes.csv")
    .addOption(drivingOption())
    .option('--peak-hour-factor', 'Synchro: give each hour a peak quarter, by its PHF')
    .option('--box <W,S,E,N>', 'map: keep what lies within these degrees', parseBox)
    .addOption(
      new Option('--least-class <class>', 'map: the least class of road to keep (default: residential)').choices(
        ROAD_CLASSES,
      ),
    )
    .option('--counts <files...>', 'turning counts, as CSV or .xlsx, to be the demand')
    .option('--sites <file>', 'counts: a sheet of site and node, for sites that match no node')
    .option('--span <times>', 'counts: such as 16:30-18:00, or am, midday or pm (default: the peak hour)')
    .option('--days <days>', 'counts: dates, ranges or days of the week to take the mean of (default: the busiest)')
    .option('--balance', 'counts: adjust them until neighbouring junctions agree')
    .option('--day-first', 'counts: read 03/04/2025 as 3 April')
    .option('--json', 'print the result, with the whole account, as JSON')
    .addHelpText('after', EXAMPLES)
    .action((paths, options) => start(async () => (await import('./import.js')).importCase(paths, options)));
}
