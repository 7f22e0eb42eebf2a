// A version of the open case, as a study takes it.
import type { Scenario, ScenarioInput } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import type { CaseFile, OpenCase } from '../../state/case.js';
import { bytesOf } from '../../state/recorded.js';
import type { StudiedCase } from '../../study/tasks/page-source.js';
import { asItsFile, asJson } from '../saving/files.js';
import { working } from '../state.js';
import { workingCopy } from '../working/copy.js';

type Files = StudiedCase['files'];

export const filesOf = (files: CaseFile[]): Promise<Files> =>
  Promise.all(files.map(async (file) => ({ name: file.name, content: await bytesOf(await file.read()) })));

/** The case's file if that holds this version, and otherwise what saving it would write. */
function fileOf({ name, content }: OpenCase, input?: ScenarioInput): Files[number] {
  const copy = workingCopy.value;
  if (!copy || !input) return { name, content };
  const { source, saved, base } = copy;
  if (input === base?.input && input !== working.value?.input) return { name: base.name, content: base.content };
  if (isEqual(input, saved.input)) return { name, content: saved.content };
  if (isEqual(input, source.input)) return { name: `${name}, before it was saved`, content: source.content };
  return { name: `${name}, with unsaved edits`, content: asItsFile(source, input).content ?? asJson(input).content! };
}

export async function studiedVersion(
  open: OpenCase,
  scenario: Scenario,
  input = working.value?.input,
): Promise<StudiedCase> {
  const own = fileOf(open, input);
  return { name: open.name, scenario, files: [own, ...(await filesOf(open.files.filter(({ isBase }) => isBase)))] };
}
