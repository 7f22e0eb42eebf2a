// A version of the open case, as a study takes it.
import type { Scenario, ScenarioInput } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import type { CaseFile, OpenCase } from '../../state/case.js';
import { stemOf } from '../../state/companions.js';
import { bytesOf } from '../../state/recorded.js';
import type { StudiedCase } from '../../study/tasks/page-source.js';
import { working } from '../state.js';
import { workingCopy } from '../working/copy.js';

type Files = StudiedCase['files'];

export const filesOf = (files: CaseFile[]): Promise<Files> =>
  Promise.all(files.map(async (file) => ({ name: file.name, content: await bytesOf(await file.read()) })));

export const jsonOf = (input: ScenarioInput): string => `${JSON.stringify(input, undefined, 2)}\n`;

/** Whether a version differs from the case's file as it was opened. */
export function isEdited(input: ScenarioInput | undefined): input is ScenarioInput {
  const source = workingCopy.value?.source;
  return input !== undefined && source !== undefined && (source.format === 'new' || !isEqual(input, source.input));
}

/** A page names the very file of a version that has not been edited, and for any other the JSON that holds it. */
export async function studiedVersion(
  { name, content, files }: OpenCase,
  scenario: Scenario,
  input = working.value?.input,
): Promise<StudiedCase> {
  if (isEdited(input)) {
    const own = { name: `${stemOf(name)}, as edited`, content: new TextEncoder().encode(jsonOf(input)) };
    return { name, scenario, files: [own] };
  }
  return { name, scenario, files: [{ name, content }, ...(await filesOf(files.filter(({ isBase }) => isBase)))] };
}

/** Undoing an edit gives an equal case, but not the same object. */
export const isSameCase = (a: Scenario | undefined, b: Scenario | undefined): boolean => a === b || isEqual(a, b);
