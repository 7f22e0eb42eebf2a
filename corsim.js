// `node corsim ARGS`: the command, from a clone. No npm comes between it and the shell, so every argument arrives.
import { launch } from './tools/workspace/src/launch.js';

await launch();
