import { batch } from '@preact/signals';
import { checkScenario, type ScenarioInput } from '@corsim/scenario';
import { copyOf, plainText } from '@corsim/scenario/internal';
import { readScenario } from '@corsim/trf';
import type { OpenCase } from '../../state/case.js';
import { openBlank } from '../../state/open.js';
import { closeRun, startRun } from '../../state/restart.js';
import * as state from '../../state/state.js';
import { isEditing, period, picked, working, type Working } from '../state.js';
import { type Source, workingCopy, type WorkingCopy } from '../working/copy.js';
import { checked } from '../working/edited.js';
import { historyOf, inputOf } from '../working/history.js';
import { newCase } from '../working/new-case.js';
import { show } from '../working/show.js';

/** Room for an arterial of a few blocks, in feet. Every coordinate in it is one that a .trf file can hold. */
const FIRST_VIEW = { min: { x: 10_000, y: 10_000 }, max: { x: 14_000, y: 12_500 } };

/** The case as its file gives it, whatever way of driving it is watched with. */
function inputIn({ format, content, json, scenario }: OpenCase): ScenarioInput | undefined {
  if (format === 'trf') {
    const own = state.chosenDriving.value ? readScenario(content).scenario : scenario;
    return own && copyOf(own);
  }
  try {
    return JSON.parse(json ?? plainText(content)) as ScenarioInput;
  } catch {
    return undefined;
  }
}

/** Makes a copy the one that is edited. `first` is its present version, checked. */
export function adopt(copy: WorkingCopy, first: Working): void {
  batch(() => {
    workingCopy.value = copy;
    period.value = 0;
    enter(first);
  });
}

function enter(version: Working): void {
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

export const copyFrom = (source: Source): WorkingCopy => ({
  id: crypto.getRandomValues(new Uint32Array(2)).join('-'),
  source,
  history: historyOf(source.input),
  saved: source.input,
});

/** Starts an empty case. */
export function startNew(name = 'Untitled.json', isServed = false): void {
  const copy = copyFrom({ name, format: 'new', content: new Uint8Array(), input: newCase() });
  batch(() => {
    openBlank(name, isServed);
    adopt(copy, checked(inputOf(copy.history)) as Working);
    state.wantedView.value = { ...FIRST_VIEW };
  });
}

/** Edits the open case, or an empty one. A file that cannot be read as a whole has to be mended as text first. */
export function startEditing(): void {
  const open = state.openCase.value;
  if (!open) return startNew();
  if (working.value) return enter(working.value);
  const input = inputIn(open);
  const first = input && checked(input);
  if (first && !('faults' in first))
    return adopt(copyFrom({ name: open.name, format: open.format, content: open.content, input }), first);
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
    isEditing.value = false;
    if (!state.answer.value?.isLasting) state.answer.value = undefined;
    if (scenario !== state.openCase.value!.scenario) state.openCase.value = { ...state.openCase.value!, scenario };
    startRun();
  });
}
