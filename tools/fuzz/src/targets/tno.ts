import assert from 'node:assert/strict';
import { importFiles } from '@corsim/import';
import { checkScenario } from '@corsim/trf';
import { crossing, freeway, tnoText } from '../../../reference/src/tno-models.js';
import type { Mutation } from '../mutations.js';
import type { Target } from '../target.js';
import { LEAKS } from './read-case.js';

const VALUES = ['', '0', '-1', '1', '2', '7', '0.5', '99', '8001', '7001', '99999', '1e11', '-1e11', 'x', '&#10;'];

/** Changes one match of a pattern. */
const atOne =
  (pattern: RegExp, change: (found: RegExpExecArray, ...given: Parameters<Mutation>) => string): Mutation =>
  (file, draw, other) => {
    const matches = [...file.matchAll(pattern)];
    if (matches.length === 0) return file;
    const found = matches[draw(matches.length)];
    return file.slice(0, found.index) + change(found, file, draw, other) + file.slice(found.index + found[0].length);
  };

const LEAF = /<(\w+)>[^<]*<\/\1>/g;
const OBJECT = /<(\w+(?:Link|Node)|LNConnection)>.*?<\/\1>/g;

export const target: Target = {
  samples: () =>
    [crossing(), crossing({ ControllerID: 1 }), { ...freeway(), seconds: [60, 60] }].map((model) =>
      Buffer.from(tnoText(model)),
    ),
  mutations: [
    atOne(LEAF, ([, name], _, draw) => `<${name}>${VALUES[draw(VALUES.length)]}</${name}>`),
    atOne(LEAF, ([whole], _, draw) => whole.repeat(2 * draw(3))),
    atOne(OBJECT, ([whole], _, draw) => whole.repeat(2 * draw(2))),
    atOne(OBJECT, ([whole, name], _, draw) =>
      whole.replaceAll(
        name,
        ['SurfaceNode', 'FreewayNode', 'InterfaceNode', 'EntryNode', 'SurfaceLink', 'FreewayLink'][draw(6)],
      ),
    ),
  ],
  async read(content) {
    const { scenario, input, diagnostics, notes } = await importFiles([{ name: 'a.tno', content }]);
    const isRefused = diagnostics.some(({ severity }) => severity === 'error');
    assert.equal(scenario === undefined, isRefused, 'There must be either a scenario or an error.');
    const leak = [...diagnostics, ...notes].find(({ message }) => LEAKS.test(message));
    assert(!leak, `A message is garbled: ${leak?.message}`);
    if (scenario) assert(checkScenario(input).scenario, 'An accepted scenario is refused as JSON.');
    return !isRefused;
  },
};
