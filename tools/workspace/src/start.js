// `npm start -- ARGS`: builds the command if need be and runs it in this process.
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildAll, buildCommand, buildViewer, COMMAND, ROOT } from './prepare.js';

buildCommand();
if (process.argv.includes('view')) buildViewer();
// The command does not carry @corsim/cluster inside it.
if (process.argv.some((argument) => argument.startsWith('--queue'))) buildAll();

// npm moves to the workspace's root, but paths are meant from where the user typed them.
process.chdir(process.env['INIT_CWD'] ?? '.');

if (process.argv.length === 2) {
  process.argv.push(relative('.', join(ROOT, 'examples/interchange.trf')));
  console.error('Running an example. To run a case of your own: npm start -- CASE.trf out csv\n');
}
await import(pathToFileURL(COMMAND).href);
