import { batch } from '@preact/signals';
import { picked } from '../../state.js';
import { refuse } from '../../working/apply.js';
import { change } from '../../working/change.js';
import type { Change } from '../changes/rewrite.js';

/** If a change takes away the control that made it, the focus goes to the nearest one that is left. */
function keepFocus(): void {
  const holders: Element[] = [];
  for (let each = document.activeElement; each?.closest('.form'); each = each.parentElement) holders.push(each);
  requestAnimationFrame(() => {
    if (document.activeElement !== document.body || holders[0]?.isConnected) return;
    const controls = holders
      .filter(({ isConnected }) => isConnected)
      .map((each) => each.querySelector<HTMLElement>('button:enabled'));
    controls.find(Boolean)?.focus();
  });
}

/** A refusal is said over the map. Gives whether the change was made. */
export function apply(wanted: Change): boolean {
  if ('refusal' in wanted) {
    refuse(wanted.refusal);
    return false;
  }
  const { label, edits, remarks, picks } = wanted;
  keepFocus();
  return batch(() => {
    const isMade = change(label, edits, { remarks });
    if (isMade && picks) picked.value = { links: [picks] };
    return isMade;
  });
}

/** For a box that shows a refusal itself: gives the reason. */
export const attempt = (wanted: Change): string | undefined =>
  'refusal' in wanted ? wanted.refusal : void apply(wanted);
