import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { COMMAND } from './prepare.js';

export interface RunningViewer {
  url: string;
  stop(): Promise<void>;
}

/** Runs the built `corsim view`, and waits for its address. */
export function startViewer(...args: string[]): Promise<RunningViewer> {
  const child = spawn(process.execPath, [COMMAND, 'view', ...args, '--no-open']);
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
