import type { Job, Pool, RunResult } from '@corsim/study';
import { takeTurns } from '@corsim/study/internal';
import { reasonOf } from '../../run/protocol.js';
import type { Context, FromWorker, RunAnswer, ToWorker } from './protocol.js';
import { type TaskName, TASKS } from './tasks.js';

const send = (message: FromWorker): void => postMessage(message);

const listeners = new Map<number, (answer: RunAnswer) => void>();
let tickets = 0;

/** It asks for no more runs than can be made at once, so that those of another task do not wait behind hundreds. */
function pagePool(capacity: number): Pool {
  const turns = takeTurns(capacity);
  let last: Job | undefined;
  return {
    capacity,
    run: (job, replication, report) =>
      turns.take(
        () =>
          new Promise<RunResult>((resolve) => {
            const ticket = ++tickets;
            listeners.set(ticket, (answer) => {
              if ('event' in answer) return report?.(answer.event);
              listeners.delete(ticket);
              resolve(answer.result);
            });
            send({ ticket, replication, job: job === last ? undefined : job });
            last = job;
          }),
      ),
    close: async () => turns.close(),
  };
}

async function load(name: TaskName): Promise<(request: never, context: Context<unknown>) => unknown> {
  return TASKS[name]().catch((cause: unknown) => {
    throw new Error('A part of the viewer could not be loaded. Check that its server is still running.', { cause });
  });
}

onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  if ('ticket' in data) return listeners.get(data.ticket)?.(data);
  try {
    const task = await load(data.task as TaskName);
    send({
      value: await task(data.request as never, { pool: pagePool(data.capacity), tell: (news) => send({ news }) }),
    });
  } catch (error) {
    send({ error: reasonOf(error) });
  }
};
