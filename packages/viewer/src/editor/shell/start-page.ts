import { loadServed } from '../../state/served.js';
import { answer, servedCase } from '../../state/state.js';
import { followServed } from '../saving/disk.js';
import { resume } from '../saving/resume.js';
import { claim, listKept } from '../saving/store.js';
import { tabWork } from '../saving/tab-work.js';
import { workingCopy } from '../working/copy.js';
import { startEditing, startNew } from './start.js';

/** The work that a page should come back to: the tab's own, or after a crash the latest that is unsaved. */
async function workToResume(home?: string): Promise<{ id?: string; isElsewhere?: boolean }> {
  const all = await listKept();
  const own = all.find(({ id }) => id === tabWork());
  // The file of `corsim edit` says more than a copy of it that was saved.
  if (own && (own.isUnsaved || !home)) return { id: own.id };
  const unsaved = all.filter((each) => home && each.home === home && each.isUnsaved);
  const [latest] = all.filter((each) => each.home === home);
  if (!unsaved.includes(latest)) return {};
  const release = await claim(latest.id);
  release?.();
  return release ? { id: latest.id } : { isElsewhere: true };
}

/** Opens a page on the work that it had, or else on the case that is served. */
export async function startPage(): Promise<void> {
  const served = servedCase.value;
  const { id, isElsewhere } = await workToResume(served?.home);
  if (id && (await resume(id))) {
    if (served && workingCopy.value!.home === served.home) await followServed(false);
    return;
  }
  if (!served) return;
  if (served.isNew) startNew(served.target, served.home);
  else {
    await loadServed(false, { startsRun: !served.target });
    if (served.target) startEditing();
  }
  const text = 'Another tab has unsaved work on this case. This is the file as it is on disk.';
  if (isElsewhere) answer.value = { messages: [{ severity: 'warning', text }], isLasting: true };
}
