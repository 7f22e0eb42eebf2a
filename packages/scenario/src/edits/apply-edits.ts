import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnose } from '../diagnostics/reporter.js';
import { checkScenario } from '../json/read-json.js';
import { copyOf } from '../lists.js';
import type { ScenarioInput } from '../model/input.js';
import type { CheckResult } from '../result.js';
import { grow } from './demand/growth.js';
import { addTrips } from './demand/trips.js';
import { Draft, EditFault } from './draft.js';
import type { Edit, EditStep } from './edit.js';
import { followersOf } from './followers.js';
import { checkForm } from './form.js';
import { changeLanes } from './lanes.js';
import { removeLink } from './remove-link.js';
import { retime } from './timing/retime.js';

export interface EditResult extends CheckResult {
  /** The input with the edits made, even if it now has errors. Absent if an edit could not be made. */
  input?: ScenarioInput;
}

function setControl(draft: Draft, { control, period = 0 }: Extract<Edit, { kind: 'setControl' }>): void {
  const own = (place: number): EditStep[] => ['periods', place, 'controls', { node: control.node }];
  const first = period === 'all' ? 0 : period;
  if (draft.get(own(first))) draft.set(own(first), control);
  else draft.add(['periods', first, 'controls'], control);
  for (let later = 1; period === 'all' && draft.get(['periods', later]); later++)
    if (draft.get(own(later))) draft.remove(own(later));
}

function make(draft: Draft, edit: Edit): void {
  if ('path' in edit) {
    const follow = followersOf(draft, edit.path);
    if (edit.kind === 'remove') draft.remove(edit.path);
    else draft[edit.kind](edit.path, edit.value);
    return follow?.();
  }
  switch (edit.kind) {
    case 'removeLink':
      if (!draft.isSound) throw new EditFault('A link cannot be removed while the scenario does not fit its schema.');
      return removeLink(draft, edit.link);
    case 'setControl':
      return setControl(draft, edit);
    case 'growth':
      return grow(draft, edit);
    case 'trips':
      return addTrips(draft, edit);
    case 'lanes':
      return changeLanes(draft, edit);
    case 'retime':
      return retime(draft, edit);
  }
}

/** Makes the edits in order, and stops at the first that cannot be made, with its error. `vet` may refuse one too. */
export function makeEdits(
  draft: Draft,
  edits: readonly Edit[],
  vet?: (draft: Draft, edit: Edit) => void,
): Diagnostic[] {
  if (!Array.isArray(edits)) return [diagnose('badEdit', { path: 'edits' }, 'The edits must be a list.')];
  for (const [place, edit] of edits.entries()) {
    try {
      checkForm(edit);
      vet?.(draft, edit);
      make(draft, edit);
    } catch (error) {
      if (!(error instanceof EditFault)) throw error;
      return [diagnose('badEdit', { path: `edits[${place}]` }, error.message)];
    }
  }
  return [];
}

/** Makes edits to a copy of a scenario, and checks the result. What it leaves to the defaults stays left to them. */
export function applyEdits(input: ScenarioInput, edits: readonly Edit[]): EditResult {
  const draft = new Draft(copyOf(input ?? null));
  const diagnostics = makeEdits(draft, edits);
  return diagnostics.length > 0 ? { diagnostics } : { ...checkScenario(draft.input), input: draft.input };
}
