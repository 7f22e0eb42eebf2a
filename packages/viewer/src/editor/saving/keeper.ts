// Keeps the working copy in the browser's storage as it changes.
import { effect, signal, untracked } from '@preact/signals';
import { reasonOf } from '../../run/protocol.js';
import { answer, background } from '../../state/state.js';
import { hasChanges, workingCopy, type WorkingCopy } from '../working/copy.js';
import { claim, hasUnstored, listKept, prune, write } from './store.js';
import { type Picture, type Stored, storedOf } from './stored.js';
import { setTabWork } from './tab-work.js';

/** The moves of a drag are stored this often. */
const DELAY_MILLISECONDS = 100;

interface Held {
  copy: WorkingCopy;
  picture?: Picture;
}

/** `failed` once the browser has refused, until it next accepts. */
export const keeping = signal<'kept' | 'waiting' | 'failed'>('kept');

let held: Held | undefined;
let claimed: Promise<(() => void) | undefined> | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let written: Stored | undefined;
let writing = Promise.resolve();
let hasFailed = false;

function hasSameFiles({ summary, files }: Stored): boolean {
  const parts = ({ source, saved, first, picture, versions, account }: Stored['files']): unknown[] => [
    source,
    saved,
    first,
    picture?.blob,
    versions,
    account,
  ];
  const before = written?.summary.id === summary.id ? parts(written.files) : [];
  return parts(files).every((part, place) => part === before[place]);
}

function warn(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const cause = isFull ? 'Its storage is full.' : `It refuses storage: ${reasonOf(error).replace(/\.?$/, '.')}`;
  const text = `This browser cannot keep your unsaved work. ${cause} Save often, and before you close the page.`;
  answer.value = { messages: [{ severity: 'warning', text }], isLasting: true };
}

async function store({ copy, picture }: Held): Promise<void> {
  const stored = storedOf(copy, picture);
  try {
    await write(stored, hasSameFiles(stored));
    [written, hasFailed] = [stored, false];
  } catch (error) {
    if (!hasFailed) warn(error);
    hasFailed = true;
  }
}

function flush(): void {
  const now = timer && held;
  clearTimeout(timer);
  timer = undefined;
  if (!now) return;
  const own: Promise<void> = (writing = writing.then(async () => {
    await store(now);
    if (writing === own && !timer) keeping.value = hasFailed ? 'failed' : 'kept';
  }));
}

function leave({ copy }: Held, onLeft: (copy: WorkingCopy) => void): void {
  flush();
  const own = claimed;
  writing = writing.then(async () => {
    (await own)?.();
    keeping.value = hasFailed ? 'failed' : 'kept';
    await prune().catch(listKept);
  });
  if (hasChanges(copy)) onLeft(copy);
}

/** Resolves once all that has been changed so far is stored, or has failed to be. */
export function whenKept(): Promise<void> {
  flush();
  return writing;
}

/** `onLeft` hears of each copy that is left with unsaved changes. */
export function startKeeping(onLeft: (copy: WorkingCopy) => void): void {
  effect(() => {
    const [copy, shown] = [workingCopy.value, background.value];
    untracked(() => {
      const had = held !== undefined;
      if (held && held.copy.id !== copy?.id) leave(held, onLeft);
      if (held?.copy.id !== copy?.id) claimed = copy && claim(copy.id);
      held = copy && { copy, picture: shown?.blob && { name: shown.name, blob: shown.blob } };
      const hasWork = copy !== undefined && copy.history.steps.length > 0;
      // Until a case is edited, the tab may yet come back to what it had.
      if (copy || had) setTabWork(hasWork ? copy.id : undefined);
      if (!hasWork) return;
      if (!hasFailed) keeping.value = 'waiting';
      timer ??= setTimeout(flush, DELAY_MILLISECONDS);
    });
  });
  addEventListener('beforeunload', (event) => {
    const isWaiting = keeping.value === 'waiting' && held !== undefined && hasChanges(held.copy);
    flush();
    if (isWaiting || hasUnstored()) event.preventDefault();
  });
}
