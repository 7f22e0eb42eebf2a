import { useSignal } from '@preact/signals';
import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { withEditor } from '../editor/load.js';
import { forget, isClaimed, kept, listKept } from '../editor/saving/store.js';
import type { Summary } from '../editor/saving/stored.js';
import { complain } from '../state/open.js';
import { IconButton } from './widgets.js';

async function discard({ id, name }: Summary): Promise<void> {
  if (await isClaimed(id)) throw new Error(`${name} is open, here or in another tab, so its work is still kept.`);
  await forget(id);
}

function Row({ work }: { work: Summary }): JSX.Element {
  const { id, name, time, isUnsaved } = work;
  const isAsking = useSignal(false);
  const when = new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const open = (): unknown =>
    withEditor(async (editor) => {
      if (!(await editor.resume(id))) throw new Error(`The work on ${name} is no longer kept.`);
    });
  return (
    <li>
      <button class="grow" onClick={open}>
        <b>{name}</b>
        {isUnsaved && <span class="badge warning">unsaved</span>}
        <span class="muted">{when}</span>
      </button>
      {isAsking.value && (
        <button class="error" onClick={() => discard(work).catch(complain)}>
          Discard it for good
        </button>
      )}
      <IconButton
        icon={Trash2}
        label={`Discard the work on ${name}`}
        onClick={() => (isUnsaved ? (isAsking.value = !isAsking.value) : discard(work).catch(complain))}
      />
    </li>
  );
}

/** The cases that have been edited in this browser, to go on with. */
export function KeptWork(): JSX.Element | null {
  useEffect(() => void listKept(), []);
  if (kept.value.length === 0) return null;
  return (
    <ul class="kept" aria-label="Your work">
      {kept.value.map((work) => (
        <Row key={work.id} work={work} />
      ))}
    </ul>
  );
}
