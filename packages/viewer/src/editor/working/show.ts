import { batch } from '@preact/signals';
import type { Scene } from '../../map/scene.js';
import { closeRun } from '../../state/restart.js';
import { markedLine, messages, openCase, route, selection } from '../../state/state.js';
import { period, picked, type Picked, working, type Working } from '../state.js';
import { messagesOf } from './advice.js';
import { workingCopy } from './copy.js';
import { sceneOf } from './picture.js';

/** What is left of a choice. */
function remaining(chosen: Picked | undefined, { network }: Scene): Picked | undefined {
  if (!chosen || 'node' in chosen) return chosen && network.nodes.has(chosen.node) ? chosen : undefined;
  const links = chosen.links.filter((link) => network.find(link));
  return links.length === chosen.links.length ? chosen : links.length > 0 ? { links } : undefined;
}

/** Puts a version of the open case on the map, in the panels and in the messages. Any run was of another, and ends. */
export function show(next: Working, chosen = picked.value): void {
  const open = openCase.value!;
  const scene = sceneOf(next, open.scene);
  const faults = messagesOf(next);
  batch(() => {
    closeRun();
    working.value = next;
    openCase.value = { ...open, scenario: next.canRun ? next.scenario : undefined, scene, faults, lines: [] };
    messages.value = [...faults, ...(workingCopy.value?.account ?? [])];
    selection.value = markedLine.value = undefined;
    if (route.value.length > 0) route.value = [];
    picked.value = remaining(chosen, scene);
    period.value = Math.min(period.value, next.scenario.periods.length - 1);
  });
}
