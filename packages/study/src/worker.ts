import { localRunner } from './runner.js';
import { serveRuns } from './threads.js';

serveRuns((job) => localRunner(job).replicate);
