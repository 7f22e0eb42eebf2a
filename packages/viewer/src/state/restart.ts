import { batch } from '@preact/signals';
import { Player } from '../run/player.js';
import type { Message } from '../run/protocol.js';
import { readRecorded, type Recorded } from './recorded.js';
import * as state from './state.js';

/** Counts the starts, so that a slow one can see that another has overtaken it. */
let starts = 0;

export const ofRun = (messages: Message[]): Message[] => messages.map((message) => ({ ...message, isOfRun: true }));

export function closeRun(): void {
  starts++;
  state.player.value?.close();
  batch(() => {
    state.player.value = undefined;
    state.recordedSpans.value = [];
    state.chosenSpan.value = 'now';
    state.messages.value = state.messages.value.filter(({ isOfRun }) => !isOfRun);
  });
}

/** Puts a replay of what was recorded, or else a simulation, in the place of the run on show. */
export function startRun(recorded?: Recorded): void {
  const scenario = state.openCase.value?.scenario;
  batch(() => {
    closeRun();
    state.isReplay.value = recorded !== undefined;
    state.recordedSpans.value = recorded?.spans ?? [];
    if (scenario && recorded?.parts.length !== 0)
      state.player.value = new Player({ scenario, replay: recorded?.parts }, (more) => state.say(ofRun(more)));
    state.say(ofRun(recorded?.messages.filter(({ severity }) => severity === 'information') ?? []));
  });
}

/** Starts the open case afresh. If its recording cannot be replayed, the run on show goes on. */
export async function restart(isReplay = state.isReplay.value): Promise<void> {
  const [open, ticket] = [state.openCase.value, ++starts];
  if (!open?.scenario) return;
  if (!isReplay) return startRun();
  const recorded = await readRecorded(open.files, { ...open, scenario: open.scenario, network: open.scene.network });
  if (ticket !== starts) return;
  if (recorded.parts.length + recorded.spans.length > 0) startRun(recorded);
  else if (!state.player.value) startRun();
  const faults = recorded.messages.filter(({ severity }) => severity !== 'information');
  if (faults.length > 0) state.tell(faults);
}
