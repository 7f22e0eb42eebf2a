import { pathToFileURL } from 'node:url';
import { buildAll, buildCommand, buildViewer, COMMAND } from './prepare.js';

/**
 * Builds what the command line needs, if that is stale, and carries it out in this process.
 * @param {import('../../../packages/cli/src/main.js').CheckStart} [check]
 * @returns {Promise<void>}
 */
export async function launch(check) {
  buildCommand();
  if (process.argv.includes('view')) buildViewer();
  // The command does not carry @corsim/cluster inside it.
  if (process.argv.some((argument) => argument.startsWith('--queue'))) buildAll();

  const { default: start } = await import(new URL('start.js', pathToFileURL(COMMAND)).href);
  // It is not awaited, because the command reports for itself a run that waits for ever.
  void start.exported.main(check);
}
