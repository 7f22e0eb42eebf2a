// `node ensure.js WHAT`: the first half of most scripts in the root package.json.
import { buildAll, buildCommand, generate } from './prepare.js';

/** @type {Record<string, () => void>} */
const steps = { source: generate, command: buildCommand, all: buildAll };

steps[process.argv[2]]();
