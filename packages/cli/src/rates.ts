import { existsSync, readFileSync } from 'node:fs';
import { checkScenario } from '@corsim/trf';
import type { Environment, Scenario } from '@corsim/trf';
import { CommandError, withFile } from './errors.js';
import { fullListing } from './terminal/diagnostics.js';
import { printLines } from './terminal/text.js';

export function isRateSet(choice: string): choice is Environment['rateSet'] {
  return choice === 'corsim' || choice === 'moves';
}

function readJson(path: string): unknown {
  if (!existsSync(path)) throw new CommandError(`--rates takes corsim, moves or a file, and there is no file ${path}.`);
  const text = withFile('read', path, () => readFileSync(path, 'utf8'));
  try {
    // Trimming removes the byte-order mark that Windows editors add.
    return JSON.parse(text.trim());
  } catch (error) {
    throw new CommandError(`${path} is not JSON: ${(error as SyntaxError).message}`);
  }
}

/** What `--rates` asks for. A name changes only the rate set under the case's own rows; a file replaces both. */
export function chooseRates(scenario: Scenario, choice: string): Environment {
  if (isRateSet(choice)) return { ...scenario.environment, rateSet: choice };

  const checked = checkScenario({ ...scenario, environment: readJson(choice) });
  const aboutRates = checked.diagnostics
    .filter(({ severity, path }) => severity === 'error' || path?.startsWith('environment'))
    .map((diagnostic) => ({ ...diagnostic, path: diagnostic.path?.replace(/^environment\.?/, '') }));
  const listing = fullListing(aboutRates, choice);
  if (!checked.scenario) throw new CommandError(listing.join('\n'));
  printLines(process.stderr, listing);
  return checked.scenario.environment;
}
