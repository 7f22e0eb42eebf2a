// All that the viewer knows of the editor. Loading it starts what lasts as long as the page.
import { effect } from '@preact/signals';
import { working } from '../state.js';
import { workingCopy } from '../working/copy.js';
import { handleKey } from './keys.js';

export { CaseTools, UnsavedMark } from './case-tools.js';
export { Editor } from './editor.js';
export { startEditing, startNew, watch } from './start.js';

addEventListener('keydown', handleKey);
// Opening another case ends the editing of this one.
effect(() => void (working.value || (workingCopy.value = undefined)));
