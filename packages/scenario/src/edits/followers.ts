import { span } from '../lists.js';
import type { StreetLinkInput } from '../model/input.js';
import type { StreetLane } from '../model/streets.js';
import { pocketLanes } from '../network/street-lanes.js';
import { type Draft, isHolder } from './draft.js';
import type { EditStep } from './edit.js';
import { find, isOn } from './find.js';

/** The members of a street link that decide what lanes it has, and what an unmarked one serves. */
const LAYOUT: readonly EditStep[] = [
  'lanes',
  'leftPocket',
  'rightPocket',
  'channelizedRight',
  'receivers',
  'diagonalSide',
];

/** The sets of lanes that a detector can span as a whole: the full ones, and those with the pockets. */
function wholeSpans({ lanes = 1, ...link }: StreetLinkInput): number[][] {
  const full = span(1, typeof lanes === 'number' ? lanes : lanes.length);
  const pockets = (['right', 'left'] as const).flatMap((side) => pocketLanes({ ...link, receivers: {} }, side));
  return [full, [...full, ...pockets]];
}

export const changesLayout = (path: readonly EditStep[]): boolean =>
  path[0] === 'streets' && path[1] === 'links' && LAYOUT.includes(path[3]);

/**
 * A .trf file, and JSON with its defaults written out, spell out what follows from a street's layout. For an edit at
 * `path` that changes one, this gives a function to call after it, which lets unmarked lanes and whole detectors follow.
 */
export function followersOf(draft: Draft, path: readonly EditStep[]): (() => void) | undefined {
  if (!changesLayout(path) || !draft.isSound) return undefined;
  const link = draft.get(path.slice(0, 3)) as StreetLinkInput | undefined;
  if (!link) return undefined;
  const owners = find(draft.input, (item) => isOn(item, link) && Array.isArray(item['lanes']));
  const lanesOf = (owner: readonly EditStep[]): unknown[] => [draft.get([...owner, 'lanes'])].flat();
  const edited = path[3] === 'lanes' && path.length > 5 ? draft.get(path.slice(0, 5)) : undefined;
  const isUnmarked = (lane: unknown): boolean => isHolder(lane) && (lane as Partial<StreetLane>).channelized === false;
  const unmarked = new Set(owners.flatMap(lanesOf).filter((lane) => lane !== edited && isUnmarked(lane)));
  const before = wholeSpans(link).map(String);
  return (): void => {
    if (!draft.isSound) return;
    const after = wholeSpans(link);
    for (const owner of owners) {
      const lanes = lanesOf(owner);
      const spanned = owner.at(-2) === 'detectors' ? before.indexOf(String(lanes.toSorted())) : -1;
      if (spanned >= 0 && String(after[spanned]) !== before[spanned]) draft.set([...owner, 'lanes'], after[spanned]);
      lanes.forEach((lane, place) => {
        if (unmarked.has(lane) && 'movements' in (lane as object))
          draft.remove([...owner, 'lanes', place, 'movements']);
      });
    }
  };
}
