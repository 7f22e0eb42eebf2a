import { replicateAlone } from './runs/runner.js';
import { serveRuns } from './threads.js';

serveRuns(replicateAlone);
