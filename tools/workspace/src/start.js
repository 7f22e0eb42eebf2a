// `npm start -- ARGS`: the command, or an example if there are no arguments.
import { join, relative } from 'node:path';
import { complainOfKeptOptions } from './kept-options.js';
import { launch } from './launch.js';
import { ROOT } from './prepare.js';

// npm moves to the workspace's root, but paths are meant from where the user typed them.
process.chdir(process.env['INIT_CWD'] ?? '.');

if (process.argv.length === 2) {
  process.argv.push(relative('.', join(ROOT, 'examples/interchange.trf')));
  console.error('Running an example. To run a case of your own: node corsim CASE.trf out csv\n');
}
await launch(complainOfKeptOptions);
