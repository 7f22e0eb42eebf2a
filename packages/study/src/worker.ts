import { localRunner } from './runs/runner.js';
import { serveRuns } from './threads.js';

serveRuns((job) => localRunner(job).replicate);
