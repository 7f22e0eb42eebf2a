import assert from 'node:assert/strict';
import { checkScenario, readAlternative } from '@corsim/trf';
import { BASE, EVERY_EDIT } from '../../../workspace/src/two-signals.js';
import { JSON_MUTATIONS } from '../mutations.js';
import type { Target } from '../target.js';
import { LEAKS } from './read-case.js';

export const target: Target = {
  samples: () =>
    [EVERY_EDIT, ...EVERY_EDIT.map((edit) => [edit])].map((edits) =>
      Buffer.from(JSON.stringify({ version: 1, base: 'base.json', edits })),
    ),
  mutations: JSON_MUTATIONS,
  async read(content) {
    const files: Record<string, string | Buffer> = { 'base.json': JSON.stringify(BASE), 'a.json': content };
    const { scenario, diagnostics } = await readAlternative(
      { name: 'a.json', content },
      { open: (name) => (Object.hasOwn(files, name) ? { name, content: files[name] } : assert.fail('No such file.')) },
    );
    const isRefused = diagnostics.some(({ severity }) => severity === 'error');
    assert.equal(scenario === undefined, isRefused, 'There must be either a scenario or an error.');
    const leak = diagnostics.find(({ message, remedy }) => LEAKS.test(`${message} ${remedy ?? ''}`));
    assert(!leak, `A message is garbled: ${leak?.message}`);
    assert(!diagnostics.some(({ file }) => file), 'A base with no fault is blamed.');
    assert(!scenario || checkScenario(scenario).scenario, 'An accepted result is refused when it is checked again.');
    return !isRefused;
  },
};
