import { existsSync } from 'node:fs';
import { readRates } from '@corsim/scenario';
import { CommandError } from '../errors.js';
import { readText } from '../files/read-text.js';
import { fullListing } from '../terminal/diagnostics.js';
export function isRateSet(choice) {
  return choice === 'corsim' || choice === 'moves';
}
/** What `--rates` asks for. A name changes only the rate set under the case's own rows; a file replaces both. */
export function chooseRates(scenario, choice) {
  if (isRateSet(choice)) return { ...scenario.environment, rateSet: choice };
  if (!existsSync(choice)) {
    throw new CommandError(`--rates takes corsim, moves or a file, and there is no file ${choice}.`);
  }
  const { environment, diagnostics } = readRates(readText(choice));
  if (!environment) throw new CommandError(fullListing(diagnostics, choice).join('\n'));
  return environment;
}
