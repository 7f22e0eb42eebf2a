import type { Job } from '@corsim/study';
import type { Order } from './protocol.js';

/** Undefined if the server no longer has it. */
export type FindJob = (order: Order) => Promise<Job | undefined>;

/**
 * Downloads each job once, however many runs ask for it meanwhile, and keeps those that were used last. A study never
 * gives one name to two jobs. Every run gets the same object, which lets a thread keep its copy.
 */
export function cacheJobs(most: number, download: FindJob): FindJob {
  const jobs = new Map<string, ReturnType<FindJob>>();
  return async (order) => {
    const name = `${order.study} ${order.job}`;
    const coming = jobs.get(name) ?? download(order);
    // A map keeps its keys in the order in which they were added.
    jobs.delete(name);
    jobs.set(name, coming);
    const [oldest] = jobs.keys();
    if (jobs.size > most) jobs.delete(oldest);

    let job: Job | undefined;
    try {
      return (job = await coming);
    } finally {
      if (!job && jobs.get(name) === coming) jobs.delete(name);
    }
  };
}
