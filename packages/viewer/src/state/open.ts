import { buildNetwork, distance, planOf, salvagePlan } from '@corsim/geometry';
import { batch } from '@preact/signals';
import { type Diagnostic, isAlternative } from '@corsim/scenario';
import { plainText, readScenario } from '@corsim/trf';
import { startsAsCase } from '@corsim/trf/internal';
import { isEditing, picked, working } from '../editor/state.js';
import { Scene } from '../map/scene.js';
import { reasonOf, type Message } from '../run/protocol.js';
import { save } from '../ui/files.js';
import { backgroundName, clearBackground, findPicture, showBackground } from './background.js';
import { canReplay, stemOf } from './companions.js';
import { bytesOf } from './recorded.js';
import { closeRun, restart } from './restart.js';
import * as state from './state.js';
import type { CaseFile, OpenCase } from './case.js';

export interface OpenOptions {
  isReplay?: boolean;
  isServed?: boolean;
  /** Open it even if there is nothing of it to draw. */
  isForced?: boolean;
  /** False if it is opened for the editor. */
  startsRun?: boolean;
  /** To be said over the map once it is open. */
  remarks?: Message[];
}

/** The file is not a case, or cannot be imported. */
const NOT_A_SCENARIO = [9001, 9011];

export const complain = (error: unknown): void => state.tell([{ severity: 'error', text: reasonOf(error) }]);

function messageOf({ code, message, remedy, path, file, ...rest }: Diagnostic): Message {
  // The Input tab has the lines of the case itself, and not those of its base.
  const place = file && `${file}${rest.line ? `, line ${rest.line}` : ''}:`;
  return {
    ...rest,
    ...(file && { line: undefined, columns: undefined }),
    text: [`${code}:`, place, path && `${path}:`, message, remedy].filter(Boolean).join(' '),
  };
}

/** Whether two networks are versions of one: they share most nodes, and cover much the same ground. */
function isSamePlace(a: Scene, b: Scene): boolean {
  const shared = [...a.network.nodes.keys()].filter((node) => b.network.nodes.has(node)).length;
  const moved = distance(a.bounds.min, b.bounds.min) + distance(a.bounds.max, b.bounds.max);
  return (
    2 * shared > Math.max(a.network.nodes.size, b.network.nodes.size) &&
    moved < distance(a.bounds.min, a.bounds.max) / 2
  );
}

/** Counts the openings, so that a slow one can see that another has overtaken it. */
let opens = 0;

/** A file that has nothing to draw does not take the place of what is on show, unless the user insists. */
function refuse(input: CaseFile, [first]: Diagnostic[], insist: () => void): void {
  const text = [`${input.name} was not opened.`, first.message, first.remedy].filter(Boolean).join(' ');
  state.tell(
    [{ severity: 'error', text }],
    NOT_A_SCENARIO.includes(first.code) ? [] : [['Open it to see its errors', insist]],
  );
}

async function findBackground(open: OpenCase): Promise<Message[]> {
  const [name, held] = [backgroundName(open.scenario), state.background.value];
  const picture = findPicture(open.files, name);
  // A picture that was dropped outlasts each save of its case.
  const isHeld = held && (!open.scenario || held.name === name) && (!picture || (picture.isRemote && !held.isRemote));
  if (isHeld) return [];
  if (!picture) clearBackground();
  if (!name) return [];
  if (!picture) return [{ severity: 'information', text: `To see the background image, drop ${name} on this page.` }];
  return [await showBackground(picture, open, () => state.openCase.value?.scene === open.scene)];
}

/** Lets go of what belongs to a case, and says so if that ends any runs. */
function leave({ name }: OpenCase): Message[] {
  const wasRunning = state.study.value?.progress.value !== undefined;
  clearBackground();
  state.study.value?.stop();
  state.study.value = undefined;
  return wasRunning ? [{ severity: 'warning', text: `The multiple runs of ${name} were stopped.` }] : [];
}

function stopEditing(): void {
  isEditing.value = false;
  working.value = picked.value = undefined;
}

/** Puts a case with nothing in it in the place of the open one, for the editor to fill. */
export function openBlank(name: string, isServed: boolean): void {
  const before = state.openCase.value;
  const scene = new Scene(buildNetwork(salvagePlan()));
  const nothing = { files: [], content: new Uint8Array(), lines: [], faults: [] };
  batch(() => {
    closeRun();
    stopEditing();
    state.tell(before ? leave(before) : []);
    state.selection.value = undefined;
    state.messageFilter.value = '';
    state.openCase.value = { id: ++opens, name, isServed, format: 'json', ...nothing, scene };
  });
}

