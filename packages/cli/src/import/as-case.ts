import { accountLines, FORMAT_NAMES, formatOf, importFiles, type ImportNote } from '@corsim/import';
import type { Driving } from '@corsim/scenario';
import type { Case } from '../files/case.js';
import { number } from '../terminal/text.js';

/** Another program's file, given where a case is expected. Nothing, if it is in no format that can be imported. */
export async function importAsCase(path: string, content: Uint8Array, driving?: Driving): Promise<Case | undefined> {
  const file = { name: path, content };
  const format = formatOf(file);
  if (!format) return undefined;
  const { input, scenario, diagnostics, notes: all } = await importFiles([file], { driving });
  // The errors are among the diagnostics.
  const notes = all.filter(({ kind }) => kind !== 'error');
  const count = (kind: ImportNote['kind']): string => number(notes.filter((note) => note.kind === kind).length);
  const remark =
    `${path} is ${FORMAT_NAMES[format]}. Its import has ${count('assumed')} assumed, ${count('repaired')} repaired and ` +
    `${count('leftOut')} left out, which \`corsim check\` lists.`;
  return { path, scenario, diagnostics, imported: { format, input, notes, remark, account: accountLines(notes) } };
}
