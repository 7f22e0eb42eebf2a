import { Redis, type RedisOptions } from 'ioredis';
import { QueueError, type Address } from './address.js';

const CONNECT_MILLISECONDS = 5000;
const RETRY_MILLISECONDS = 500;

const NO_ANSWER = `it did not answer within ${CONNECT_MILLISECONDS / 1000} s`;

const CAUSES: [pattern: RegExp, cause: string][] = [
  [/ECONNREFUSED/, 'nothing is listening there'],
  [/ENOTFOUND|EAI_AGAIN/, 'there is no host of that name'],
  [/ETIMEDOUT/, NO_ANSWER],
  [/WRONGPASS|invalid password/, 'it refused the user or the password'],
  [/NOAUTH/, 'it needs a password'],
  [
    /CERT|UNABLE_TO_VERIFY/,
    'its certificate is not trusted, or is for another host. Name its authority in NODE_EXTRA_CA_CERTS',
  ],
  [
    /ERR_SSL|ECONNRESET|Connection is closed|Stream isn't writeable/,
    'it closed the connection. Only rediss:// uses TLS, and the server must agree',
  ],
  [/Protocol error/, 'what answers there is not Redis'],
];

/** An error of ioredis carries the command that failed, which may be a login, so only its cleaned text goes further. */
export function causeOf(error: unknown, { redis }: Address): string {
  const { code = '', message = String(error) } = Object(error);
  const known = CAUSES.find(([pattern]) => pattern.test(`${code} ${message}`));
  const text: string = known?.[1] ?? message.replace(/\.$/, '');
  return redis.password && !known ? text.replaceAll(redis.password, '***') : text;
}

/** Rejects if the promise has not settled in time. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>(
    (_, reject) => (timer = setTimeout(() => reject(new Error('ETIMEDOUT')), milliseconds)),
  );
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** The first attempt must succeed. A connection that is lost later is tried again until it is closed. */
export async function connect(address: Address, options: RedisOptions): Promise<Redis> {
  let isOpen = false;
  const redis = new Redis({
    ...address.redis,
    ...options,
    lazyConnect: true,
    connectTimeout: CONNECT_MILLISECONDS,
    disconnectTimeout: 0,
    keepAlive: 10_000,
    retryStrategy: () => (isOpen ? RETRY_MILLISECONDS : null),
  });
  const fault = new Promise<never>((_, reject) => redis.on('error', reject));
  try {
    const ready = redis.connect().then(() => redis.ping());
    await within(CONNECT_MILLISECONDS, Promise.race([fault, ready]));
  } catch (error) {
    redis.disconnect();
    const tls = address.redis.tls && causeOf(error, address) === NO_ANSWER ? '. Check too that it uses TLS' : '';
    throw new QueueError(`Cannot use the queue at ${address.label}: ${causeOf(error, address)}${tls}.`);
  }
  isOpen = true;
  return redis;
}
