import { showsExamples } from '../../state/state.js';
import { save } from '../saving/save.js';
import { isEditing, working } from '../state.js';
import { redo, undo } from '../working/change.js';

/** Whether text has been typed that is not yet in the case. It is then the browser's to undo. */
let isTyping = false;
addEventListener('input', ({ target }) => (isTyping = (target as Element).matches('textarea, input:read-write')), true);
for (const type of ['change', 'focusout']) addEventListener(type, () => (isTyping = false), true);

export function handleKey(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const key = event.key.toLowerCase();
  if (key === 'enter' || key === 'escape') isTyping = false;
  if (!(ctrlKey || metaKey) || altKey || showsExamples.value || event.defaultPrevented) return;
  if (key === 's' && working.value) return void (event.preventDefault(), save());
  if (!isEditing.value || isTyping || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || shiftKey) redo();
  else undo();
}
