import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch-folder.js';

const NO_REDIS = 'They need redis-server and openssl on the PATH; on Debian: apt-get install redis-server openssl';

/** Says so if the tests are skipped, and throws if they must not be. */
export function hasRedis(): boolean {
  const isThere =
    spawnSync('redis-server', ['--version']).status === 0 && spawnSync('openssl', ['version']).status === 0;
  if (!isThere && process.env['CORSIM_REQUIRE_REDIS'] === '1')
    throw new Error(`The queue's tests cannot run. ${NO_REDIS}`);
  if (!isThere) process.stderr.write(`The queue's tests are skipped. ${NO_REDIS}\n`);
  return isThere;
}

/** A loopback port that has just been opened and closed, so that nothing listens there. */
export async function closedPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export interface RedisServer {
  port: number;
  /** With `tls`, the file of its certificate, which signs itself. */
  certificate: string;
  kill(): Promise<void>;
}

/** A Redis on loopback that saves nothing, and ends with the test. */
export async function startRedis(
  options: { port?: number; password?: string; tls?: boolean } = {},
): Promise<RedisServer> {
  const { port = await closedPort(), password, tls } = options;
  const folder = scratchFolder();
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(folder, name));
  const settings: Record<string, string | number> = {
    bind: '127.0.0.1',
    port,
    dir: folder,
    save: '',
    requirepass: password ?? '',
  };
  if (tls) {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'pipe' });
    Object.assign(settings, {
      port: 0,
      'tls-port': port,
      'tls-key-file': key,
      'tls-cert-file': certificate,
      'tls-auth-clients': 'no',
    });
  }
  const server = spawn(
    'redis-server',
    Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
  );
  const ended = once(server, 'close');
  async function kill(): Promise<void> {
    server.kill('SIGKILL');
    await ended;
  }
  onTestFinished(kill);

  let log = '';
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (chunk) => /Ready to accept/.test((log += chunk)) && resolve());
    ended.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
  });
  return { port, certificate, kill };
}
