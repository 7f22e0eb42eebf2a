import { buildNetwork, planOf } from '@corsim/geometry';
import { applyEdits, type Edit, type ScenarioInput } from '@corsim/scenario';
import { completeScenario } from '@corsim/scenario/internal/formats';
import { Scene } from '../../map/scene.js';
import { openCase, tell } from '../../state/state.js';
import { working } from '../state.js';

export interface ChangeOptions {
  /** Changes in a row that have the same one, such as the moves of a drag, are undone together. */
  gesture?: unknown;
  /** What else the change did, to be said over the map. */
  remarks?: string[];
}

export function show(input: ScenarioInput, edits: readonly Edit[] = []): boolean {
  const result = applyEdits(input, edits);
  if (!result.input) {
    tell(result.diagnostics.map(({ message }) => ({ severity: 'error', text: message })));
    return false;
  }
  const scenario = result.scenario ?? completeScenario(structuredClone(result.input));
  working.value = { input: result.input, scenario, diagnostics: result.diagnostics, canRun: Boolean(result.scenario) };
  const scene = new Scene(buildNetwork(planOf(scenario)), result.scenario);
  const open = openCase.value ?? { id: -1, name: 'untitled.json', isServed: false, files: [], lines: [], faults: [] };
  openCase.value = { ...open, scenario: result.scenario, scene };
  return true;
}

/** Makes the edits as one step, which `label` names for undo. If they cannot be made it says why, and nothing changes. */
export function change(label: string, edits: readonly Edit[], { remarks = [] }: ChangeOptions = {}): boolean {
  const isMade = show(working.value!.input, edits);
  if (isMade) tell(remarks.map((text) => ({ severity: 'information', text: `${label}: ${text}` })));
  return isMade;
}
