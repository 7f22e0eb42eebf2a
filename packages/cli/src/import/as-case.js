import { accountLines, FORMAT_NAMES, formatOf, importFiles } from '@corsim/import';
import { number } from '../terminal/text.js';
/** Another program's file, given where a case is expected. Nothing, if it is in no format that can be imported. */
export async function importAsCase(path, content, driving) {
  const file = { name: path, content };
  const format = formatOf(file);
  if (!format) return undefined;
  const { input, scenario, diagnostics, notes: all } = await importFiles([file], { driving });
  // The errors are among the diagnostics.
  const notes = all.filter(({ kind }) => kind !== 'error');
  const count = (kind) => number(notes.filter((note) => note.kind === kind).length);
  const remark =
    `${path} is ${FORMAT_NAMES[format]}. Its import has ${count('assumed')} assumed, ${count('repaired')} repaired and ` +
    `${count('leftOut')} left out, which \`corsim check\` lists.`;
  return { path, scenario, diagnostics, imported: { format, input, notes, remark, account: accountLines(notes) } };
}
