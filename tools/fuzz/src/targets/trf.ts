import assert from 'node:assert/strict';
import { parseTrf, scenarioToTrf, writeTrfBytes } from '@corsim/trf';
import { EVERY_FEATURE } from '../../../../packages/trf/src/testing/every-feature.js';
import { CARD_MUTATIONS, LINE_MUTATIONS } from '../mutations.js';
import type { Target } from '../target.js';
import { readCase } from './read-case.js';

export const target: Target = {
  samples: () => [Buffer.from(scenarioToTrf(EVERY_FEATURE).text ?? '')],
  mutations: [...CARD_MUTATIONS, ...CARD_MUTATIONS, ...LINE_MUTATIONS],
  read(input) {
    assert(input.equals(writeTrfBytes(parseTrf(input))), 'The file is not written back as it was.');
    return readCase(input);
  },
};
