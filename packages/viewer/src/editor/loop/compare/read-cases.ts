import { type Driving, formatDiagnostic, isAlternative } from '@corsim/scenario';
import { readScenario, type ScenarioResult } from '@corsim/trf';
import { startsAsCase } from '@corsim/trf/internal';
import { reasonOf } from '../../../run/protocol.js';
import { basesAmong, openAlternative } from '../../../state/alternatives.js';
import type { CaseFile } from '../../../state/case.js';
import type { StudiedCase } from '../../../study/tasks/page-source.js';
import { filesOf } from '../studied.js';

async function readCase(file: CaseFile, others: CaseFile[], driving?: Driving): Promise<StudiedCase> {
  const chain = [file];
  const [{ name, content }] = await filesOf(chain);
  let result: ScenarioResult | undefined;
  if (isAlternative(content)) {
    const { lack, ...alternative } = await openAlternative(file, content, others, driving);
    if (lack) throw new Error(`${lack} Add the two together.`);
    result = alternative;
    for (const each of chain) {
      const [base] = await basesAmong(others, [each]);
      if (base && !chain.includes(base)) chain.push(base);
    }
  } else if (!startsAsCase(content)) {
    result = await (await import('../../../state/imports.js')).importInput(name, content, [], driving);
  }
  const { scenario, diagnostics } = result ?? readScenario(content, { fileName: name, driving });
  if (scenario) return { name, scenario, files: await filesOf(chain) };
  const [first] = diagnostics.filter(({ severity }) => severity === 'error');
  throw new Error(formatDiagnostic(first, name));
}

/** The base of an alternative is looked for among the files that come with it, and then among those that are `known`. */
export async function readCases(
  files: CaseFile[],
  known: CaseFile[],
  driving?: Driving,
): Promise<{ cases: StudiedCase[]; refusals: string[] }> {
  const [cases, refusals]: [StudiedCase[], string[]] = [[], []];
  for (const file of files) {
    try {
      cases.push(await readCase(file, [...files.filter((other) => other !== file), ...known], driving));
    } catch (fault) {
      refusals.push(`${file.name} was not added. ${reasonOf(fault)}`);
    }
  }
  return { cases, refusals };
}
