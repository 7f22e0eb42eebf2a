import { withEditor } from '../editor/load.js';
import { listKept } from '../editor/saving/store.js';
import { tabWork } from '../editor/saving/tab-work.js';
import { working } from '../editor/state.js';
import { complain } from './open.js';
import { askForServed, loadServed } from './served.js';
import { openCase } from './state.js';

function followChanges(): void {
  new EventSource('changes').onmessage = ({ data }): void => {
    if (!openCase.value?.isServed) return;
    if (working.value) void withEditor((editor) => editor.followServed(data === 'base'));
    else loadServed(true).catch(complain);
  };
}

/** Opens the work that the page had, or the case that is served. The editor is loaded only if it is needed. */
export async function openFirstCase(): Promise<void> {
  const [served, kept] = await Promise.all([askForServed(), listKept()]);
  if (served) followChanges();
  const hasWork = tabWork() || kept.some(({ home, isUnsaved }) => served && home === served.home && isUnsaved);
  if (hasWork || served?.target) await withEditor((editor) => editor.startPage());
  else await loadServed(false);
}
