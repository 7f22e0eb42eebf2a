// A working copy as the browser keeps it: what is large changes seldom, and what changes with each edit is small.
import type { ScenarioInput } from '@corsim/scenario';
import type { Picked } from '../state.js';
import { hasChanges, type WorkingCopy } from '../working/copy.js';
import type { Step } from '../working/history.js';
import { type Delta, deltaOf, withDelta } from './delta.js';

export interface Summary {
  /** Of this format, and of the other parts that have its id. */
  version: 1;
  id: string;
  name: string;
  home?: string;
  /** Milliseconds since 1970. */
  time: number;
  isUnsaved: boolean;
}

export interface Picture {
  name: string;
  blob: Blob;
}

export interface Stored {
  summary: Summary;
  steps: { made: number; list: { label: string; picked?: Picked; delta: Delta }[] };
  files: Pick<WorkingCopy, 'source' | 'saved' | 'versions' | 'base' | 'account'> & {
    first: ScenarioInput;
    picture?: Picture;
  };
}

const deltas = new WeakMap<ScenarioInput, { before: ScenarioInput; delta: Delta }>();

function deltaTo(input: ScenarioInput, before: ScenarioInput): Delta {
  if (deltas.get(input)?.before !== before) deltas.set(input, { before, delta: deltaOf(before, input) });
  return deltas.get(input)!.delta;
}

export function storedOf(copy: WorkingCopy, picture?: Picture): Stored {
  const { id, source, saved, home, history, versions, base, account } = copy;
  const { first, steps, made } = history;
  const list = steps.map(({ label, picked, input }, place) => ({
    label,
    picked,
    delta: deltaTo(input, steps[place - 1]?.input ?? first),
  }));
  return {
    summary: { version: 1, id, name: source.name, home, time: Date.now(), isUnsaved: hasChanges(copy) },
    steps: { made, list },
    files: { source, saved, first, picture, versions, base, account },
  };
}

export function copyIn({ summary: { id, home }, steps: { made, list }, files }: Stored): WorkingCopy {
  const { source, saved, first, versions, base, account } = files;
  const steps: Step[] = [];
  for (const { delta, ...step } of list)
    steps.push({ ...step, input: withDelta(steps.at(-1)?.input ?? first, delta) as ScenarioInput });
  return { id, home, source, saved, versions, base, account, history: { first, steps, made } };
}
