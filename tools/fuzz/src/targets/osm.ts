import assert from 'node:assert/strict';
import {
  crossing,
  dividedCrossing,
  halfDiamond,
  pbfOf,
  roundabout,
  xmlOf,
} from '../../../../packages/import/src/osm/testing/maps.js';
import { randomMap } from '../../../../packages/import/src/osm/testing/random-map.js';
import { importOsm } from '../../../../packages/import/src/osm/index.js';
import { LINE_MUTATIONS, type Mutation } from '../mutations.js';
import type { Target } from '../target.js';
import { LEAKS } from './read-case.js';

const VALUES = ['', '0', '-1', '1', '99', 'yes', 'no', 'motorway', 'roundabout', 'stop', 'left|||', 'reverse', '1e11'];

/** Gives one attribute of a kind the value of another, or an awkward one. */
const changing =
  (pattern: RegExp): Mutation =>
  (file, draw) => {
    const matches = [...file.matchAll(pattern)];
    if (matches.length === 0) return file;
    const { index, 0: old } = matches[draw(matches.length)];
    const value = draw(3) > 0 ? matches[draw(matches.length)][0] : VALUES[draw(VALUES.length)];
    return file.slice(0, index) + value + file.slice(index + old.length);
  };

export const target: Target = {
  // A change to a compressed block only breaks its compression, so the PBF samples are of both kinds.
  samples: () =>
    [crossing(), dividedCrossing(), halfDiamond(), roundabout(), randomMap(1)].flatMap((map) => [
      Buffer.from(xmlOf(map)),
      pbfOf(map),
      pbfOf(map, false),
    ]),
  mutations: [
    ...LINE_MUTATIONS,
    ...['ref', 'lat', 'lon', 'k', 'v'].map((name) => changing(new RegExp(`(?<= ${name}=")[^"]{0,80}`, 'g'))),
  ],
  async read(content) {
    const { scenario, diagnostics, notes } = await importOsm({ name: 'a.osm', content });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    assert(!error, `A map that was read fails its checks: ${error?.message}`);
    assert.equal(
      scenario === undefined,
      notes.at(-1)?.kind === 'error',
      'There must be either a scenario or an error.',
    );
    const leak = [...diagnostics, ...notes].find(({ message }) => LEAKS.test(message));
    assert(!leak, `A message is garbled: ${leak?.message}`);
    return scenario !== undefined;
  },
};
