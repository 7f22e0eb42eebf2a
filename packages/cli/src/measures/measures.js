import { Simulation } from '@corsim/engine';
import { listObjects, matchMeasures } from '@corsim/outproc';
import { catalogue } from '@corsim/txd';
import { CommandError, ExitCode } from '../errors.js';
import { readCase } from '../files/read-case.js';
import { warnOf } from '../terminal/diagnostics.js';
import { paragraphs } from '../terminal/text.js';
import { verdict } from '../check/check.js';
const CLASSES = Object.keys(catalogue);
/** `class`, `class.Measure`, or a measure of any class. A word with no wildcard may be any part of a measure's name. */
function choose(pattern) {
  const [first, ...rest] = pattern.split('.');
  const named = CLASSES.filter((name) => name.toLowerCase() === first.toLowerCase());
  const measure = named.length > 0 ? rest.join('.') : pattern.replace(/^\*\./, '');
  const chosen = (named.length > 0 ? named : CLASSES)
    .map((name) => [name, matchMeasures(name, [/[*?]/.test(measure) ? measure : `*${measure}*`])])
    .filter(([, measures]) => measures.length > 0);
  if (chosen.length > 0) return chosen;
  throw new CommandError(`No measure matches "${pattern}". The classes are ${CLASSES.join(', ')}.`, ExitCode.wrongCall);
}
function columns(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd());
}
export async function listMeasures(pattern = '*', { objects: casePath }) {
  const chosen = choose(pattern);
  if (casePath !== undefined) {
    const classes = chosen.map(([name]) => name);
    return listCaseObjects(casePath, classes);
  }
  const classes = chosen.map(([name, names]) => {
    const { title, note, measures } = catalogue[name];
    const described = names.map((each) => ({
      name: each,
      unit: measures[each].unit,
      definition: measures[each].definition,
    }));
    return { name, title, note, measures: described };
  });
  const lines = classes.map(({ name, title, note, measures }) => [
    `${name}: ${title}. ${note}`,
    ...columns(measures.map((measure) => Object.values(measure))),
  ]);
  return { exitCode: ExitCode.ok, lines: paragraphs(...lines), data: { status: 'listed', classes } };
}
async function listCaseObjects(path, names) {
  const input = await readCase(path);
  warnOf(input);
  if (!input.scenario) return verdict(input);
  const { description } = new Simulation(input.scenario);
  const classes = names.map((name) => ({
    name,
    objects: listObjects(description, name).map(({ aliases, ...object }) => object),
  }));
  const lines = classes.map(({ name, objects }) =>
    objects.length === 0
      ? [`${name}: none`]
      : [`${name}:`, ...columns(objects.map((object) => [object.label, object.name ?? '']))],
  );
  return { exitCode: ExitCode.ok, lines: paragraphs(...lines), data: { status: 'listed', case: path, classes } };
}
