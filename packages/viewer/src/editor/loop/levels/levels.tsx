import { linkKey } from '@corsim/scenario/internal';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OpenCase } from '../../../state/case.js';
import { isEditing, type Picked, picked } from '../../state.js';
import { Badges } from './badges.js';
import { graded, isShown, span } from './grading.js';
import { LevelCard } from './level-card.js';
import './levels.css';
import { type Mark, marksOf, nodeKey } from './marks.js';

export { showLevels } from './grading.js';

/** A link may have several segments, and then it is the worst. */
function markOf(marks: Mark[], what: Picked | undefined): Mark | undefined {
  if (!what) return undefined;
  if ('node' in what) return marks.find(({ key }) => key === nodeKey(what.node));
  const keys = new Set(what.links.map(linkKey));
  return marks.find((mark) => 'segment' in mark && mark.segment.parts.some((part) => keys.has(linkKey(part))));
}

function pickOf(mark: Mark): Picked {
  if ('junction' in mark) return { node: mark.junction.node };
  return { links: mark.segment.parts.map(({ upNode, downNode }) => ({ upNode, downNode })) };
}

function Shown({ open }: { open: OpenCase }): JSX.Element {
  const [made, { network }] = [graded.value, open.scene];
  const marks = useMemo(() => (made ? marksOf(made, span.value, network) : []), [made, span.value, network]);
  // It holds until something else is picked.
  const clicked = useSignal<{ key: string; pick?: Picked } | undefined>(undefined);
  const pick = isEditing.value ? picked.value : undefined;
  const key = clicked.value?.pick === pick ? clicked.value?.key : undefined;
  const chosen = marks.find((mark) => mark.key === key) ?? markOf(marks, pick);

  function onChoose(mark: Mark): void {
    const next = mark === chosen ? undefined : mark;
    if (isEditing.value) picked.value = next && pickOf(next);
    clicked.value = next && { key: next.key, pick: isEditing.value ? picked.value : undefined };
  }
  return (
    <>
      {made && <Badges marks={marks} scenario={made.scenario} chosen={chosen} onChoose={onChoose} />}
      <LevelCard open={open} marks={marks} chosen={chosen} onChoose={onChoose} />
    </>
  );
}

/** The levels of service on the map, and their card. */
export function Levels({ open }: { open: OpenCase }): JSX.Element | null {
  return isShown.value ? <Shown open={open} /> : null;
}
