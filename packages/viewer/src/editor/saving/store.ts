// The browser's storage. The first page loads this without the rest of the editor, to list what is kept.
import { signal } from '@preact/signals';
import { type IDBPDatabase, openDB } from 'idb';
import type { Stored, Summary } from './stored.js';

const PARTS = ['summary', 'steps', 'files'] as const;
/** Work that has been saved is kept too, for its undo history, but only the latest. */
const MOST_SAVED = 3;
/** A page that is reloaded lets go of its work within this time. */
const RELEASE_MILLISECONDS = 1500;

/** The latest first. */
export const kept = signal<Summary[]>([]);

/** What could not be stored lasts as long as the page. */
const unstored = new Map<string, Stored>();
let opening: Promise<IDBPDatabase> | undefined;

async function database(): Promise<IDBPDatabase> {
  opening ??= openDB('corsim-editor', 1, {
    upgrade: (fresh) => PARTS.forEach((part) => fresh.createObjectStore(part)),
    terminated: () => (opening = undefined),
  });
  return opening.catch((error: unknown) => ((opening = undefined), Promise.reject(error)));
}

export async function listKept(): Promise<Summary[]> {
  const stored: Summary[] = await database()
    .then((open) => open.getAll('summary'))
    .catch(() => []);
  const own = [...unstored.values()].map(({ summary }) => summary);
  const all = [...own, ...stored.filter(({ version, id }) => version === 1 && !unstored.has(id))];
  return (kept.value = all.sort((a, b) => b.time - a.time));
}

/** All of it or nothing. `hasSameFiles` says that they are as they were when it was last written. */
export async function write(stored: Stored, hasSameFiles: boolean): Promise<void> {
  const { id } = stored.summary;
  const canSkip = hasSameFiles && !unstored.has(id);
  unstored.set(id, stored);
  const transaction = (await database()).transaction([...PARTS], 'readwrite');
  const put = async (): Promise<void> => {
    const hasFiles = canSkip && (await transaction.objectStore('files').count(id)) > 0;
    for (const part of PARTS.toReversed())
      if (part !== 'files' || !hasFiles) await transaction.objectStore(part).put(stored[part], id);
  };
  await Promise.all([put(), transaction.done]);
  if (unstored.get(id) === stored) unstored.delete(id);
}

export async function read(id: string): Promise<Stored | undefined> {
  if (unstored.has(id)) return unstored.get(id);
  const transaction = (await database()).transaction([...PARTS]);
  const [summary, steps, files] = await Promise.all(PARTS.map((part) => transaction.objectStore(part).get(id)));
  return summary?.version === 1 && steps && files ? { summary, steps, files } : undefined;
}

/** Whether closing the page now would lose something. */
export const hasUnstored = (): boolean => [...unstored.values()].some(({ summary }) => summary.isUnsaved);

type Release = () => void;

function lock(id: string, options: LockOptions): Promise<Release | undefined> {
  return new Promise((resolve) => {
    const hold = (granted: Lock | null): unknown =>
      granted ? new Promise<void>((release) => resolve(release)) : resolve(undefined);
    navigator.locks.request(`corsim-editor ${id}`, options, hold).catch(() => resolve(undefined));
  });
}

/** Claims some work for this tab, and gives the means to let go of it. Nothing, if another tab has it or may have. */
export async function claim(id: string): Promise<Release | undefined> {
  if (!navigator.locks) return undefined;
  return (await lock(id, { ifAvailable: true })) ?? lock(id, { signal: AbortSignal.timeout(RELEASE_MILLISECONDS) });
}

export async function isClaimed(id: string): Promise<boolean> {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return held.some(({ name }) => name === `corsim-editor ${id}`);
}

export async function forget(id: string): Promise<void> {
  unstored.delete(id);
  const transaction = (await database().catch(() => undefined))?.transaction([...PARTS], 'readwrite');
  if (transaction)
    await Promise.all([...PARTS.map((part) => transaction.objectStore(part).delete(id)), transaction.done]);
  await listKept();
}

export async function prune(): Promise<void> {
  const saved = (await listKept()).filter(({ isUnsaved }) => !isUnsaved);
  for (const { id } of saved.slice(MOST_SAVED)) if (!(await isClaimed(id))) await forget(id);
}
