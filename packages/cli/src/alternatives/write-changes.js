import { dirname, relative, sep } from 'node:path';
import { filesOfCase } from '../files/case.js';
import { formatOf } from '../files/write-case.js';
import { writeFiles } from '../files/write-files.js';
import { plural } from '../terminal/text.js';
/** What a command makes of an alternative is one too, so that a correction to the base still reaches it. */
export const staysAlternative = ({ alternative }, output) => alternative !== undefined && formatOf(output) === '.json';
/** Writes an alternative whose base is `input`, with an edit on each line. */
export async function writeChanges(edits, output, input, note) {
  const base = relative(dirname(output), input.path).replaceAll(sep, '/');
  const head = JSON.stringify({ version: 1, note, base, edits: [] }, undefined, 2);
  const lines = edits.map((edit) => `\n    ${JSON.stringify(edit)}`);
  const text = `${head.slice(0, head.lastIndexOf(']'))}${lines.join()}\n  ]\n}\n`;
  await writeFiles(filesOfCase(input), (open) => open(output).write(text));
}
/** Says what kind of file a command has made of an alternative. */
export function changesLines(input, output, edits) {
  if (!staysAlternative(input, output)) return wholeCaseLines(input, output);
  const count = plural(edits.length, 'edit');
  return [`${output} is an alternative, with ${count} on ${input.path}. \`corsim convert\` makes a whole case of it.`];
}
export const wholeCaseLines = ({ path, alternative }, output) =>
  alternative ? [`${output} is a whole case: a later change to ${path} or its base will not reach it.`] : [];
