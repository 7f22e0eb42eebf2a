import { computed, signal } from '@preact/signals';
import type { ScenarioInput } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import type { CaseFormat } from '../../state/case.js';
import { type History, inputOf } from './history.js';

/** The file that a case came from. What is saved is always this with the differences made, so nothing else of it changes. */
export interface Source {
  name: string;
  format: CaseFormat | 'new';
  /** Empty for a new case. */
  content: Uint8Array;
  input: ScenarioInput;
}

export interface WorkingCopy {
  /** Its key in the browser's storage. */
  id: string;
  source: Source;
  history: History;
  /** The case as it was last saved, or opened. */
  saved: ScenarioInput;
}

/** Absent until a case is edited, and once another is opened. */
export const workingCopy = signal<WorkingCopy | undefined>(undefined);

export const hasChanges = ({ history, saved }: WorkingCopy): boolean => !isEqual(inputOf(history), saved);

export const isUnsaved = computed(() => workingCopy.value !== undefined && hasChanges(workingCopy.value));
