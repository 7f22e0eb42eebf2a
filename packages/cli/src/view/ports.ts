import { createHash } from 'node:crypto';

/** Below the ports that systems hand out for outgoing connections. */
const [FIRST, COUNT] = [20_000, 10_000];
const TRIES = 8;

/**
 * The ports to try for a case, of which the last is any that is free. A browser keeps unsaved work by address, so a case
 * gets the same one each time.
 */
export function portsFor(path: string): number[] {
  const start = createHash('sha256').update(path).digest().readUInt32BE();
  return [...Array.from({ length: TRIES }, (_, tried) => FIRST + ((start + tried) % COUNT)), 0];
}
