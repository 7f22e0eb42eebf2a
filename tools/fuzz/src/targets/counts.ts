import assert from 'node:assert/strict';
import { applyCounts } from '@corsim/import';
import { corridor, steadyHour, volumeFile } from '../../../../packages/import/src/counts/testing/corridor.js';
import { LINE_MUTATIONS, type Mutation } from '../mutations.js';
import type { Target } from '../target.js';
import { LEAKS } from './read-case.js';

const SAMPLES = [
  volumeFile(steadyHour({ 1: { EBT: 100, NBR: 25, WBL: '*' }, 3: { EBT: 150, SBL: 9 } })).content,
  'Intersection,Main St & Oak Ave\nDate,10/14/2025\n,Oak Ave,,,Main St\n,From North,,,Eastbound,,Unassigned\n' +
    'Start Time,Right,Thru,Peds,L,U,T\n4:45 PM,1,2,3,4,,6\n5:00 PM,6,5,4,3,2,1\nTotal,7,7,7,7,2,7\n',
  'site,date,start,end,approach,turn,class,count\n2,2025-10-14,07:00,07:15,NB,left,car,8\n' +
    '2,2025-10-14,07:00,07:15,NB,left,truck,2\n1,2025-10-15,07:15,07:30,West,thru,bus,1\n',
];

const CELLS =
  '|*|0|1|2|-1|0.5|99999|1e9|24:00|23:45|7:05|7:00-8:00|1/1/0001|31/12/9999|NB|SW|NEL2|Total|Bear left|Heavy|Date|end|exit|"'.split(
    '|',
  );

const changeCell: Mutation = (file, draw) => {
  const parts = file.split(/([,\n])/);
  parts[2 * draw(Math.ceil(parts.length / 2))] = CELLS[draw(CELLS.length)];
  return parts.join('');
};

const NETWORK = corridor(3);

export const target: Target = {
  samples: () => SAMPLES.map((each) => Buffer.from(each)),
  mutations: [changeCell, changeCell, ...LINE_MUTATIONS],
  async read(content) {
    const { scenario, diagnostics, notes } = await applyCounts(NETWORK, [{ name: 'a.csv', content }], {
      balance: content.length % 2 === 0,
    });
    const isRefused = notes.some(({ kind }) => kind === 'error');
    assert.equal(scenario === undefined, isRefused, `Counts that were read spoil the case: ${diagnostics[0]?.message}`);
    const leak = notes.find(({ message }) => LEAKS.test(message));
    assert(!leak || LEAKS.test(content.toString()), `A message is garbled: ${leak?.message}`);
    return !isRefused;
  },
};
