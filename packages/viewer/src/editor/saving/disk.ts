// What happens when another program saves the case that is being edited.
import { batch, effect } from '@preact/signals';
import { complain, openInput } from '../../state/open.js';
import { bytesOf } from '../../state/recorded.js';
import { loadServed, remoteFile } from '../../state/served.js';
import { answer, openCase } from '../../state/state.js';
import { startEditing } from '../shell/start.js';
import { isEditing, period, picked } from '../state.js';
import { hasChanges, workingCopy } from '../working/copy.js';
import { areSame } from './places.js';
import { isSaving, places } from './save.js';

/** Our own save is a change on disk too, and must be noted before the file is compared. */
function whenSaved(): Promise<void> {
  return new Promise((resolve) => {
    effect(function (this: { dispose(): void }) {
      if (isSaving.value) return;
      this.dispose();
      resolve();
    });
  });
}

/** Stays in the editor, at the same place. */
async function reopen(open: () => Promise<unknown>): Promise<void> {
  const [wasEditing, chosen, shown] = [isEditing.value, picked.value, period.value];
  await open();
  if (!wasEditing || workingCopy.value) return;
  const said = answer.value;
  batch(() => {
    picked.value = chosen;
    startEditing(shown);
    if (isEditing.value) answer.value = said;
  });
}

/** `read` is absent if it is a base that has changed. */
async function follow(open: () => Promise<unknown>, read?: () => Promise<Uint8Array | undefined>): Promise<void> {
  await whenSaved();
  const before = workingCopy.value;
  const present = await read?.();
  const copy = workingCopy.value;
  if (!copy || copy.saved !== before?.saved || isSaving.value) return;
  if (read && (!present?.length || areSame(present, copy.saved.content))) return;
  if (!hasChanges(copy)) return reopen(open);
  const text = `${read ? '' : 'The base of '}${copy.source.name} has changed on disk, and you have unsaved work here.`;
  answer.value = {
    messages: [{ severity: 'warning', text }],
    choices: [
      ['Load it, and set my work aside', (): unknown => reopen(open).catch(complain)],
      ['Go on with mine', (): unknown => (answer.value = undefined)],
    ],
    isLasting: true,
  };
}

/** For the case of `corsim edit` or `corsim view`. */
export function followServed(isBase: boolean): Promise<void> {
  const { name } = openCase.value!;
  const file = remoteFile(name, `case/${encodeURIComponent(name)}`);
  return follow(
    () => loadServed(true, { startsRun: !isEditing.value }),
    isBase ? undefined : () => file.read().then(bytesOf, () => undefined),
  );
}

/** For a file that the browser has saved, which it can read again but not watch. An alternative would need its base. */
export async function followFile(): Promise<void> {
  const { id = '', source } = workingCopy.value ?? {};
  const place = places.get(id);
  if (!place?.read || source!.format === 'alternative') return;
  const read = async (): Promise<Blob> => new Blob([(await place.read!()) as Uint8Array<ArrayBuffer>]);
  await follow(() => openInput({ name: place.name, read }, [], { startsRun: !isEditing.value }), place.read);
  if (workingCopy.value?.source.name === place.name) places.set(workingCopy.value.id, place);
}
