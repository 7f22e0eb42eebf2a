import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnose } from '../diagnostics/reporter.js';
import { listed } from '../diagnostics/wording.js';
import { checkScenario } from '../json/read-json.js';
import { violationsOf } from '../json/validate.js';
import { copyOf } from '../lists.js';
import type { ScenarioInput } from '../model/input.js';
import type { CheckResult } from '../result.js';
import { Draft, EditFault, isHolder } from './draft.js';
import type { Edit } from './edit.js';
import { followersOf } from './followers.js';
import { removeLink } from './remove-link.js';

export interface EditResult extends CheckResult {
  /** The input with the edits made, even if it now has errors. Absent if an edit could not be made. */
  input?: ScenarioInput;
}

const isPath = (path: unknown): boolean =>
  Array.isArray(path) &&
  path.length > 0 &&
  path.every((step) => typeof step === 'string' || Number.isInteger(step) || (isHolder(step) && !Array.isArray(step)));

const MEMBERS: Record<string, [wanted: string, holds: (value: unknown) => boolean]> = {
  path: ['a list of names, places and the members of items', isPath],
  value: [
    'given, and a finite number if it is one',
    (value) => value !== undefined && (typeof value !== 'number' || Number.isFinite(value)),
  ],
  link: [
    'an upNode and a downNode',
    (link) => isHolder(link) && [link['upNode'], link['downNode']].every(Number.isInteger),
  ],
  control: ['a sign or signal with its node', (control) => isHolder(control) && Number.isInteger(control['node'])],
  period: ['a whole number from 0', (period) => period === undefined || Number.isInteger(period)],
};

const KINDS: Record<Edit['kind'], string[]> = {
  set: ['path', 'value'],
  add: ['path', 'value'],
  remove: ['path'],
  removeLink: ['link'],
  setControl: ['control', 'period'],
};

/** Edits may come from a file, where no type has checked them. */
function checkForm(edit: unknown): void {
  const { kind, ...given } = isHolder(edit) ? edit : { kind: undefined };
  if (!Object.hasOwn(KINDS, String(kind))) throw new EditFault(`"kind" must be ${listed(Object.keys(KINDS), 'or')}.`);
  const names = KINDS[kind as Edit['kind']];
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray) throw new EditFault(`"${stray}" is not a member of this kind of edit, which has ${listed(names)}.`);
  const wrong = names.find((name) => !MEMBERS[name][1]((given as Record<string, unknown>)[name]));
  if (wrong) throw new EditFault(`"${wrong}" must be ${MEMBERS[wrong][0]}.`);
}

function make(draft: Draft, edit: Edit): void {
  checkForm(edit);
  if ('path' in edit) {
    const follow = followersOf(draft, edit.path);
    if (edit.kind === 'remove') draft.remove(edit.path);
    else draft[edit.kind](edit.path, edit.value);
    follow?.();
  } else if (edit.kind === 'removeLink') {
    if (!violationsOf(draft.input).every(({ onlyRange }) => onlyRange))
      throw new EditFault('A link cannot be removed while the scenario does not fit its schema.');
    removeLink(draft, edit.link);
  } else {
    const list = ['periods', edit.period ?? 0, 'controls'];
    const own = [...list, { node: edit.control.node }];
    if (draft.get(own)) draft.set(own, edit.control);
    else draft.add(list, edit.control);
  }
}

/** Makes the edits in order, and stops at the first that cannot be made, with its error. */
export function makeEdits(draft: Draft, edits: readonly Edit[]): Diagnostic[] {
  if (!Array.isArray(edits)) return [diagnose('badEdit', { path: 'edits' }, 'The edits must be a list.')];
  for (const [place, edit] of edits.entries()) {
    try {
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
