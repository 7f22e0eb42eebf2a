import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { COMMAND } from './prepare.js';

export interface RunningViewer {
  url: string;
  stop(): Promise<void>;
}

/** Runs the `corsim view` that is built here, and waits for its address. */
export const startViewer = (...args: string[]): Promise<RunningViewer> => startViewerWith(COMMAND, args);

export function startViewerWith(command: string, args: string[]): Promise<RunningViewer> {
  const child = spawn(process.execPath, [command, 'view', ...args, '--no-open']);
  const closed = once(child, 'close');
  let output = '';
  async function stop(): Promise<void> {
    child.kill();
    await closed;
  }
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const url = /http:\S+\//.exec((output += text))?.[0];
      if (url) resolve({ url, stop });
    });
    closed.then(() => reject(new Error(output)), reject);
  });
}
