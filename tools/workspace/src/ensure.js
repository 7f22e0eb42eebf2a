// `node ensure.js WHAT`: the first half of most scripts in the root package.json.
import { buildAll, buildCommand, install } from './prepare.js';

/** @type {Record<string, () => void>} */
const steps = { installed: install, command: buildCommand, all: buildAll };

steps[process.argv[2]]();
