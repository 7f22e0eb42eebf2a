import type { Redis } from 'ioredis';
import { WORKERS_KEY } from './protocol.js';

export const HEARTBEAT_SECONDS = 3;
const ABSENT_SECONDS = 4 * HEARTBEAT_SECONDS;

/** The server's, since the machines' clocks may differ. */
const secondsOn = async (redis: Redis): Promise<number> => Number((await redis.time())[0]);

/** A worker's entry on the roll of those that are present. */
export const entryOf = (id: string, version: string): string => `${id} ${version}`;

export async function signIn(redis: Redis, entry: string): Promise<void> {
  const now = await secondsOn(redis);
  await redis.zremrangebyscore(WORKERS_KEY, 0, now - ABSENT_SECONDS);
  await redis.zadd(WORKERS_KEY, now, entry);
}

export async function signOut(redis: Redis, entry: string): Promise<void> {
  await redis.zrem(WORKERS_KEY, entry);
}

export async function versionsPresent(redis: Redis): Promise<string[]> {
  const entries = await redis.zrangebyscore(WORKERS_KEY, (await secondsOn(redis)) - ABSENT_SECONDS, '+inf');
  return [...new Set(entries.map((entry) => entry.slice(entry.indexOf(' ') + 1)))];
}
