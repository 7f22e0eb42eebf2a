import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, relative } from 'node:path';
import { CommandError, ExitCode } from '../errors.js';
import type { Outcome } from '../outcome.js';
import { findViewedCase } from './case-files.js';
import { Saver } from './saver.js';
import { serveViewer } from './server.js';
import type { ViewOptions } from './options.js';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

function siteFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve('@corsim/viewer/index.html'));
  } catch {
    throw new CommandError('The viewer is missing. Install @corsim/viewer, or in a checkout run: npm run build');
  }
}

function openBrowser(url: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Open the address yourself.'))
    .unref();
}

/** The outcome is printed at once, and the server then keeps the process alive. */
export async function view(path: string | undefined, { port, open, driving }: ViewOptions): Promise<Outcome> {
  const viewed = path === undefined ? undefined : findViewedCase(path);
  // Not a query: explorer.exe takes an address with an equals sign for a folder.
  const url = (await serveViewer(siteFolder(), viewed, port)) + (driving ? `#${driving}` : '');
  if (open) openBrowser(url);
  return {
    exitCode: ExitCode.ok,
    lines: [`The viewer is at ${url}`, 'Press Ctrl+C to stop it.'],
    data: { status: 'serving', url },
  };
}

/** The token is in the address alone, so another user of this machine who finds the port cannot save. */
export async function edit(path: string, { port, open }: ViewOptions): Promise<Outcome> {
  const edited = (await import('./edited-case.js')).findEditedCase(path);
  const saver = new Saver(edited.target);
  const url = `${await serveViewer(siteFolder(), edited, port, saver)}#${saver.token}`;
  if (open) openBrowser(url);
  return {
    exitCode: ExitCode.ok,
    lines: [
      `The editor is at ${url}`,
      `Save writes ${relative('.', edited.target)}, and no other file.`,
      'Press Ctrl+C to stop it.',
    ],
    data: { status: 'serving', url, file: edited.target },
  };
}
