import { completeConfiguration, ConfigurationError, readConfiguration } from '@corsim/outproc';
import { JSON_MUTATIONS } from '../mutations.js';
import type { Target } from '../target.js';

const SAMPLES = [
  completeConfiguration({}),
  { version: 1, use: './shared.cfg' },
  { version: 1, seeds: { file: 'a.rns', traffic: 'random', log: true }, processor: { module: './p.js', options: {} } },
];

export const target: Target = {
  samples: () => SAMPLES.map((each) => Buffer.from(JSON.stringify(each))),
  mutations: JSON_MUTATIONS,
  async read(input) {
    try {
      completeConfiguration(await readConfiguration(input.toString()));
      return true;
    } catch (error) {
      if (error instanceof ConfigurationError) return false;
      throw error;
    }
  },
};