/** Opens a case with its companions. */
export async function openInput(input: CaseFile, companions: CaseFile[], options: OpenOptions = {}): Promise<void> {
  const {
    isReplay = canReplay(companions),
    isServed = false,
    isForced = isServed,
    startsRun = true,
    remarks = [],
  } = options;
  const [{ name }, ticket] = [input, ++opens];
  const bytes = await bytesOf(await input.read());
  const [sources, driving] = [companions.filter(({ isSource }) => isSource), state.chosenDriving.value];
  const bases = companions.filter(({ isBase }) => isBase);
  const alternative = isAlternative(bytes)
    ? await (await import('./alternatives.js')).openAlternative(input, bytes, bases, driving)
    : undefined;
  const whole = alternative ? new TextEncoder().encode(alternative.json) : bytes;
  const imported =
    (startsAsCase(bytes) && sources.length === 0) || (alternative && !alternative.scenario)
      ? undefined
      : await (await import('./imports.js')).importInput(name, whole, sources, driving);
  if (ticket !== opens) return;
  if (alternative?.lack && !isServed) {
    return state.tell([{ severity: 'error', text: `${alternative.lack} Drop it on this page together with ${name}.` }]);
  }
  const before = state.openCase.value;
  // Any workbook may be counts, and one that is not must not keep its case from opening.
  if (imported && !imported.scenario && sources.length > 0) {
    const reason = imported.diagnostics.find(({ severity }) => severity === 'error')?.message;
    const names = sources.map((file) => file.name).join(', ');
    const remark: Message = { severity: 'warning', text: `${names} cannot be used with ${name}. ${reason}` };
    if (before?.files[0] === input) return state.tell([remark]);
    const others = companions.filter(({ isSource }) => !isSource);
    return openInput(input, others, { ...options, remarks: [...remarks, remark] });
  }
  const { scenario, diagnostics, file } = imported ?? alternative ?? readScenario(bytes, { fileName: name, driving });
  const scene = new Scene(buildNetwork(scenario ? planOf(scenario) : salvagePlan(file)), scenario);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const isBlank = !scenario && scene.network.roads.length === 0;
  const hasMoreToLose = before && (before.scenario || before.name !== name);
  if (isBlank && !isForced && (hasMoreToLose || NOT_A_SCENARIO.includes(errors[0].code))) {
    return refuse(input, errors, () => openInput(input, companions, { ...options, isForced: true }).catch(complain));
  }

  const keepsView = before?.name === name && isSamePlace(before.scene, scene);
  const isReload = isServed && before?.isServed === true;
  const id = before && (isReload || keepsView) ? before.id : ticket;
  const lines = (imported?.text ?? plainText(bytes)).split(/\r*\n|\r/);
  const faults = diagnostics.map(messageOf);
  const format = imported ? 'import' : alternative ? 'alternative' : file ? 'trf' : 'json';
  const read = {
    format,
    content: bytes,
    json: (imported ?? alternative)?.json,
    lines,
    account: imported?.account,
  } as const;
  const open: OpenCase = { id, name, isServed, files: [input, ...companions], ...read, scenario, faults, scene };
  const links = scene.network.roads.filter(({ kind }) => kind !== 'exit').length;
  const text = scenario ? `Opened ${name}: ${links} links.` : `${name} has errors, so it cannot be run.`;
  batch(() => {
    closeRun();
    stopEditing();
    const lost = before && id !== before.id ? leave(before) : [];
    state.selection.value = state.markedLine.value = undefined;
    state.openCase.value = open;
    state.showsExamples.value &&= isReload;
    if (!isReload) state.messageFilter.value = '';
    state.messages.value = [];
    state.say([
      { severity: 'information', text },
      ...(alternative?.account ?? []),
      ...(imported?.account ?? []),
      ...faults,
    ]);
    if (imported && scenario) {
      const told = `${name} was imported. Messages lists what was read, assumed, repaired and left out.`;
      state.tell(
        [{ severity: 'information', text: told }, ...remarks, ...lost],
        [['Save as JSON', (): void => save(`${stemOf(name)}.json`, imported.json)]],
      );
    } else state.tell([...remarks, ...lost]);
    // Another version of the same network keeps the view, so that the effect of an edit can be seen.
    if (!keepsView) state.wantedView.value = scene.bounds;
  });
  const said = await findBackground(open);
  if (state.openCase.value?.scene !== scene) return;
  state.say(said);
  if (!startsRun) return;
  // The map comes first: starting a large run would hold it up.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (state.openCase.value?.scene === scene) await restart(isReplay);
}
