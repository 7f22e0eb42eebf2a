import { expect, test } from 'vitest';
import { importOsm } from './index.js';
import { xmlOf } from './testing/maps.js';
import { randomMap } from './testing/random-map.js';

test('however its roads are tangled, a map passes the checks or has no way through', async () => {
  let made = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const { scenario, diagnostics, notes } = await importOsm({ name: 'a', content: xmlOf(randomMap(seed)) });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors, `seed ${seed}`).toEqual([]);
    if (scenario) made++;
    else expect(notes.at(-1)!.message).toMatch(/^No road of the map leads/);
  }
  expect(made).toBeGreaterThan(80);
});
