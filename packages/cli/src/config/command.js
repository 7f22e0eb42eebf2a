import { Option } from 'commander';
import { PARTS } from './options.js';
const EXAMPLES = `
Examples:
  corsim config main.trf                    write main.cfg from the defaults, or check it if it exists
  corsim config build.trf --copy main.trf   copy main.cfg to build.cfg
  corsim config build.trf --use shared.cfg  make build.cfg refer to shared.cfg
  corsim config main.trf --save-defaults format`;
export function addConfigCommand(program, start) {
  const actions = [
    new Option('--copy <other>', "copy another case's configuration, or a .cfg"),
    new Option('--use <shared>', 'refer to a shared .cfg'),
    new Option('--save-defaults <part>', 'make this part of it your default').choices(PARTS),
    new Option('--load-defaults <part>', 'replace this part of it with your default').choices(PARTS),
    new Option('--schema <file>', 'write the JSON Schema of a .cfg, for an editor'),
  ];
  const config = program
    .command('config')
    .description('write, check, copy or share the configuration of several runs')
    .argument('[CASE]', 'a case, whose configuration is CASE.cfg, or a .cfg itself');
  for (const action of actions) {
    config.addOption(action.conflicts(actions.filter((each) => each !== action).map((each) => each.attributeName())));
  }
  config
    .option('--force', 'let --copy or --use replace a configuration')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action((path, options) => start(async () => (await import('./config.js')).configure(path, options)));
}
