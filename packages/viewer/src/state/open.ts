import { buildNetwork, planOf, salvagePlan } from '@corsim/geometry';
import { batch } from '@preact/signals';
import { plainText, readScenario, type Diagnostic } from '@corsim/trf';
import { Scene } from '../map/scene.js';
import { readSpans, type Span } from '../results/spans.js';
import { Player } from '../run/player.js';
import { reasonOf, type Message } from '../run/protocol.js';
import { companion, inputOf, recordingOf } from './companions.js';
import * as state from './state.js';
import type { CaseFile, OpenCase } from './state.js';

const bytesOf = async (file: CaseFile): Promise<Uint8Array> => new Uint8Array(await (await file.read()).arrayBuffer());

export const complain = (error: unknown): void => state.say([{ severity: 'error', text: reasonOf(error) }]);

function messageOf({ code, message, remedy, path, ...rest }: Diagnostic): Message {
  return { ...rest, text: [`${code}:`, path && `${path}:`, message, remedy].filter(Boolean).join(' ') };
}

/** Counts the starts, so that a slow one can see that another has overtaken it. */
let [opens, starts] = [0, 0];

async function loadIntervals({ files, name, scene }: OpenCase, ticket: number): Promise<void> {
  const file = companion(files, name, '.tid');
  const spans: Span[] = [];
  try {
    if (file) for (const span of readSpans(await bytesOf(file), scene.network.find)) spans.push(span);
  } finally {
    if (ticket === starts) state.recordedSpans.value = spans;
  }
}

/** Starts the open case afresh, as a simulation or as a replay of the files that came with it. */
export async function restart(isReplay = state.isReplay.value): Promise<void> {
  const [open, ticket] = [state.openCase.value, ++starts];
  state.player.value?.close();
  batch(() => {
    state.player.value = undefined;
    state.isReplay.value = isReplay;
    state.recordedSpans.value = [];
    state.chosenSpan.value = 'now';
  });
  if (!open?.scenario) return;
  const parts = isReplay ? recordingOf(open.files, open.name) : [];
  const replay = isReplay ? await Promise.all(parts.map((part) => part.read())) : undefined;
  if (ticket !== starts) return;
  if (replay?.length !== 0) state.player.value = new Player({ scenario: open.scenario, replay }, state.say);
  if (parts.length > 0) state.say([{ severity: 'information', text: `Replaying ${parts[0].name}.` }]);
  if (isReplay) await loadIntervals(open, ticket);
}

export const canReplay = (files: CaseFile[]): boolean => files.some(({ name }) => /\.(ts0|tid)$/i.test(name));

/** Opens a case with its companions. Companions alone are added to the case that is open. */
export async function openFiles(given: CaseFile[], isReplay = canReplay(given)): Promise<void> {
  const [before, ticket] = [state.openCase.value, ++opens];
  const files = inputOf(given) ? given : [...given, ...(before?.files ?? [])];
  const input = inputOf(files);
  if (!input) throw new Error(`Open ${given[0].name} together with the .trf file that it belongs to.`);
  const { name } = input;
  const bytes = await bytesOf(input);
  const { scenario, diagnostics, file } = readScenario(bytes, { fileName: name });
  const scene = new Scene(buildNetwork(scenario ? planOf(scenario) : salvagePlan(file)), scenario);
  const imageName = scenario?.drawing.background?.path.split(/[\\/]/).at(-1);
  const image = await files.find((each) => each.name.toLowerCase() === imageName?.toLowerCase())?.read();
  if (ticket !== opens) return;
  if (before?.background) URL.revokeObjectURL(before.background);

  const lines = plainText(bytes).split(/\r*\n|\r/);
  const faults = diagnostics.map(messageOf);
  const links = scene.network.roads.filter(({ kind }) => kind !== 'exit').length;
  const notes = [scenario ? `Opened ${name}: ${links} links.` : `${name} has errors, so it cannot be run.`];
  if (imageName && !image) notes.push(`To see the background image, drop ${imageName} on this page.`);
  const background = image && URL.createObjectURL(image);
  batch(() => {
    state.player.value?.close();
    state.player.value = state.selection.value = state.markedLine.value = undefined;
    state.recordedSpans.value = [];
    state.openCase.value = { name, files, lines, scenario, faults, scene, background };
    state.messages.value = [];
    state.say([...notes.map((text): Message => ({ severity: 'information', text })), ...faults]);
    // A reload keeps the view, so that the effect of an edit can be seen.
    if (before?.name !== name || before.scene.network.roads.length === 0) state.wantedView.value = scene.bounds;
  });
  document.title = `${name} – Traffic viewer`;
  // The map comes first: starting a large run would hold it up.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (ticket === opens) await restart(isReplay);
}

export function openLocalFiles(files: FileList | null | undefined): void {
  const given = [...(files ?? [])].map((file) => ({ name: file.name, read: async () => file }));
  if (given.length > 0) openFiles(given).catch(complain);
}

export function remoteFile(name: string, address: string): CaseFile {
  return {
    name,
    async read(): Promise<Blob> {
      const response = await fetch(address, { cache: 'no-store' });
      if (!response.ok) throw new Error(`Cannot read ${name}: ${await response.text()}`);
      return response.blob();
    },
  };
}

/** `corsim view` answers case.json with its case. On any other host the answer is null. */
export async function openServedCase(): Promise<void> {
  async function load(isReplay?: boolean): Promise<boolean> {
    const served: { files: string[]; isReplay: boolean } | null = await (await fetch('case.json')).json();
    if (!served) return false;
    const files = served.files.map((name) => remoteFile(name, `case/${encodeURIComponent(name)}`));
    await openFiles(files, isReplay ?? served.isReplay);
    return true;
  }
  if (!(await load())) return;
  const { name } = state.openCase.value!;
  new EventSource('changes').onmessage = (): void => {
    if (state.openCase.value?.name === name) load(state.isReplay.value).catch(complain);
  };
}
