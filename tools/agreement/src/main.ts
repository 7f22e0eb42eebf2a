import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { CASES, scoreCase } from './agreement.js';

function count(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

const program = new Command('npm run agreement --')
  .description("Scores the mean of five runs against CORSIM's own result. Exits 1 if a case misses the goal.")
  .addArgument(new Argument('[cases...]', 'all of them unless named').choices(Object.keys(CASES)))
  .addOption(new Option('--goal <goal>', 'how close is close enough').choices(['first', 'close']).default('close'))
  .option('--worst <count>', 'list the links that agree least', count, 0)
  .parse();

if (!hasReference) program.error(`This needs the real CORSIM cases in ${referencePath('cases')}.`);

const { goal, worst } = program.opts<{ goal: string; worst: number }>();
for (const name of program.args.length > 0 ? program.args : Object.keys(CASES)) {
  const { met, report } = scoreCase(name, goal, worst);
  console.log(`${name}\n${report}`);
  if (!met) process.exitCode = 1;
}
