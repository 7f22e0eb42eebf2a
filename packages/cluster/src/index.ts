export { QueueError, type QueueOptions } from './address.js';
export { queuePool } from './queue-pool.js';
export { serveQueue, type QueueWorker, type ServeOptions } from './serve-queue.js';
