import type { ScenarioInput } from '@corsim/scenario';
import { copyOf, plainText } from '@corsim/scenario/internal';
import { readUnfinishedTrf } from '@corsim/trf/internal';
import type { CaseFormat, OpenCase } from '../../state/case.js';

/** The file that a case came from. What is saved is always this with the differences made, so nothing else of it changes. */
export interface Source {
  name: string;
  format: CaseFormat | 'new';
  /** Empty for a new case. */
  content: Uint8Array;
  input: ScenarioInput;
  /** Set if the file alone does not give the case, as when counts were added to it. */
  isDerived?: boolean;
}

type Read = Pick<OpenCase, 'name' | 'format' | 'content' | 'json' | 'scenario'>;

function inputIn({ format, content, json, scenario }: Read): ScenarioInput | undefined {
  // The parts of a scenario that was read from records may be one object in two places.
  if (format === 'trf') return copyOf(scenario ?? readUnfinishedTrf(content) ?? null) ?? undefined;
  try {
    return JSON.parse(json ?? plainText(content)) as ScenarioInput;
  } catch {
    return undefined;
  }
}

/** Nothing, if some of the file cannot be read. `scenario` saves reading a .trf file again, if it has the file's own driving. */
export function sourceOf(read: Read): Source | undefined {
  const input = inputIn(read);
  return input ? { name: read.name, format: read.format, content: read.content, input } : undefined;
}

/** A peak hour, with the driving that is fitted to the Highway Capacity Manual unless it is to be a .trf file. */
export function newSource(name: string): Source {
  const warmUp = { mode: 'full', maxSeconds: 600 } as const;
  const run = /\.trf$/i.test(name) ? { warmUp } : { driving: 'hcm' as const, warmUp };
  return { name, format: 'new', content: new Uint8Array(), input: { version: 1, run, periods: [{ seconds: 3600 }] } };
}
