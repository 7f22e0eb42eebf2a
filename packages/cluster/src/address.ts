import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { RedisOptions } from 'ioredis';

/** The queue cannot be used. Its message never holds a password. */
export class QueueError extends Error {
  override readonly name = 'QueueError';
}

export interface QueueOptions {
  /** `redis://[[user]:password@]host[:port][/database]`, or `rediss://` for TLS. */
  url: string;
  /** Used if the URL has none. */
  password?: string;
  /** For `rediss://`, such as a certificate authority of your own. */
  tls?: ConnectionOptions;
  /** Of the simulator. A worker makes only the runs of its own version, since another could give other results. */
  version: string;
  /** Of what a person may want to know meanwhile, such as that no worker is there. */
  onNotice?(text: string): void;
}

export interface Address {
  /** The URL without its user and password. */
  label: string;
  redis: RedisOptions;
}

const USUAL_PORT = 6379;

/** A URL that cannot be read is not quoted, since there is no telling which part of it is the password. */
export function readAddress({ url, password, tls }: QueueOptions): Address {
  try {
    const { protocol, username, password: given, hostname, port, pathname, search, hash } = new URL(url);
    const isSound =
      /^rediss?:$/.test(protocol) && hostname !== '' && /^(\/\d*)?$/.test(pathname) && search + hash === '';
    if (!isSound) throw new TypeError('Not a Redis URL.');
    const host = hostname.replace(/^\[|\]$/g, '');
    return {
      label: `${protocol}//${hostname}:${port || USUAL_PORT}${pathname.length > 1 ? pathname : ''}`,
      redis: {
        host,
        port: Number(port || USUAL_PORT),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(given) || password || undefined,
        tls: protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host, ...tls } : undefined,
      },
    };
  } catch {
    throw new QueueError(
      "The queue's address cannot be read. Write it as redis://HOST:PORT, or rediss:// for TLS, with /DATABASE after it " +
        'and USER:PASSWORD@ before the host if need be. In a password, write # / ? % as %23 %2F %3F %25.',
    );
  }
}
