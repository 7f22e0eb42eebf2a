// Takes up work that the browser has kept.
import { batch } from '@preact/signals';
import { complain, openBlank } from '../../state/open.js';
import { type Answer, answer, background, openCase, servedCase, showsExamples, wantedView } from '../../state/state.js';
import { adopt } from '../shell/start.js';
import { hasChanges, newId, workingCopy, type WorkingCopy } from '../working/copy.js';
import { checked } from '../working/edited.js';
import { inputOf } from '../working/history.js';
import { whenKept } from './keeper.js';
import { claim, read } from './store.js';
import { copyIn } from './stored.js';

/** Says whether it could. Work that another tab has open is copied, so that neither overwrites the other. */
export async function resume(id: string): Promise<boolean> {
  if (workingCopy.value?.id === id) return !(showsExamples.value = false);
  await whenKept();
  const stored = await read(id).catch(() => undefined);
  if (!stored) return false;
  const release = await claim(id);
  release?.();
  const copy = { ...copyIn(stored), ...(!release && { id: newId() }) };
  const present = checked(inputOf(copy.history));
  if ('faults' in present)
    throw new Error(`The kept work on ${copy.source.name} cannot be read. ${present.faults[0].message}`);
  const { picture } = stored.files;
  batch(() => {
    openBlank(copy.source.name, copy.home !== undefined && copy.home === servedCase.value?.home);
    adopt(copy, present);
    if (picture) background.value = { ...picture, address: URL.createObjectURL(picture.blob) };
    wantedView.value = openCase.value!.scene.bounds;
    const text = `Your unsaved work on ${copy.source.name} is back, as you left it.`;
    const twin = release ? '' : ' This is a copy of it, since another tab may have it open.';
    if (hasChanges(copy)) answer.value = { messages: [{ severity: 'information', text: text + twin }] };
  });
  return true;
}

/** Adds to whatever was said of the case that took its place. */
export function sayLeft({ id, source }: WorkingCopy): void {
  const { messages = [], choices = [] }: Partial<Answer> = answer.value ?? {};
  const label = source.name === openCase.value?.name ? 'Go back to my work' : `Go back to ${source.name}`;
  answer.value = {
    ...answer.value,
    messages: [
      ...messages,
      { severity: 'information', text: `Your unsaved work on ${source.name} is kept in this browser.` },
    ],
    choices: [...choices, [label, (): unknown => resume(id).catch(complain)]],
  };
}
