import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { COMMAND } from './prepare.js';

export interface RunningViewer {
  url: string;
  /** What `corsim edit` adds to the address, after a `#`. */
  token?: string;
  stop(): Promise<void>;
}

/** Runs the `corsim view` that is built here, and waits for its address. */
export const startViewer = (...args: string[]): Promise<RunningViewer> => startViewerWith(COMMAND, args);

export const startEditor = (...args: string[]): Promise<RunningViewer> => startViewerWith(COMMAND, args, 'edit');

export function startViewerWith(command: string, args: string[], verb = 'view'): Promise<RunningViewer> {
  const child = spawn(process.execPath, [command, verb, ...args, '--no-open']);
  const closed = once(child, 'close');
  let output = '';
  async function stop(): Promise<void> {
    child.kill();
    await closed;
  }
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const [, url, token] = /(http:\S+\/)(?:#(\w+))?/.exec((output += text)) ?? [];
      if (url) resolve({ url, token, stop });
    });
    closed.then(() => reject(new Error(output)), reject);
  });
}
