import { checkScenario } from '@corsim/trf';
import { EVERY_FEATURE } from '../../../../packages/trf/src/testing/every-feature.js';
import { JSON_MUTATIONS } from '../mutations.js';
import type { Target } from '../target.js';
import { readCase } from './read-case.js';

export const target: Target = {
  samples: () =>
    [EVERY_FEATURE, checkScenario(EVERY_FEATURE).scenario].map((each) => Buffer.from(JSON.stringify(each))),
  mutations: JSON_MUTATIONS,
  read: readCase,
};
