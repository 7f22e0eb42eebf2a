import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk, example } from './command.js';

test.each(readdirSync(example('.')).filter((name) => /\.(trf|json)$/.test(name)))(
  '%s runs for an hour with no warning and with every invariant holding',
  (name) => {
    const result = desk().json(example(name), '--check-invariants');
    expect(result).toMatchObject({ status: 'simulated', seconds: 3600, diagnostics: [] });
  },
);
