import { Option } from 'commander';
import { FORMATS, TABLES } from './options.js';
const EXAMPLES = `
Examples:
  corsim export main.ts0 --format parquet  write main.vehicles.parquet
  corsim export main.ts0 --table signals   write main.signals.csv
  corsim export main.tid -o measures.csv   every measure, by interval and link`;
export function addExportCommand(program, start) {
  const format = new Option('--format <format>', 'by default as the output is named, or else csv');
  const table = new Option('--table <table>', 'by default vehicles for a .ts0; a .tid has only links');
  program
    .command('export')
    .description('turn a .ts0 or .tid into CSV or Parquet')
    .argument('<FILE>', "a .ts0, which brings its .ts1 and later files, or a .tid; this program's or CORSIM's")
    .addOption(format.choices(FORMATS))
    .addOption(table.choices(TABLES))
    .option('-o, --output <file>', 'by default CASE.TABLE.csv or .parquet, beside FILE')
    .option('--partial', 'if FILE is cut off or corrupt, export what comes before the fault')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action((path, options) => start(async () => (await import('./export.js')).exportFile(path, options)));
}
