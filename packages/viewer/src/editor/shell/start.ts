import { batch } from '@preact/signals';
import { checkScenario } from '@corsim/scenario';
import { fitNetwork, isSeenWhole } from '../../map/live-map.js';
import type { Message } from '../../run/protocol.js';
import type { OpenCase } from '../../state/case.js';
import { openBlank } from '../../state/open.js';
import { closeRun, startRun } from '../../state/restart.js';
import * as state from '../../state/state.js';
import { isEditing, period, picked, working, type Working } from '../state.js';
import { asAccount } from '../working/advice.js';
import { copyFrom, workingCopy, type WorkingCopy } from '../working/copy.js';
import { checked } from '../working/edited.js';
import { show } from '../working/show.js';
import { newSource, sourceOf } from '../working/source.js';

/** Room for an arterial of a few blocks, in feet. Every coordinate in it is one that a .trf file can hold. */
const FIRST_VIEW = { min: { x: 10_000, y: 10_000 }, max: { x: 14_000, y: 12_500 } };

/** Shows the editor, on whatever was selected in the run. */
export function enter(version: Working): void {
  const selected = state.selection.value;
  const road = selected && 'road' in selected ? selected.road : undefined;
  batch(() => {
    if (road) picked.value = { links: [{ upNode: road.upNode, downNode: road.downNode }] };
    else if (selected && 'node' in selected) picked.value = selected;
    show(version);
    state.isReplay.value = state.showsExamples.value = false;
    if (!state.answer.value?.isLasting) state.answer.value = undefined;
    state.tab.value = state.tab.value === 'Messages' ? 'Messages' : undefined;
    isEditing.value = true;
  });
}

/** Makes a copy the one that is edited. `present` is its present version, checked. */
export function adopt(copy: WorkingCopy, present: Working, shownPeriod = 0): void {
  batch(() => {
    workingCopy.value = copy;
    period.value = shownPeriod;
    enter(present);
  });
}

/** Starts an empty case. */
export function startNew(name = 'Untitled.json', home?: string): void {
  const source = newSource(name);
  batch(() => {
    openBlank(name, home !== undefined);
    adopt(copyFrom(source, home), checked(source.input) as Working);
    state.wantedView.value = { ...FIRST_VIEW };
  });
}

function offerAccount({ name, isServed }: OpenCase): void {
  const text = `${name} was imported. Messages lists what was read, assumed, repaired and left out.`;
  const read = (): void => void ([state.tab.value, state.answer.value] = ['Messages', undefined]);
  const messages: Message[] = [{ severity: 'information', text }];
  const { target, isTargetTaken } = (isServed && state.servedCase.value) || {};
  const taken = `There is already a ${target}, which is not what is open. To go on with that, run \`corsim edit ${target}\`.`;
  if (isTargetTaken) messages.push({ severity: 'warning', text: taken });
  state.answer.value ??= { messages, choices: [['Read it', read]] };
}

/** Edits the open case, or an empty one. A file that cannot be read as a whole has to be mended as text first. */
export function startEditing(shownPeriod = 0): void {
  const [open, driving] = [state.openCase.value, state.chosenDriving.value];
  if (!open) return startNew();
  if (working.value) return enter(working.value);
  const source = sourceOf(driving ? { ...open, scenario: undefined } : open);
  const first = source && checked(source.input);
  if (first && !('faults' in first)) {
    const isDerived =
      open.format === 'import' && (driving !== undefined || open.files.some(({ isSource }) => isSource));
    const home = open.isServed ? state.servedCase.value?.home : undefined;
    const account = open.account && asAccount(open.account);
    adopt({ ...copyFrom({ ...source, isDerived }, home), account }, first, shownPeriod);
    if (account) offerAccount(open);
    return;
  }
  const text = `${open.name} cannot be edited on the map, since not all of it can be read. Mend its errors in a text editor first.`;
  state.answer.value = { messages: [{ severity: 'error', text }] };
  state.tab.value = 'Messages';
}

/** Leaves the editor, and runs the case as it stands. With errors it stays, and shows them. */
export function watch(): void {
  const [version, driving] = [working.value, state.chosenDriving.value];
  if (!version) return;
  if (!version.canRun) {
    state.answer.value = { messages: [{ severity: 'error', text: 'The case cannot run yet. Messages says why.' }] };
    state.tab.value = 'Messages';
    return;
  }
  const scenario = (driving && checkScenario(version.input, { driving }).scenario) || version.scenario;
  batch(() => {
    closeRun();
    // Other parts of the map are clear while a run is watched.
    if (isEditing.value && isSeenWhole()) fitNetwork();
    isEditing.value = false;
    if (!state.answer.value?.isLasting) state.answer.value = undefined;
    if (scenario !== state.openCase.value!.scenario) state.openCase.value = { ...state.openCase.value!, scenario };
    startRun();
  });
}
