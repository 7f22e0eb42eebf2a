// All that the viewer knows of the editor. Loading it starts what lasts as long as the page.
import { effect } from '@preact/signals';
import { complain } from '../../state/open.js';
import { followFile } from '../saving/disk.js';
import { startKeeping } from '../saving/keeper.js';
import { sayLeft } from '../saving/resume.js';
import { working } from '../state.js';
import { workingCopy } from '../working/copy.js';
import { handleKey } from './keys.js';

export { followServed } from '../saving/disk.js';
export { resume } from '../saving/resume.js';
export { CaseTools, UnsavedMark } from './case-tools.js';
export { takeCounts } from './counts.js';
export { Editor } from './editor.js';
export { startPage } from './start-page.js';
export { startEditing, startNew, watch } from './start.js';

addEventListener('keydown', handleKey);
addEventListener('focus', () => followFile().catch(complain));
startKeeping(sayLeft);
// Opening another case ends the editing of this one.
effect(() => void (working.value || (workingCopy.value = undefined)));
