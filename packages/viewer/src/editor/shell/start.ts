import { closeRun } from '../../state/restart.js';
import { openCase, showsExamples } from '../../state/state.js';
import { isEditing } from '../state.js';
import { show } from '../working/change.js';

/** Edits the open case, or an empty one. */
export function startEditing(): void {
  closeRun();
  show(openCase.value?.scenario ?? { run: { driving: 'hcm' }, periods: [{ seconds: 3600 }] });
  showsExamples.value = false;
  isEditing.value = true;
}
