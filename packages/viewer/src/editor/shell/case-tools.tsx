import { Redo2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../../ui/widgets.js';
import { keeping } from '../saving/keeper.js';
import { isEditing } from '../state.js';
import { redo, undo } from '../working/change.js';
import { isUnsaved, workingCopy } from '../working/copy.js';
import { SaveMenu } from './save-menu.js';

export function UnsavedMark(): JSX.Element | null {
  if (!isUnsaved.value) return null;
  if (keeping.value === 'failed')
    return (
      <span class="badge error" title="This browser cannot keep it">
        unsaved
      </span>
    );
  const title = keeping.value === 'kept' ? 'Unsaved, and kept in this browser' : 'Unsaved';
  return <span class="unsaved" role="img" aria-label="Unsaved" title={title} />;
}

/** The header's undo, redo and save. */
export function CaseTools(): JSX.Element | null {
  if (!workingCopy.value) return null;
  const { steps, made } = workingCopy.value.history;
  const [last, next] = [steps[made - 1], steps[made]];
  return (
    <div class="case-tools">
      {isEditing.value && (
        <>
          <IconButton
            icon={Undo2}
            label={last ? `Undo: ${last.label}` : 'Undo'}
            shortcut="Ctrl+Z"
            disabled={!last}
            onClick={undo}
          />
          <IconButton
            icon={Redo2}
            label={next ? `Redo: ${next.label}` : 'Redo'}
            shortcut="Ctrl+Y"
            disabled={!next}
            onClick={redo}
          />
        </>
      )}
      <SaveMenu />
    </div>
  );
}
