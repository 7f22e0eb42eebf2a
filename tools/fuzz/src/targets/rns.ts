import assert from 'node:assert/strict';
import { readSeedFile, SeedFileError, writeSeedFile } from '@corsim/study';
import { LINE_MUTATIONS } from '../mutations.js';
import type { Target } from '../target.js';

export const target: Target = {
  samples: () =>
    ['2\r\n    7981\t    7781\t    7581\r\n99999999\t1\t2\r\n', '1,,\n"3",5,7\n\x1a'].map((each) => Buffer.from(each)),
  mutations: LINE_MUTATIONS,
  read(input) {
    let sets;
    try {
      sets = readSeedFile(input.toString());
    } catch (error) {
      if (error instanceof SeedFileError && /^(Line \d+ |It )/.test(error.message)) return false;
      throw error;
    }
    assert.deepEqual(readSeedFile(writeSeedFile(sets)), sets, 'The seeds do not survive writing and reading.');
    return true;
  },
};
