import { readdirSync } from 'node:fs';
import { Simulation } from '@corsim/engine';
import { checkScenario } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { expect, test } from 'vitest';
import { asItsFile } from '../src/editor/saving/files.js';
import { checked, edited } from '../src/editor/working/edited.js';
import { historyOf, inputOf, moved, withStep } from '../src/editor/working/history.js';
import { sceneOf } from '../src/editor/working/picture.js';
import { newSource, sourceOf } from '../src/editor/working/source.js';
import { exampleText } from './cases.js';
import { dice, randomStep } from './random-edits.js';

const EXAMPLES = readdirSync(new URL('../../../examples', import.meta.url)).filter((name) =>
  /\.(trf|json)$/.test(name),
);
/** Four empty pages to each round of the examples. */
const STARTS = ['', '', '', '', ...EXAMPLES];
const SEQUENCES = Number(process.env.CORSIM_EDIT_SEQUENCES ?? STARTS.length);
const STEPS = 12;

function open(name) {
  if (!name) return newSource('new.json');
  const content = new TextEncoder().encode(exampleText(name));
  const format = name.endsWith('.trf') ? 'trf' : 'json';
  return sourceOf({ name, format, content, scenario: format === 'trf' ? readScenario(content).scenario : undefined });
}

const errorsOf = ({ diagnostics }) =>
  diagnostics.flatMap(({ severity, message }) => (severity === 'error' ? message : []));

function tryEdits(seed, made) {
  const source = open(STARTS[seed % STARTS.length]);
  const [random, first] = [dice(seed), JSON.stringify(source.input)];
  const bytes = source.format === 'new' ? asItsFile(source, source.input).content : source.content.slice();
  let [working, history] = [checked(source.input), historyOf(source.input)];
  for (let step = 0; step < STEPS; step++) {
    const { label, edits, refusal } = randomStep(working, random);
    const place = `seed ${seed}, step ${step}: ${label} in ${source.name}`;
    // Only a plaza's room is left to the checks to judge.
    if (label === 'lanes' && !working.scenario.tollPlazas?.length) expect(refusal ?? '', place).not.toMatch(/an error/);
    if (refusal) continue;
    const next = edited(working, edits);
    expect(next.faults, place).toBeUndefined();
    const isEmpty = (each) => errorsOf(each).includes('The network has no links.');
    // An item that is added to a bare list has yet to be filled in.
    if (label !== 'add an item' && (working.canRun || isEmpty(working)) && !isEmpty(next))
      expect(errorsOf(next), place).toEqual([]);
    [working, history] = [next, withStep(history, { label, input: next.input })];
    made.add(label);
  }
  sceneOf(working).meshAt(0.1);
  // The editor's own check is the quick one, and has to agree with that of a file.
  const { scenario } = checkScenario(JSON.parse(JSON.stringify(working.input)));
  expect(Boolean(scenario), `seed ${seed}`).toBe(working.canRun);
  if (scenario && seed % 3 === 0) {
    const simulation = new Simulation(scenario, { checkInvariants: true });
    expect(() => Array.from({ length: 120 }, () => simulation.step()), `seed ${seed}`).not.toThrow();
    made.add('run');
  }
  while (history.made > 0) history = moved(history, -1);
  expect(JSON.stringify(inputOf(history)), `seed ${seed}`).toBe(first);
  expect(Buffer.from(asItsFile(source, inputOf(history)).content).equals(bytes), `seed ${seed}`).toBe(true);
}

test('after any edits a case is valid or says why not, and undoing them gives its first bytes', { timeout: 0 }, () => {
  const made = new Set();
  for (let seed = 0; seed < SEQUENCES; seed++) tryEdits(seed, made);
  expect([...made]).toEqual(
    expect.arrayContaining([
      'street',
      'freeway',
      'ramp',
      'move',
      'bend',
      'split',
      'delete links',
      'control',
      'pocket',
      'lanes',
      'entry flow',
      'run',
    ]),
  );
});
