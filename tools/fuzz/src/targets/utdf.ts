import assert from 'node:assert/strict';
import { importUtdf } from '../../../../packages/import/src/utdf/index.js';
import { corridor, crossing, fileOf, utdfText } from '../../../../packages/import/src/utdf/testing/model.js';
import { LINE_MUTATIONS, type Mutation } from '../mutations.js';
import type { Target } from '../target.js';
import { LEAKS } from './read-case.js';

const VALUES = ['', '0', '-1', '1', '2', '3', '4', '6', '9', '10', '0.5', '*2', '99', '8001', '99999', '1e9', 'x', '"'];

/** Gives one cell another value, or all the cells of a row. */
const changeCells: Mutation = (file, draw) => {
  const lines = file.split('\n');
  const index = draw(lines.length);
  const cells = lines[index].split(',');
  const value = VALUES[draw(VALUES.length)];
  if (draw(4) === 0) cells.fill(value, 2);
  else cells[draw(cells.length)] = value;
  return lines.with(index, cells.join()).join('\n');
};

const TURNS = {
  EBU: { 'Dest Node': 2, Volume: 10 },
  EBL: { Lanes: 1, Storage: 100, StLanes: 1, Peds: 20 },
  EBR: { Lanes: 1, 'Right Channeled': 2, 'Right Radius': 50, 'Add Lanes': 1 },
};

export const target: Target = {
  samples: () => [utdfText(corridor(TURNS)), utdfText(crossing(TURNS, 4))].map((text) => Buffer.from(text)),
  mutations: [changeCells, changeCells, changeCells, changeCells, changeCells, changeCells, ...LINE_MUTATIONS],
  async read(content) {
    const file = { name: 'a.csv', content };
    const files = content.length % 4 === 0 ? [file, fileOf(corridor())] : [file];
    const { scenario, diagnostics, notes } = await importUtdf(files, { peakHourFactor: content.length % 3 === 0 });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    assert(!error, `An import fails its checks: ${error?.path} ${error?.message}`);
    const isRefused = notes.some(({ kind }) => kind === 'error');
    assert.equal(scenario === undefined, isRefused, 'There must be either a scenario or an error.');
    const leak = [...diagnostics, ...notes].find(({ message }) => LEAKS.test(message));
    assert(!leak, `A message is garbled: ${leak?.message}`);
    return !isRefused;
  },
};
