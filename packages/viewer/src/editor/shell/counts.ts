import type { ScenarioInput } from '@corsim/scenario';
import { editsBetween } from '@corsim/scenario/internal/formats';
import type { CaseFile } from '../../state/case.js';
import { say } from '../../state/state.js';
import { working } from '../state.js';
import { asAccount } from '../working/advice.js';
import { change } from '../working/change.js';
import { workingCopy } from '../working/copy.js';
import { enter } from './start.js';

/** Makes turning counts the demand of the case as it stands, in one step. */
export async function takeCounts(counts: CaseFile[]): Promise<void> {
  const { input } = working.value!;
  const names = counts.map(({ name }) => name).join(', ');
  const { importInput } = await import('../../state/imports.js');
  const content = new TextEncoder().encode(JSON.stringify(input));
  const { scenario, diagnostics, json, account } = (await importInput('case.json', content, counts))!;
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!scenario) throw new Error(`${names} cannot be used with this case. ${error?.message}`);
  if (working.value?.input !== input) throw new Error(`The case changed while ${names} was read. Drop it again.`);
  enter(working.value);
  const remarks = [`The demand is now that of ${names}. Messages lists what was read and assumed.`];
  const edits = editsBetween(input, JSON.parse(json) as ScenarioInput);
  if (!change(`Take the counts of ${names}`, edits, { remarks })) return;
  const [copy, told] = [workingCopy.value!, asAccount(account)];
  workingCopy.value = { ...copy, account: [...(copy.account ?? []), ...told] };
  say(told);
}
