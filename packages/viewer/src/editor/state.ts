import { signal } from '@preact/signals';
import type { Diagnostic, LinkRef, Scenario, ScenarioInput } from '@corsim/scenario';
import type { Findings } from '@corsim/scenario/internal/formats';
import { remembered } from '../state/preferences.js';

/** The case as it stands in the editor. None of it is changed in place. */
export interface Working {
  /** What the edits are made to, and what is saved. */
  input: ScenarioInput;
  /** With its defaults, even while it has errors. */
  scenario: Scenario;
  diagnostics: Diagnostic[];
  canRun: boolean;
  /** What spares the next check most of its work. */
  findings?: Findings;
}

/** What the side panel is about. The whole case, if it is nothing. */
export type Picked = { node: number } | { links: LinkRef[] };

/** Absent until a case is edited. */
export const working = signal<Working | undefined>(undefined);
/** Whether the editor is on show, and not a run. */
export const isEditing = signal(false);
export const picked = signal<Picked | undefined>(undefined);
/** The period whose demand and controls the panels show, from 0. */
export const period = signal(0);
/** Only what is shown and typed. A case is always in feet. */
export const units = remembered('units', signal<'us' | 'metric'>('us'), ['us', 'metric']);
