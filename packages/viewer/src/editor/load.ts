import { signal } from '@preact/signals';
import { reasonOf } from '../run/protocol.js';
import { tell } from '../state/state.js';

type Shell = typeof import('./shell/shell.js');

/** The editor's code, which is fetched when it is first wanted. */
export const shell = signal<Shell | undefined>(undefined);

export async function withEditor(action: (loaded: Shell) => unknown): Promise<void> {
  try {
    await action((shell.value ??= await import('./shell/shell.js')));
  } catch (error) {
    tell([{ severity: 'error', text: reasonOf(error) }]);
  }
}
