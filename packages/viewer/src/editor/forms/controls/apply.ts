import { batch } from '@preact/signals';
import { refuse } from '../../drawing/tools/state.js';
import { picked } from '../../state.js';
import { change } from '../../working/change.js';
import type { Change } from '../changes/rewrite.js';

/** A refusal is said over the map. Gives whether the change was made. */
export function apply(wanted: Change): boolean {
  if ('refusal' in wanted) {
    refuse(wanted.refusal);
    return false;
  }
  const { label, edits, remarks, picks } = wanted;
  return batch(() => {
    const isMade = change(label, edits, { remarks });
    if (isMade && picks) picked.value = { links: [picks] };
    return isMade;
  });
}

/** For a box that shows a refusal itself: gives the reason. */
export const attempt = (wanted: Change): string | undefined =>
  'refusal' in wanted ? wanted.refusal : void apply(wanted);
