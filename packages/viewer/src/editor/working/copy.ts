import { computed, signal } from '@preact/signals';
import type { ScenarioInput } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import type { Message } from '../../run/protocol.js';
import { type History, historyOf, inputOf } from './history.js';
import type { Source } from './source.js';

export interface WorkingCopy {
  /** Its key in the browser's storage. */
  id: string;
  source: Source;
  history: History;
  /** The case and its file, as they were last saved or opened. */
  saved: { input: ScenarioInput; content: Uint8Array };
  /** What `corsim edit` or `corsim view` calls the case, for as long as the copy is of that file. */
  home?: string;
  /** Those that the user has named, to compare. */
  versions?: { name: string; input: ScenarioInput }[];
  /** The file that it was saved as an alternative to. */
  base?: Pick<Source, 'name' | 'input' | 'content'>;
  /** Of the imports that made it, for Messages. */
  account?: Message[];
}

/** Absent until a case is edited, and once another is opened. */
export const workingCopy = signal<WorkingCopy | undefined>(undefined);

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const copyFrom = (source: Source, home?: string): WorkingCopy => ({
  id: newId(),
  source,
  history: historyOf(source.input),
  saved: { input: source.input, content: source.content },
  home,
});

export const hasChanges = ({ history, saved }: WorkingCopy): boolean => !isEqual(inputOf(history), saved.input);

export const isUnsaved = computed(() => workingCopy.value !== undefined && hasChanges(workingCopy.value));
